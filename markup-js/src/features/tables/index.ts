import type { Command } from "prosemirror-state";
import * as library from "prosemirror-tables";
import { isLayoutTable } from "../../document/layout";
import { command, type Edit, withoutArguments } from "../../editing/edit";
import { byMode } from "../../editing/markdown-mode";
import { wholeStep } from "../../editing/undo-steps";
import { asConstant } from "../../host/json";
import { wordModifier } from "../../host/settings";
import type { Feature } from "../feature";
import { cellEditing } from "./cell-editing";
import * as edits from "./commands";
import { enterInCell } from "./enter";
import { keepingShape } from "./markdown-shape";
import { tableRule } from "./pipe-rows";
import { resizableColumns, widenColumn } from "./resizing";
import { extendSideways, extendToRowEdge } from "./selection";
import { type TableBorder, tableSpecs } from "./specs";

function reshaping(edit: Edit): Command {
  return byMode(edit, keepingShape(edit));
}

/** Tables: their nodes, commands and keys, and the selection of cells. */
export const tables = {
  nodes: tableSpecs,
  commands: {
    insertTable: (rows: number, columns: number) =>
      byMode(edits.insertTable(rows, columns), edits.insertTable(rows, columns, true)),
    addRow: (direction: edits.TableDirection) => reshaping(edits.addRow(direction)),
    addColumn: (direction: edits.TableDirection) => reshaping(edits.addColumn(direction)),
    deleteRow: () => reshaping(edits.deleteRow),
    deleteColumn: withoutArguments(edits.deleteColumn),
    deleteTable: withoutArguments(edits.deleteTable),
    addHeader: withoutArguments(edits.addHeader),
    toggleHeaderRow: withoutArguments(edits.toggleHeaderRow),
    mergeCells: withoutArguments(edits.mergeCells),
    splitCell: withoutArguments(edits.splitCell),
    setTableBorder: (border: Uppercase<TableBorder>) =>
      command(edits.setTableBorder(border.toLowerCase() as TableBorder)),
  },
  calls: (view, host) => ({ widenColumn: (pixels: number) => widenColumn(view, pixels, host) }),
  keys: ({ host }) => ({
    high: { Enter: wholeStep(enterInCell(host)) },
    normal: {
      Tab: wholeStep(edits.tabInTable(false)),
      "Shift-Tab": wholeStep(edits.tabInTable(true)),
      "Shift-ArrowLeft": command(extendSideways("left")),
      "Shift-ArrowRight": command(extendSideways("right")),
      [`${wordModifier(host.settings)}-Shift-ArrowLeft`]: command(extendSideways("left")),
      [`${wordModifier(host.settings)}-Shift-ArrowRight`]: command(extendSideways("right")),
      "Shift-Home": command(extendToRowEdge(-1)),
      "Shift-End": command(extendToRowEdge(1)),
    },
  }),
  blockRules: [tableRule],
  plugins: ({ host }) => ({ pointer: [resizableColumns(host)], input: [cellEditing()] }),
  selectionState({ state }) {
    const cells = edits.selectedCells(state);
    const table = cells && {
      row: cells.top,
      column: cells.left,
      rows: cells.map.height,
      columns: cells.map.width,
      border: asConstant(edits.shownBorder(cells)),
      headerRow: edits.hasHeaderRow(cells),
      canAddHeader: !edits.hasSpanningHeader(cells),
      canMerge: library.mergeCells(state),
      canSplit: library.splitCell(state),
      layout: isLayoutTable(cells.table),
    };
    return { table };
  },
} satisfies Feature;
