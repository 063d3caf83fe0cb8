import { GapCursor } from "prosemirror-gapcursor";
import type { Node } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { figureAround, isInFigure } from "../document/figures";
import { emptyLike } from "../document/layout";
import { isCode, isInlineObject } from "../document/nodes";
import { nodes } from "../document/schema";
import { clearSelection } from "./delete-range";
import type { Edit } from "./edit";
import { marksAtSelection } from "./inherited-formats";
import { isEmptyLine, lasting, remember } from "./remembered-formats";

/**
 * Puts a block in place of the selection: instead of an empty paragraph, beside one whose edge the caret is at, or
 * between its halves. In a figure, it goes below. Gives the position before the block.
 */
export function insertBlock(tr: Transaction, block: Node): number {
  clearSelection(tr);
  const { $from } = tr.selection;
  const { parent, parentOffset } = $from;
  let pos = $from.pos;
  if (isInFigure($from)) {
    pos = $from.after(-1);
  } else if (parent.isTextblock) {
    pos = parentOffset === 0 ? $from.before() : parentOffset === parent.content.size ? $from.after() : pos + 1;
    if (parent.type === nodes.paragraph && parent.content.size === 0) {
      tr.replaceWith(pos, pos + parent.nodeSize, block);
      return pos;
    }
    if (parentOffset > 0 && parentOffset < parent.content.size) splitTextblock(tr, $from.pos);
  }
  tr.insert(pos, block);
  return pos;
}

/** Puts an image or atom in place of the selection. Code cannot hold one, so there it gets a paragraph. */
export function insertInline(tr: Transaction, object: Node): true {
  const formats = lasting(marksAtSelection(tr));
  clearSelection(tr);
  if (isCode(tr.selection.$from.parent)) {
    const paragraph = insertBlock(tr, nodes.paragraph.create(null, object));
    tr.setSelection(TextSelection.create(tr.doc, paragraph + 2));
  } else {
    tr.replaceSelectionWith(object, false);
    remember(tr, [[tr.selection.to, formats]]);
  }
  return true;
}

/** Makes an empty paragraph between blocks, with the caret in it. */
export function insertEmptyParagraph(tr: Transaction, pos: number): void {
  const { nodeBefore, nodeAfter } = tr.doc.resolve(pos);
  const beside = nodeBefore?.isTextblock ? nodeBefore : nodeAfter;
  tr.insert(pos, emptyLike(beside)).setSelection(TextSelection.create(tr.doc, pos + 1));
}

/** Text beside a figure's picture is for a new line above or below the figure. */
export function leavePictureLine(tr: Transaction): void {
  const { $from, empty } = tr.selection;
  if (empty && figureAround(tr.selection) && isInlineObject($from.parent.firstChild))
    insertEmptyParagraph(tr, $from.nodeAfter ? $from.before(-1) : $from.after(-1));
}

/** A style or format that is chosen in a gap, as beside a table, is for a new line there. */
export function makeLineInGap(tr: Transaction): boolean {
  if (!(tr.selection instanceof GapCursor)) return false;
  const formats = marksAtSelection(tr);
  insertEmptyParagraph(tr, tr.selection.from);
  if (formats.length) tr.setStoredMarks(formats);
  return true;
}

/** Splits without giving two headings the same id. */
function splitTextblock(tr: Transaction, pos: number): void {
  const { type, attrs } = tr.doc.resolve(pos).parent;
  tr.split(pos, 1, [{ type, attrs: { ...attrs, id: null } }]);
}

/** Inserts a rule or an atom, with the caret after it, in the formats that it had. */
export function insertLeafBlock(block: Node): Edit {
  return (tr) => {
    const formats = tr.selection.$from.parent.type === nodes.paragraph ? lasting(marksAtSelection(tr)) : [];
    const after = insertBlock(tr, block) + 1;
    if (!tr.doc.resolve(after).nodeAfter?.isTextblock) tr.insert(after, nodes.paragraph.create());
    tr.setSelection(TextSelection.create(tr.doc, after + 1));
    const { parent } = tr.selection.$from;
    if (formats.length && isEmptyLine(parent) && parent.type === nodes.paragraph) tr.setStoredMarks(formats);
    return true;
  };
}
