import { type Node, Slice } from "prosemirror-model";
import { EditorState, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { handlePaste } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import { asEdit, type Edit } from "../document/edit";
import { parseHtml } from "../document/parse";
import { isCode, nodes } from "../document/schema";
import { addressIn } from "../links/autolink";
import { insertLink } from "../links/commands";
import { insertText } from "../text/insert";

/** What Java sends for a paste or drop. Depths of -1 mean that the content comes from another program. */
export interface Incoming {
  html: string | null;
  text: string;
  openStart: number;
  openEnd: number;
}

/**
 * How deep the content is opened at one end, so that its text runs on with the text at the caret. A table is never
 * opened, nor code of several lines, which a paragraph cannot hold.
 */
function openDepth(doc: Node, side: "firstChild" | "lastChild", wanted: number): number {
  let depth = 0;
  for (let node = doc[side]; node; node = node[side]) {
    if (node.isLeaf || node.type === nodes.table || (isCode(node) && (wanted < 0 || node.textContent.includes("\n"))))
      return 0;
    depth++;
    if (node.isTextblock) break;
  }
  return wanted < 0 ? depth : Math.min(depth, wanted);
}

function sliceOf(html: string, { openStart, openEnd }: Incoming): Slice {
  const doc = parseHtml(html);
  return new Slice(doc.content, openDepth(doc, "firstChild", openStart), openDepth(doc, "lastChild", openEnd));
}

/** Cells pasted into a table overwrite its cells and extend it. The library needs only these two parts of a view. */
function pasteCells(slice: Slice): Edit {
  return asEdit((state: EditorState, dispatch) => handlePaste({ state, dispatch } as EditorView, null as never, slice));
}

function isInOneCodeBlock({ $from, $to }: Selection): boolean {
  return isCode($from.parent) && $from.sameParent($to);
}

function pasteSlice(tr: Transaction, slice: Slice): void {
  const { $from, empty } = tr.selection;
  const fillsEmptyLine = empty && $from.parent.type === nodes.paragraph && $from.parent.content.size === 0;
  const isPlainLine = slice.content.childCount === 1 && slice.content.firstChild?.hasMarkup(nodes.paragraph);
  if (fillsEmptyLine && !isPlainLine && $from.node(-1).type !== nodes.list_item) {
    // Nothing is there to run on with, so every block keeps its own kind and attributes.
    tr.replaceWith($from.before(), $from.after(), slice.content);
    tr.setSelection(Selection.near(tr.doc.resolve($from.before() + slice.content.size), -1));
  } else if (
    slice.openStart === 0 &&
    slice.openEnd === 0 &&
    slice.content.childCount === 1 &&
    slice.content.firstChild
  ) {
    tr.replaceSelectionWith(slice.content.firstChild, false);
  } else {
    tr.replaceSelection(slice);
  }
}

export function paste(incoming: Incoming, linksOffered: boolean): Edit {
  return (tr) => {
    const { html, text } = incoming;
    if (html === null && !text) return false;
    if (isInOneCodeBlock(tr.selection) && text) return insertText(text)(tr);
    const href = linksOffered ? addressIn(text.trim()) : null;
    if (href && tr.selection instanceof TextSelection && !tr.selection.empty && incoming.openStart < 0) {
      return insertLink(href, null)(tr);
    }
    if (html === null) return insertText(text)(tr);
    const slice = sliceOf(html, incoming);
    if (!pasteCells(slice)(tr)) pasteSlice(tr, slice);
    return tr.docChanged;
  };
}

/** Inserts at a position and selects the result. With `move`, what was selected goes away in the same step. */
export function drop(incoming: Incoming, pos: number, move: boolean): Edit {
  return (tr) => {
    if (move && tr.selection.ranges.some(({ $from, $to }) => $from.pos <= pos && pos <= $to.pos)) return false;
    if (move) tr.deleteSelection();
    tr.setSelection(TextSelection.near(tr.doc.resolve(tr.mapping.map(pos))));
    if (!tr.selection.empty)
      tr.insert(tr.selection.to, nodes.paragraph.create()).setSelection(
        TextSelection.create(tr.doc, tr.selection.to + 1),
      );
    const { from } = tr.selection;
    if (!paste(incoming, false)(tr)) return false;
    tr.setSelection(TextSelection.between(tr.doc.resolve(Math.min(from, tr.selection.to)), tr.selection.$to));
    return true;
  };
}
