import type { ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection } from "prosemirror-state";
import { CellSelection, nextCell } from "prosemirror-tables";
import { isLayoutTable } from "../../document/layout";
import { type Direction, directionOf, outsideBlock, type Side } from "../../document/positions";
import { nodes } from "../../document/schema";
import { sameScope } from "../../editing/boundaries";
import type { Edit } from "../../editing/edit";

interface Ends {
  $anchor: ResolvedPos;
  $head: ResolvedPos;
}

/** The text selection that a cell selection was made from, so that its anchor is known when it becomes text again. */
const textBehind = new WeakMap<Selection, Ends>();

/** The first or last place for a caret in the cell that a position points at. */
function edgeOfCell($cell: ResolvedPos, side: Direction): ResolvedPos {
  const inside = $cell.pos + (side < 0 ? 1 : ($cell.nodeAfter?.nodeSize ?? 0) - 1);
  return Selection.near($cell.doc.resolve(inside), -side).$head;
}

export function textEnds(selection: Selection): Ends {
  if (!(selection instanceof CellSelection)) return selection;
  const { $anchorCell, $headCell } = selection;
  const forward = $anchorCell.pos <= $headCell.pos ? 1 : -1;
  return (
    textBehind.get(selection) ?? {
      $anchor: edgeOfCell($anchorCell, forward < 0 ? 1 : -1),
      $head: edgeOfCell($headCell, forward),
    }
  );
}

/** The cells that a range of text stands for, when its ends are in two cells of one table. */
export function asCells({ $anchor, $head }: Ends): CellSelection | null {
  const shared = $anchor.sharedDepth($head.pos);
  const { type } = $anchor.node(shared);
  if (type !== nodes.table && type !== nodes.table_row) return null;
  const depth = shared + (type === nodes.table ? 2 : 1);
  if (isLayoutTable($anchor.node(depth - 2))) return null;
  const cells = CellSelection.create($anchor.doc, $anchor.before(depth), $head.before(depth));
  textBehind.set(cells, { $anchor, $head });
  return cells;
}

export function extendedTo(selection: Selection, $head: ResolvedPos): Selection {
  const text = TextSelection.between(textEnds(selection).$anchor, $head);
  return asCells(text) ?? text;
}

/** Selected cells grow along their row, then down or up the table's side, and then out of it. */
function pastCell($cell: ResolvedPos, direction: Direction): ResolvedPos | undefined {
  const $next = nextCell($cell, "horiz", direction) ?? nextCell($cell, "vert", direction);
  if ($next) return edgeOfCell($next, direction < 0 ? 1 : -1);
  const outside = direction < 0 ? $cell.before(-1) : $cell.after(-1);
  return Selection.findFrom($cell.doc.resolve(outside), direction, true)?.$head;
}

/** Shift with Left or Right, where it crosses the edge of a cell. */
export function extendSideways(side: Side): Edit {
  return (tr) => {
    const { selection } = tr;
    const { $head } = textEnds(selection);
    const direction = directionOf(side, $head);
    let $next: ResolvedPos | undefined;
    if (selection instanceof CellSelection) {
      $next = pastCell(selection.$headCell, side === "left" ? -1 : 1);
    } else {
      if ($head.parent.isTextblock && $head.pos !== (direction < 0 ? $head.start() : $head.end())) return false;
      $next = Selection.findFrom(outsideBlock($head, direction), direction, true)?.$head;
      if ($next && sameScope($next, $head)) return false;
    }
    if ($next) tr.setSelection(extendedTo(selection, $next));
    return true;
  };
}

/** Shift with Home or End, when cells are selected. */
export function extendToRowEdge(direction: Direction): Edit {
  return (tr) => {
    if (!(tr.selection instanceof CellSelection)) return false;
    let $cell = tr.selection.$headCell;
    for (let $next; ($next = nextCell($cell, "horiz", direction));) $cell = $next;
    tr.setSelection(extendedTo(tr.selection, edgeOfCell($cell, direction)));
    return true;
  };
}
