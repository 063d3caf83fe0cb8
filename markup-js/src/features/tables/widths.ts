// The widths of columns, in CSS pixels. 0 stands for a column that has none, and shares what the others leave.
import type { Node } from "prosemirror-model";
import { TableMap } from "prosemirror-tables";
import { withChildren } from "../../editing/restructure";

/** The least that a drag leaves of a column. */
const NARROWEST = 32;
/** The least that a narrow window leaves of one. Below that, the table scrolls. */
const READABLE = 72;
/** What a column with no width asks for, beside those that have one. */
const UNSIZED = 120;

export const sum = (numbers: readonly number[]): number => numbers.reduce((all, each) => all + each, 0);

export function widthsOf(table: Node): number[] {
  return (table.firstChild?.children ?? []).flatMap(({ attrs }) =>
    Array.from({ length: attrs.colspan as number }, (_, index) => (attrs.colwidth as number[] | null)?.[index] ?? 0),
  );
}

/** The widths to draw in so much room. If they do not fit, the columns give way in proportion to what they can spare. */
export function fitted(widths: readonly number[], room: number): number[] {
  const unsized = widths.filter((width) => !width).length;
  const wanted = widths.map((width) => width || Math.max(UNSIZED, (room - sum(widths)) / unsized));
  const spare = wanted.map((width) => Math.max(0, width - READABLE));
  const share = Math.min(1, Math.max(0, sum(wanted) - room) / (sum(spare) || 1));
  return wanted.map((width, index) => width - share * (spare[index] ?? 0));
}

/** Whole numbers with the borders where they were, as rounding each width alone would shift the later ones. */
export function rounded(widths: readonly number[]): number[] {
  return widths.map(
    (_, index) => Math.round(sum(widths.slice(0, index + 1))) - Math.round(sum(widths.slice(0, index))),
  );
}

/** Moves the border after a column. The next column makes up for it; after the last, the table may grow to `room`. */
export function withBorderMoved(widths: readonly number[], column: number, distance: number, room: number): number[] {
  const [own = 0, next] = widths.slice(column);
  const most = Math.max(0, next === undefined ? room - sum(widths) : next - NARROWEST);
  const moved = Math.round(Math.max(Math.min(0, NARROWEST - own), Math.min(distance, most)));
  return widths.map((width, index) => width + (index === column ? moved : index === column + 1 ? -moved : 0));
}

/** Moves the border after a column. A last column that has no room to grow takes from the one before it. */
export function withColumnWidened(widths: readonly number[], column: number, pixels: number, room: number): number[] {
  const moved = withBorderMoved(widths, column, pixels, room);
  const isStuck = pixels > 0 && column > 0 && column === widths.length - 1 && moved[column] === widths[column];
  return isStuck ? withBorderMoved(widths, column - 1, -pixels, room) : moved;
}

/** Replaces each cell by what the function makes of it and its first column. */
export function mapCells(table: Node, change: (cell: Node, column: number) => Node): Node {
  const { map, width } = TableMap.get(table);
  const firstColumns = new Map<number, number>();
  map.forEach((cell, index) => firstColumns.has(cell) || firstColumns.set(cell, index % width));
  const rows: Node[] = [];
  table.forEach((row, rowOffset) => {
    const cells: Node[] = [];
    row.forEach((cell, offset) => {
      cells.push(change(cell, firstColumns.get(rowOffset + 1 + offset) ?? 0));
    });
    rows.push(withChildren(row, cells));
  });
  return withChildren(table, rows);
}

export function withWidths(table: Node, widths: readonly number[]): Node {
  return mapCells(table, (cell, first) => {
    const colwidth = widths.slice(first, first + (cell.attrs.colspan as number));
    return cell.type.create({ ...cell.attrs, colwidth }, cell.content);
  });
}
