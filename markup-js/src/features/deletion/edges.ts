import { lift } from "prosemirror-commands";
import type { Node, ResolvedPos } from "prosemirror-model";
import { NodeSelection, Selection, type Transaction } from "prosemirror-state";
import { holdsLabel, isFootnote, isReference, labelOf } from "../../document/footnotes";
import { isCode } from "../../document/nodes";
import { caretOf, type Direction, outsideBlock } from "../../document/positions";
import { nodes } from "../../document/schema";
import { sameScope } from "../../editing/boundaries";
import { deleteRange, joinText } from "../../editing/delete-range";
import { asEdit, type Edit } from "../../editing/edit";
import { outdent } from "../../editing/indentation";
import { setParagraphStyle } from "../../editing/textblocks";
import { removeList } from "../lists/commands";

/** Whether Backspace here has something to take away before it would join text. */
export function startsWrapper($caret: ResolvedPos): boolean {
  const isEmptyCode = isCode($caret.parent) && $caret.parent.content.size === 0;
  const wrappers = [nodes.container, nodes.list_item, nodes.blockquote];
  return isEmptyCode || ($caret.index(-1) === 0 && wrappers.includes($caret.node(-1).type));
}

/** A key removes a footnote only if it is empty and nothing refers to it. */
function isNoteToKeep(container: Node, doc: Node): boolean {
  return isFootnote(container) && (container.content.size > 2 || holdsLabel(doc, isReference, labelOf(container)));
}

/** At the start of a block, Backspace takes away the bullet or the indentation before it joins text. */
export const unwrapAtStart: Edit = (tr) => {
  const $caret = caretOf(tr);
  if (!$caret || $caret.parentOffset > 0) return false;
  if (isCode($caret.parent) && $caret.parent.content.size === 0) return setParagraphStyle("P")(tr);
  const container = $caret.index(-1) === 0 ? $caret.node(-1).type : null;
  if (container === nodes.container) return !isNoteToKeep($caret.node(-1), tr.doc) && asEdit(lift)(tr);
  return container === nodes.list_item ? removeList(tr) : container === nodes.blockquote && outdent(tr);
};

function removeBlock(tr: Transaction, $inside: ResolvedPos): void {
  deleteRange(tr, outsideBlock($inside, -1), outsideBlock($inside, 1));
}

/** Prose joined to front matter, a formula or source would change what that means, and might not even show. */
function wouldMixWithSource(...blocks: Node[]): boolean {
  return blocks.some(({ attrs }) => attrs.kind) && blocks.every(({ content }) => content.size > 0);
}

/** Deletes the edge of a block: joins two texts, or removes a rule or an empty line. A table or footnote is left alone. */
export function deleteEdge(direction: Direction): Edit {
  return (tr) => {
    const { selection } = tr;
    const $caret = selection.$head;
    const $edge = outsideBlock($caret, direction);
    const next = Selection.findFrom($edge, direction);
    const isEmptyLine = $caret.parent.isTextblock && $caret.parent.content.size === 0;
    if (!next) return false;
    if (!sameScope(next.$from, $caret)) {
      // Beside a region, the line may be the only place left to write in.
      const neighbour = direction < 0 ? $edge.nodeBefore : $edge.nodeAfter;
      const isBesideTable = neighbour !== null && neighbour.type !== nodes.region;
      if (isEmptyLine && isBesideTable) removeBlock(tr, $caret);
    } else if (next instanceof NodeSelection && isEmptyLine) {
      removeBlock(tr, $caret);
      tr.setSelection(next.map(tr.doc, tr.mapping));
    } else if (next instanceof NodeSelection) {
      deleteRange(tr, next.$from, next.$to);
      if ($caret.parent.isTextblock) tr.setSelection(selection.map(tr.doc, tr.mapping));
    } else if (!$caret.parent.isTextblock || wouldMixWithSource($caret.parent, next.$head.parent)) {
      tr.setSelection(next);
    } else if (direction > 0) {
      deleteRange(tr, $caret, next.$head);
    } else if (!isEmptyLine && $edge.nodeBefore === next.$head.parent) {
      deleteRange(tr, next.$head, $caret);
    } else {
      joinText(tr, next.$head, $caret);
    }
    return true;
  };
}
