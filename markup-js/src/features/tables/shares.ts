// The widths of columns as layout, which a browser understands: on their cells, mostly in percent of the table.
import type { Node } from "prosemirror-model";
import { TableMap } from "prosemirror-tables";
import { isUnstyled, layoutOf, percentOf, withLayout, writeLength } from "../../document/layout";
import { mapCells, sum, widthsOf } from "./widths";

/** Later rows repeat these, and a key must not cost a walk through them all. */
const ROWS_READ = 3;
/** The least that one column leaves to each of the others, in percent. */
const LEAST_SHARE = 3;

/** Empty for a column that has none. */
export function cellWidthsOf(table: Node): string[] {
  const { map, width, height } = TableMap.get(table);
  const widths = Array.from({ length: width }, () => "");
  for (let index = 0; index < width * Math.min(height, ROWS_READ); index++) {
    const cell = table.nodeAt(map[index] ?? 0);
    if (cell?.attrs.colspan === 1 && cell.attrs.layout) widths[index % width] ||= layoutOf(cell).width ?? "";
  }
  return widths;
}

/** The widths that the columns have in either way. Pixels that were dragged become percent. */
export function columnWidthsOf(table: Node): string[] {
  const pixels = widthsOf(table);
  return pixels.every(Boolean) ? asShares(pixels) : cellWidthsOf(table);
}

export function asShares(pixels: readonly number[]): string[] {
  return pixels.map((width) => writeLength((100 * width) / sum(pixels), "%"));
}

export function withColumnWidths(table: Node, widths: readonly string[]): Node {
  const sized = mapCells(table, (cell, column) => {
    const plain = cell.type.create({ ...cell.attrs, colwidth: null }, cell.content);
    return withLayout(plain, { width: cell.attrs.colspan === 1 ? (widths[column] ?? "") : "" });
  });
  // The editor's tables fill the line, and a browser's do not.
  return layoutOf(table).width || isUnstyled(table) || !widths.some(Boolean)
    ? sized
    : withLayout(sized, { width: "100%" });
}

/** Scales the shares of the other columns to what the fixed ones leave, if they are too many or were all of the table. */
export function balanced(widths: readonly string[], isFixed: (column: number) => boolean): string[] {
  const [fixed, others] = [
    widths.filter((_, column) => isFixed(column)),
    widths.filter((_, column) => !isFixed(column)),
  ];
  const left = Math.max(100 - sum(fixed.map(percentOf)), LEAST_SHARE * others.length);
  const used = sum(others.map(percentOf));
  if (used <= left && !widths.every(percentOf)) return [...widths];
  return widths.map((width, column) =>
    isFixed(column) || !percentOf(width) ? width : writeLength((percentOf(width) * left) / used, "%"),
  );
}
