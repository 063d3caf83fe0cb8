// Cells that are moved must not erase those where they land.
import { Fragment, type Node, type ResolvedPos, Slice } from "prosemirror-model";
import { Selection, type Transaction } from "prosemirror-state";
import * as tables from "prosemirror-tables";
import { asEdit } from "../../editing/edit";
import { dropNeighbour } from "../block-moving/drop-target";
import { movableAt, moveTo } from "../block-moving/move";
import { addRowAt, selectedCells } from "../tables/commands";

function hasContent(doc: Node, from: number, to: number): boolean {
  let found = false;
  doc.nodesBetween(from, to, (node) => !(found ||= node.isLeaf));
  return found;
}

/** Whether the steps from this one on have removed any text or object. */
export function overwrites(tr: Transaction, firstStep: number): boolean {
  let found = false;
  tr.docs.slice(firstStep).forEach((doc, index) => {
    tr.mapping.maps[firstStep + index]?.forEach((from, to) => (found ||= from < to && hasContent(doc, from, to)));
  });
  return found;
}

/** Moves selected rows, or a selected column, within their table. False if the selection or the target is something else. */
export function moveWithinTable(tr: Transaction, $target: ResolvedPos): boolean {
  const [{ selection, doc }, cells, $cell] = [tr, selectedCells(tr), tables.cellAround($target)];
  if (!(selection instanceof tables.CellSelection) || !cells || $cell?.start(-1) !== cells.tableStart) return false;
  if (selection.isRowSelection()) {
    const ends = [selection.$anchorCell.pos, selection.$headCell.pos];
    const rows = movableAt(doc, Math.min(...ends), Math.max(...ends));
    const neighbour = rows && dropNeighbour($target, rows);
    return !!neighbour && moveTo(tr, rows, neighbour.from < rows.$from.pos ? neighbour.from : neighbour.to);
  }
  const move = tables.moveTableColumn({ from: cells.left, to: tables.colCount($cell) });
  return selection.isColSelection() && cells.right - cells.left === 1 && asEdit(move)(tr);
}

/** Whole rows that are pasted at a caret get rows of their own, if those there are in use. They stay below a header. */
export function makeRoomForRows(tr: Transaction, blocks: readonly Node[]): void {
  const cells = tr.selection.empty ? selectedCells(tr) : null;
  const copied = cells && tables.__pastedCells(new Slice(Fragment.from(blocks), 0, 0));
  if (!cells || copied?.width !== cells.map.width) return;
  const { table, tableStart, map, top } = cells;
  const rowStart = (index: number): number => tr.doc.resolve(tableStart).posAtIndex(index);
  if (!hasContent(tr.doc, rowStart(top), rowStart(Math.min(top + copied.height, map.height)))) return;
  const row = top === 0 && tables.rowIsHeader(map, table, 0) ? 1 : top;
  for (let count = 0; count < copied.height; count++) addRowAt(tr, selectedCells(tr) ?? cells, row);
  tr.setSelection(Selection.near(tr.doc.resolve(rowStart(row) + 1)));
}
