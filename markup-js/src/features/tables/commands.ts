import type { Node } from "prosemirror-model";
import { EditorState, Selection, TextSelection, type Transaction } from "prosemirror-state";
import * as tables from "prosemirror-tables";
import { changedLayout, isLayoutTable, isUnstyled, percentOf, withLayout, without } from "../../document/layout";
import { nodes } from "../../document/schema";
import { asEdit, type Edit } from "../../editing/edit";
import { marksAtSelection } from "../../editing/inherited-formats";
import { insertBlock } from "../../editing/insert";
import { fontOf } from "../../editing/remembered-formats";
import { rearrange } from "../../editing/restructure";
import { likeNeighbours } from "./new-cells";
import { balanced, cellWidthsOf, withColumnWidths } from "./shares";
import { borderOf, type TableBorder } from "./specs";
import { mapCells } from "./widths";

export type TableDirection = "BEFORE" | "AFTER";

/** The selected cells and their table, when the whole selection is in one. */
export function selectedCells({ doc, selection }: { doc: Node; selection: Selection }): tables.TableRect | null {
  const $cell = tables.cellAround(selection.$head);
  if (!(selection instanceof tables.CellSelection) && (!$cell || !tables.cellAround(selection.$anchor))) return null;
  return tables.selectedRect(EditorState.create({ doc, selection }));
}

function inTable(edit: (tr: Transaction, cells: tables.TableRect) => boolean): Edit {
  return (tr) => {
    const cells = selectedCells(tr);
    return cells !== null && edit(tr, cells);
  };
}

function emptyCell(type = nodes.table_cell, colspan = 1): Node {
  return type.create({ colspan }, nodes.paragraph.create());
}

export function caretToCell(tr: Transaction, tableStart: number, row: number, column: number): void {
  const map = tables.TableMap.get(tr.doc.resolve(tableStart).parent);
  const cell = map.map[Math.min(row, map.height - 1) * map.width + Math.min(column, map.width - 1)] ?? 0;
  tr.setSelection(Selection.near(tr.doc.resolve(tableStart + cell + 1)));
}

/** Replaces the table by one with the same cells. */
export function changeTable(tr: Transaction, tableStart: number, change: (table: Node) => Node): boolean {
  const table = tr.doc.resolve(tableStart).parent;
  return rearrange(tr, [{ from: tableStart - 1, before: [table], after: [change(table)] }]);
}

/** After a change of its columns, their shares must again make up the table. */
function rebalance(tr: Transaction, tableStart: number): true {
  const widths = cellWidthsOf(tr.doc.resolve(tableStart).parent);
  if (widths.some(percentOf))
    changeTable(tr, tableStart, (table) =>
      withColumnWidths(
        table,
        balanced(widths, () => false),
      ),
    );
  return true;
}

export function insertTable(rows: number, columns: number, hasHeader = false): Edit {
  return (tr) => {
    const row = (_: unknown, index: number): Node =>
      nodes.table_row.create(
        null,
        Array.from({ length: columns }, () =>
          emptyCell(hasHeader && index === 0 ? nodes.table_header : nodes.table_cell),
        ),
      );
    const font = tr.selection.$from.parent.type === nodes.paragraph ? fontOf(marksAtSelection(tr)) : [];
    caretToCell(tr, insertBlock(tr, nodes.table.create(null, Array.from({ length: rows }, row))) + 1, 0, 0);
    if (font.length) tr.setStoredMarks(font);
    return true;
  };
}

/** A new cell gets its column's alignment if all others share it, because Markdown aligns only whole columns. */
export function addRowAt(tr: Transaction, cells: tables.TableRect, row: number): true {
  const { table, tableStart, map } = cells;
  tables.addRow(tr, cells, row);
  likeNeighbours(tr, tableStart, { axis: "row", index: row, madeFrom: row > cells.top ? -1 : 1 });
  if (table.children.some(({ childCount }) => childCount !== map.width)) return true;
  const rowStart = tr.doc.resolve(tableStart).posAtIndex(row) + 1;
  tr.doc.nodeAt(rowStart - 1)?.forEach((_, offset, column) => {
    const [align, ...others] = new Set(
      table.children.map((each): unknown => each.child(column).firstChild?.attrs.align),
    );
    if (align && !others.length) tr.setNodeAttribute(rowStart + offset + 1, "align", align);
  });
  return true;
}

export function addRow(direction: TableDirection): Edit {
  return inTable((tr, cells) => addRowAt(tr, cells, direction === "BEFORE" ? cells.top : cells.bottom));
}

