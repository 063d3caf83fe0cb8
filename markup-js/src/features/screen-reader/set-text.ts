// Voice control and dictation send the whole text to change a word of it. Only what differs is replaced, so that the rest
// keeps its formats, its pictures and its structure.
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import { changesTo } from "./changes";
import type { ReaderText } from "./text";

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

export function setText(document: ReaderText, wanted: string): Edit {
  return (tr) => {
    let caret: { pos: number; steps: number } | undefined;
    // From the end, so that the positions of the others stay right.
    for (const { from, to, text } of changesTo(document, wanted).reverse()) {
      const start = document.positionAt(from, -1);
      const end = from === to ? start : document.positionAt(to, 1);
      selectAsText(tr, start, end);
      insertText(text)(tr);
      caret ??= { pos: tr.selection.head, steps: tr.steps.length };
    }
    if (caret) tr.setSelection(Selection.near(tr.doc.resolve(tr.mapping.slice(caret.steps).map(caret.pos))));
    return tr.docChanged;
  };
}
