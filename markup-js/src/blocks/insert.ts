import type { Node } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import type { Edit } from "../document/edit";
import { nodes } from "../document/schema";

/** Deletes what is selected and leaves a caret. Selected cells are emptied. */
export function clearSelection(tr: Transaction): void {
  if (tr.selection.empty) return;
  tr.deleteSelection();
  if (tr.selection instanceof CellSelection) tr.setSelection(Selection.near(tr.selection.$from));
}

/**
 * Puts a block in place of the selection: instead of an empty paragraph, beside one whose edge the caret is at, or
 * between its halves. Gives the position before the block.
 */
export function insertBlock(tr: Transaction, block: Node): number {
  clearSelection(tr);
  const { $from } = tr.selection;
  const { parent, parentOffset } = $from;
  let pos = $from.pos;
  if (parent.isTextblock) {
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

/** Splits without giving two headings the same id. */
export function splitTextblock(tr: Transaction, pos: number): void {
  const { type, attrs } = tr.doc.resolve(pos).parent;
  tr.split(pos, 1, [{ type, attrs: { ...attrs, id: null } }]);
}

export const insertHorizontalRule: Edit = (tr) => {
  const after = insertBlock(tr, nodes.horizontal_rule.create()) + 1;
  if (!tr.doc.resolve(after).nodeAfter?.isTextblock) tr.insert(after, nodes.paragraph.create());
  tr.setSelection(TextSelection.create(tr.doc, after + 1));
  return true;
};
