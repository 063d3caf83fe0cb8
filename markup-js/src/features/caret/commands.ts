import { GapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import { NodeSelection, Plugin, Selection, TextSelection } from "prosemirror-state";
import { cellAround, CellSelection, inSameTable } from "prosemirror-tables";
import { isAutomaticNote } from "../../document/footnotes";
import { isLayoutTable } from "../../document/layout";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCode, isInlineObject } from "../../document/nodes";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";

/** The nearest place for a caret, on either side; at equal distance the later one. */
function nearestCaret($pos: ResolvedPos): ResolvedPos | undefined {
  // An edit between the halves of a character would leave both unreadable.
  if (/^[\udc00-\udfff]/.test($pos.nodeAfter?.text ?? "") && $pos.textOffset) return $pos.doc.resolve($pos.pos - 1);
  if ($pos.parent.inlineContent) return $pos;
  const [before, after] = [-1, 1].map((direction) => Selection.findFrom($pos, direction, true)?.$head);
  return before && (!after || $pos.pos - before.pos < after.pos - $pos.pos) ? before : after;
}

/** Selects the way the mouse does: one image, rule or atom as a node, and a range across cells as those cells. */
export function select(anchor: number, head: number): Edit {
  return (tr) => {
    const size = tr.doc.content.size;
    if (Math.max(anchor, head) > size)
      throw new RangeError(`select(${anchor}, ${head}) is outside the document (0 to ${size})`);
    const from = Math.min(anchor, head);
    const node = Math.abs(anchor - head) === 1 ? tr.doc.nodeAt(from) : null;
    const [$anchor, $head] = [anchor, head].map((pos) => nearestCaret(tr.doc.resolve(pos)));
    const [$anchorCell, $headCell] = [$anchor, $head].map(($end) => $end && cellAround($end));
    const isAcross =
      $anchorCell && $headCell && $anchorCell.pos !== $headCell.pos && inSameTable($anchorCell, $headCell);
    if (isAcross && !isLayoutTable($anchorCell.node(-1))) tr.setSelection(new CellSelection($anchorCell, $headCell));
    else if (isInlineObject(node) || (node?.isBlock && node.isLeaf))
      tr.setSelection(NodeSelection.create(tr.doc, from));
    else tr.setSelection($anchor && $head ? new TextSelection($anchor, $head) : Selection.near(tr.doc.resolve(from)));
    return true;
  };
}

/** A click below the last block or above the first puts the caret there, even beside a table, rule or code block. */
export function clicksBesideContent(): Plugin {
  return new Plugin({
    props: {
      handleClick(view, _, { clientY, shiftKey, target }) {
        // A float can reach below the last block.
        if (target instanceof Element && target.closest('[style*="float:"]')) return false;
        const { doc, tr } = view.state;
        const bounds = (pos: number): DOMRect => (view.nodeDOM(pos) as Element).getBoundingClientRect();
        const isBelow = clientY > bounds(doc.content.size - (doc.lastChild?.nodeSize ?? 0)).bottom;
        if (shiftKey || (!isBelow && clientY >= bounds(0).top)) return false;
        const edge = isBelow ? doc.lastChild : doc.firstChild;
        if (!isBelow && isMarkdownElement("front-matter", edge)) return false;
        const needsGap = isCode(edge) || edge?.isLeaf || edge?.type === nodes.table || edge?.type === nodes.container;
        if (needsGap && !(isBelow && isAutomaticNote(edge, doc)))
          tr.setSelection(new GapCursor(doc.resolve(isBelow ? doc.content.size : 0)));
        else if (isBelow) tr.setSelection(Selection.atEnd(doc));
        else return false;
        view.dispatch(tr);
        return true;
      },
    },
  });
}