/** A header that spans the whole table goes on spanning it when a column is added at either edge. */
export function addColumn(direction: TableDirection): Edit {
  return inTable((tr, cells) => {
    const { table, tableStart, map } = cells;
    const header = table.firstChild?.firstChild;
    const column = direction === "BEFORE" ? cells.left : cells.right;
    tables.addColumn(tr, cells, column);
    likeNeighbours(tr, tableStart, { axis: "column", index: column, madeFrom: direction === "BEFORE" ? 1 : -1 });
    const spans = header?.type === nodes.table_header && map.width > 1 && header.attrs.colspan === map.width;
    const row = tr.doc.nodeAt(tableStart);
    if (spans && header.attrs.rowspan === 1 && row?.childCount === 2) {
      const added = column === 0 ? tableStart + 1 : tableStart + 1 + header.nodeSize;
      tr.delete(added, added + (tr.doc.nodeAt(added)?.nodeSize ?? 0));
      tr.setNodeMarkup(
        tableStart + 1,
        null,
        tables.addColSpan(header.attrs as Parameters<typeof tables.addColSpan>[0], column),
      );
    }
    return rebalance(tr, tableStart);
  });
}

export const deleteTable: Edit = inTable((tr, { table, tableStart }) => {
  const from = tableStart - 1;
  const isOnlyChild = tr.doc.resolve(from).parent.childCount === 1;
  tr.replaceWith(from, from + table.nodeSize, isOnlyChild ? nodes.paragraph.create() : []);
  tr.setSelection(Selection.near(tr.doc.resolve(from)));
  return true;
});

/** Deleting the last row or column deletes the table. */
function deleteLines(remove: Edit, isAll: (cells: tables.TableRect) => boolean): Edit {
  return inTable((tr, cells) => {
    if (isAll(cells)) return deleteTable(tr);
    if (!remove(tr)) return false;
    caretToCell(tr, cells.tableStart, cells.top, cells.left);
    return true;
  });
}

export const deleteRow = deleteLines(asEdit(tables.deleteRow), ({ top, bottom, map }) => bottom - top === map.height);

export const deleteColumn = deleteLines(
  asEdit(tables.deleteColumn),
  ({ left, right, map }) => right - left === map.width,
);

/** A table that came with lines of its own counts as having them around each cell. */
export function shownBorder({ table, map, top, left }: tables.TableRect): TableBorder {
  const cell = isUnstyled(table) ? table.nodeAt(map.map[top * map.width + left] ?? 0) : null;
  return /border(-top|-right|-bottom|-left)?:/.test(String(cell?.attrs.layout)) ? "cell" : borderOf(table);
}

export function hasHeaderRow({ map, table }: tables.TableRect): boolean {
  return tables.rowIsHeader(map, table, 0);
}

export function hasSpanningHeader(cells: tables.TableRect): boolean {
  return hasHeaderRow(cells) && cells.table.firstChild?.childCount === 1;
}

export const addHeader: Edit = inTable((tr, cells) => {
  if (hasSpanningHeader(cells)) return false;
  tr.insert(cells.tableStart, nodes.table_row.create(null, emptyCell(nodes.table_header, cells.map.width)));
  return true;
});

export const toggleHeaderRow: Edit = inTable((tr, cells) => {
  const type = hasHeaderRow(cells) ? nodes.table_cell : nodes.table_header;
  cells.table.firstChild?.forEach((cell, offset) => tr.setNodeMarkup(cells.tableStart + 1 + offset, type, cell.attrs));
  return true;
});

export function setTableBorder(border: TableBorder): Edit {
  return inTable((tr, { table, tableStart }) => {
    if (!isUnstyled(table))
      return table.attrs.border !== border && Boolean(tr.setNodeAttribute(tableStart - 1, "border", border));
    // The lines that the table came with would hide the choice.
    const noLines = without("border", "border-top", "border-right", "border-bottom", "border-left");
    return changeTable(tr, tableStart, () => {
      const plain = mapCells(table, (cell) => withLayout(cell, noLines));
      const layout = changedLayout(table, {
        ...noLines,
        ...(border !== "none" && { "border-collapse": "collapse", "border-spacing": "" }),
      });
      return table.type.create(
        { border, layout },
        plain.children.map((row) => withLayout(row, noLines)),
      );
    });
  });
}

export const mergeCells = inTable((tr, { tableStart }) => asEdit(tables.mergeCells)(tr) && rebalance(tr, tableStart));
export const splitCell = inTable(asEdit(tables.splitCell));

/** Tab and Shift+Tab between cells. Tab in the last cell adds a row. In a layout table it only moves the caret. */
export function tabInTable(backward: boolean): Edit {
  return inTable((tr, cells) => {
    const hasMoved = asEdit(tables.goToNextCell(backward ? -1 : 1))(tr);
    const isLayout = isLayoutTable(cells.table);
    if (hasMoved && isLayout) tr.setSelection(Selection.near(tr.selection.$from));
    if (hasMoved || backward || isLayout) return true;
    addRowAt(tr, cells, cells.map.height);
    const rowStart = cells.tableStart + cells.table.content.size;
    tr.setSelection(TextSelection.near(tr.doc.resolve(rowStart + 1)));
    return true;
  });
}
