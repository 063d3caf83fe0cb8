// Keeps a figure a picture with a caption while it is edited.
import type { Node } from "prosemirror-model";
import { Plugin, TextSelection } from "prosemirror-state";
import { Mapping } from "prosemirror-transform";
import { isInFigure } from "../../document/figures";
import { captionOf, isFigure } from "../../document/layout";
import { isInlineObject } from "../../document/nodes";
import { caretOf, type Direction } from "../../document/positions";
import { nodes } from "../../document/schema";
import { changedBy } from "../../document/transactions";
import { clearSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { insertEmptyParagraph } from "../../editing/insert";
import { removeCaption } from "./pictures";

/** A new line in a figure would become its caption, so Enter makes one outside it. */
export const enterInFigure: Edit = (tr) => {
  if (!isInFigure(tr.selection.$from) || !tr.selection.$from.sameParent(tr.selection.$to)) return false;
  if (tr.selection instanceof TextSelection) clearSelection(tr);
  const { $from, empty } = tr.selection;
  const isAtStart = empty && $from.pos === $from.start(-1) + 1 && $from.parent.content.size > 0;
  insertEmptyParagraph(tr, isAtStart ? $from.before(-1) : $from.after(-1));
  return true;
};

function hasPicture(figure: Node): boolean {
  return figure.firstChild?.children.some(isInlineObject) ?? false;
}

/** No deleting key joins a caption to its picture's line, or takes that out of the figure. An empty caption goes. */
export function deleteInFigure(direction: Direction): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret || !isInFigure($caret) || (direction < 0 ? $caret.nodeBefore : $caret.nodeAfter)) return false;
    const figure = $caret.node(-1);
    if (!hasPicture(figure) || figure.childCount > 2) return false;
    const isLonePicture = figure.firstChild?.childCount === 1 && figure.firstChild.firstChild?.type === nodes.image;
    if ($caret.parent === captionOf(figure) && !$caret.parent.content.size && isLonePicture)
      removeCaption(tr, { node: figure, pos: $caret.before(-1) });
    return true;
  };
}

function isOnlyText(figure: Node): boolean {
  return figure.children.every((block) => block.type === nodes.paragraph && !block.children.some(isInlineObject));
}

/** What is left of a figure that has lost its picture becomes ordinary paragraphs. */
export function figureRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, old, { doc, tr, storedMarks }) {
      const changed = changedBy(transactions);
      if (!changed) return null;
      const emptied: { node: Node; pos: number }[] = [];
      doc.nodesBetween(changed.from, Math.min(changed.to, doc.content.size), (node, pos) => {
        if (isFigure(node) && isOnlyText(node)) emptied.unshift({ node, pos });
        return !node.isTextblock;
      });
      for (const { node, pos } of emptied) {
        const back = new Mapping(transactions.flatMap(({ mapping }) => mapping.maps)).invert().mapResult(pos);
        const before = back.deletedAfter ? null : old.doc.nodeAt(back.pos);
        // Some pages have figures of text, such as a poem.
        if (before && isFigure(before) ? isOnlyText(before) : node.childCount > 1) continue;
        const $inside = doc.resolve(pos + 1);
        const range = $inside.blockRange(doc.resolve(pos + node.nodeSize - 1));
        if (range) tr.lift(range, $inside.depth - 1);
      }
      return tr.docChanged ? tr.setStoredMarks(storedMarks) : null;
    },
  });
}
