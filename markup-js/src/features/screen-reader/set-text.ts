// Voice control and dictation send the whole text to change a word of it. Only what differs is replaced, so that the rest
// keeps its formats, its pictures and its structure.
import type { Node, ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { UNSPACED_LETTER } from "../../document/clusters";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCode, isInlineObject, textOf } from "../../document/nodes";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import { changesTo } from "./changes";
import { type Change, describeObject, type ReaderText } from "./text";

interface Removed {
  node: Node;
  text: string;
}

/** A rule has no place for text before or after it, so an end that is there gets an empty paragraph. */
function selectAsText(tr: Transaction, from: number, to: number): void {
  const isBetweenBlocks = (pos: number): boolean => !tr.doc.resolve(pos).parent.isTextblock;
  if (to > from && isBetweenBlocks(to)) tr.insert(to++, nodes.paragraph.create());
  if (isBetweenBlocks(from)) {
    tr.insert(from, nodes.paragraph.create());
    to += to > from ? 2 : 1;
    from++;
  }
  tr.setSelection(TextSelection.create(tr.doc, from, to));
}

/** The pictures, references and other objects that the changes remove, by what they are read as. */
function removedObjects(document: ReaderText, changes: Change[]): Removed[] {
  const found: Removed[] = [];
  for (const change of changes)
    document.eachRemoved(change, (node) => {
      if (isInlineObject(node) && !isMarkdownElement("soft-break", node))
        found.push({ node, text: describeObject(node, document.names) });
    });
  return found.filter(({ text }) => text);
}

/** An object that is read elsewhere in the new text has been moved. As mere text, a reference would take its footnote with it. */
function insertWithObjects(tr: Transaction, text: string, removed: Removed[]): void {
  const isInCode = isCode(tr.selection.$from.parent);
  const moved = isInCode
    ? undefined
    : removed.filter((each) => text.includes(each.text)).sort((a, b) => text.indexOf(a.text) - text.indexOf(b.text))[0];
  const at = moved ? text.indexOf(moved.text) : text.length;
  insertText(text.slice(0, at))(tr);
  if (!moved) return;
  removed.splice(removed.indexOf(moved), 1);
  tr.replaceSelectionWith(moved.node, false);
  insertWithObjects(tr, text.slice(at + moved.text.length), removed);
}

/** A change leaves out the letters at a word's end that stay. */
function endOfWord($pos: ResolvedPos): ResolvedPos {
  const { parent, parentOffset, doc, pos } = $pos;
  if (!/[\p{L}\p{M}\p{N}]$/u.test($pos.nodeBefore?.text ?? "")) return $pos;
  const rest = new RegExp(String.raw`^(?:\p{M}|(?!${UNSPACED_LETTER})[\p{L}\p{N}])*`, "u");
  return doc.resolve(pos + (rest.exec(textOf(parent, parentOffset, parent.content.size))?.[0].length ?? 0));
}

export function setText(document: ReaderText, wanted: string): Edit {
  return (tr) => {
    const selected = { from: document.offsetAt(tr.selection.from), to: document.offsetAt(tr.selection.to) };
    const changes = changesTo(document, wanted, selected);
    const removed = removedObjects(document, changes);
    let caret: { pos: number; steps: number } | undefined;
    // From the end, so that the positions of the others stay right.
    for (const { from, to, text } of changes.reverse()) {
      const start = document.positionAt(from, -1);
      const end = from === to ? start : document.positionAt(to, 1);
      // The paragraph that is added beside a rule is a line already.
      const isBesideRule = start === end && !tr.doc.resolve(start).parent.isTextblock;
      selectAsText(tr, start, end);
      insertWithObjects(tr, isBesideRule ? text.replace(/^\n|\n$/, "") : text, removed);
      caret ??= { pos: tr.selection.head, steps: tr.steps.length };
    }
    if (caret) tr.setSelection(Selection.near(endOfWord(tr.doc.resolve(tr.mapping.slice(caret.steps).map(caret.pos)))));
    return tr.docChanged;
  };
}
