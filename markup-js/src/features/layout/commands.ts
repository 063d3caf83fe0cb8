import type { Node, ResolvedPos } from "prosemirror-model";
import { type EditorState, TextSelection, type Transaction } from "prosemirror-state";
import type { TableRect } from "prosemirror-tables";
import { changedLayout, type Layout, layoutOf, withLayout, without } from "../../document/layout";
import { isList, isListBoundary } from "../../document/nodes";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { withRoomToHang } from "../../editing/margins";
import { withChildren } from "../../editing/restructure";
import { setParagraphAttributes } from "../../editing/textblocks";
import { toggleList } from "../lists/commands";
import { changeTable, selectedCells } from "../tables/commands";
import { balanced, columnWidthsOf, withColumnWidths } from "../tables/shares";
import { mapCells } from "../tables/widths";

/** By the names in Java's `LayoutTarget`, in lower case. */
export type Layouts = Record<string, Layout>;

/** The innermost list, within the position's cell or container. */
export function listAround($pos: ResolvedPos): { node: Node; pos: number } | null {
  const depth = depthOf($pos, (node) => isList(node) || isListBoundary(node));
  return isList($pos.node(depth)) ? { node: $pos.node(depth), pos: $pos.before(depth) } : null;
}

/** Of the first that is selected of each kind. */
export function layoutsAt(state: EditorState): Layouts {
  const first = TextSelection.near(state.selection.$from).$from.parent;
  const always = { page: layoutOf(state.doc), paragraph: first.isTextblock ? layoutOf(first) : {} };
  const cells = selectedCells(state);
  if (!cells) return always;
  const { table, map, top, left } = cells;
  const cell = layoutOf(table.nodeAt(map.map[top * map.width + left] ?? 0));
  const row = { height: layoutOf(table.child(top)).height ?? cell.height ?? "" };
  return { ...always, table: layoutOf(table), column: { width: columnWidthsOf(table)[left] ?? "" }, row, cell };
}

function withColumns(table: Node, width: string | undefined, { left, right }: TableRect): Node {
  const isSelected = (column: number): boolean => column >= left && column < right;
  const widths = columnWidthsOf(table).map((old, column) => (isSelected(column) ? (width ?? old) : old));
  return withColumnWidths(table, width ? balanced(widths, isSelected) : widths);
}

/** A cell's own height would hold its row open. */
function withRows(table: Node, change: Layout, { top, bottom }: TableRect): Node {
  const changed = (row: Node): Node =>
    withLayout(
      withChildren(
        row,
        row.children.map((cell) => withLayout(cell, without("height"))),
      ),
      change,
    );
  return withChildren(
    table,
    table.children.map((row, index) => (index >= top && index < bottom ? changed(row) : row)),
  );
}

function setTableLayouts(tr: Transaction, { table, column, row, cell, cells: everyCell }: Layouts): void {
  const cells = selectedCells(tr);
  if (!cells) return;
  for (const pos of cell ? cells.map.cellsInRect(cells) : [])
    tr.setNodeAttribute(cells.tableStart + pos, "layout", changedLayout(cells.table.nodeAt(pos) as Node, cell ?? {}));
  changeTable(tr, cells.tableStart, (old) => {
    let changed = withLayout(old, table ?? {});
    if (everyCell) changed = mapCells(changed, (each) => withLayout(each, everyCell));
    if (row) changed = withRows(changed, row, cells);
    // Dragged pixels would outweigh the table's new width.
    if (column || table?.width) changed = withColumns(changed, column?.width, cells);
    return table?.width === "" ? withLayout(changed, table) : changed;
  });
}

/** Changes the properties that are named, and leaves the others. */
export function setLayouts({ page, paragraph, ...ofTable }: Layouts): Edit {
  return (tr) => {
    if (page && changedLayout(tr.doc, page) !== tr.doc.attrs.layout)
      tr.setDocAttribute("layout", changedLayout(tr.doc, page));
    if (paragraph)
      setParagraphAttributes((block) => ({
        layout: withRoomToHang(withLayout(block, paragraph)).attrs.layout as string | null,
      }))(tr);
    if (Object.keys(ofTable).length) setTableLayouts(tr, ofTable);
    return tr.docChanged;
  };
}

/** Numbers the selected blocks if they are not yet. An empty style is digits. */
export function setListStyle(style: string): Edit {
  return (tr) => {
    const listOf = (): ReturnType<typeof listAround> => listAround(TextSelection.near(tr.selection.$from).$from);
    if (listOf()?.node.type !== nodes.ordered_list) toggleList("NUMBER")(tr);
    const list = listOf();
    // A sublist may have letters by its level, unless it names digits.
    const isSublist = list && depthOf(tr.doc.resolve(list.pos), ({ type }) => type === nodes.ordered_list) > 0;
    const layout = list && changedLayout(list.node, { "list-style-type": style || (isSublist ? "decimal" : "") });
    if (list && layout !== list.node.attrs.layout) tr.setNodeAttribute(list.pos, "layout", layout);
    return tr.docChanged;
  };
}
