// In Markdown mode, what other programs copy loses the looks that only a hidden action could make, and none of its text.
import { Fragment, type Node } from "prosemirror-model";
import { TableMap } from "prosemirror-tables";
import { marks, nodes } from "../../document/schema";
import { type ActionName, isOffered } from "../../host/actions";
import type { Host } from "../../host/messages";
import { asOneParagraph, cellTypeOfRow } from "../tables/markdown-shape";

/** An attribute's value, if the action that is named after it is offered. */
function ifOffered(host: Host, kind: "ALIGN" | "BORDER", value: unknown): unknown {
  return typeof value === "string" && isOffered(host, `${kind}_${value.toUpperCase()}` as ActionName) ? value : null;
}

/** A merged cell's content stays in its first place, and the others are empty. */
function unmergedRows(table: Node): Node[][] {
  const { map, width } = TableMap.get(table);
  const cellAt = (index: number): Node => {
    const isCovered = (index % width > 0 && map[index - 1] === map[index]) || map[index - width] === map[index];
    const cell = isCovered ? null : table.nodeAt(map[index] ?? 0);
    return (
      cell?.type.create({ ...cell.attrs, colspan: 1, rowspan: 1 }, cell.content) ??
      nodes.table_cell.create(null, nodes.paragraph.create())
    );
  };
  return table.children.map((_, row) => Array.from({ length: width }, (_, column) => cellAt(row * width + column)));
}

/** Markdown can centre a whole column, or align it to the right. */
function columnAlignment(rows: readonly (readonly Node[])[], column: number): unknown {
  const [align, ...others] = new Set(rows.map((row): unknown => row[column]?.firstChild?.attrs.align));
  return !others.length && (align === "center" || align === "right") ? align : null;
}

function holdsTable(node: Node): boolean {
  return !node.isTextblock && node.children.some((child) => child.type === nodes.table || holdsTable(child));
}

function simplifyTable(table: Node, host: Host, givesHeader: boolean): Node {
  const rows = isOffered(host, "MERGE_CELLS") ? table.children.map((row) => row.children) : unmergedRows(table);
  const alignments = rows[0]?.map((_, column) => columnAlignment(rows, column)) ?? [];
  const simplifyCell = (cell: Node, row: number, column: number): Node => {
    const inner = cell.copy(Fragment.from(simplify(cell.children, host, true)));
    const line = asOneParagraph(inner);
    const align = alignments[column] ?? (line.attrs.align as unknown);
    // A table within a cell lays out a page, and would be unreadable as one line.
    const content = holdsTable(cell) ? inner.content : line.type.create({ align }, line.content);
    return (givesHeader ? cellTypeOfRow(row) : cell.type).create({ ...cell.attrs, colwidth: null }, content);
  };
  return nodes.table.create(
    { ...table.attrs, border: ifOffered(host, "BORDER", table.attrs.border) },
    rows.map((cells, row) =>
      nodes.table_row.create(
        null,
        cells.map((cell, column) => simplifyCell(cell, row, column)),
      ),
    ),
  );
}

/** `givesHeader` is false for cells that go into a table, where their first row may land anywhere. */
export function simplify(content: readonly Node[], host: Host, givesHeader: boolean): Node[] {
  return content.map((node) => {
    if (node.type === nodes.table) return simplifyTable(node, host, givesHeader);
    const formats = isOffered(host, "UNDERLINE") ? node.marks : marks.u.removeFromSet(node.marks);
    if (node.type === nodes.image) return node.type.create({ ...node.attrs, width: null, height: null }, null, formats);
    if (node.isLeaf) return node.mark(formats);
    const dir: unknown = isOffered(host, "RIGHT_TO_LEFT") ? node.attrs.dir : null;
    const attrs = { ...node.attrs, id: null, dir, align: ifOffered(host, "ALIGN", node.attrs.align) };
    return node.type.create(attrs, simplify(node.children, host, givesHeader));
  });
}
