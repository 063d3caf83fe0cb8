import type { Node } from "prosemirror-model";
import { rowIsHeader, TableMap } from "prosemirror-tables";

/**
 * Extends a range of rows by those that share merged cells with them. Null if it then holds the header row, or all
 * rows.
 */
export function rowGroup(table: Node, first: number, end: number): { first: number; end: number } | null {
  const map = TableMap.get(table);
  const isTiedAbove = (row: number): boolean =>
    row > 0 &&
    row < map.height &&
    map.map
      .slice(row * map.width, (row + 1) * map.width)
      .some((cell, column) => cell === map.map[(row - 1) * map.width + column]);
  while (isTiedAbove(first)) first--;
  while (isTiedAbove(end)) end++;
  const isFixed = first === 0 && (end === map.height || rowIsHeader(map, table, 0));
  return isFixed ? null : { first, end };
}
