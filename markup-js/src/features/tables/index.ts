import * as library from "prosemirror-tables";
import { command, withArguments, withoutArguments } from "../../editing/edit";
import { wholeStep } from "../../editing/undo-steps";
import { asConstant } from "../../host/json";
import { wordModifier } from "../../host/settings";
import type { Feature } from "../feature";
import * as edits from "./commands";
import { extendSideways, extendToRowEdge } from "./selection";
import { borderOf, type TableBorder, tableSpecs } from "./specs";
import { cellEditing, resizableColumns } from "./view";

/** Tables: their nodes, commands and keys, and the selection of cells. */
export const tables = {
  nodes: tableSpecs,
  commands: {
    insertTable: withArguments(edits.insertTable),
    addRow: withArguments(edits.addRow),
    addColumn: withArguments(edits.addColumn),
    deleteRow: withoutArguments(edits.deleteRow),
    deleteColumn: withoutArguments(edits.deleteColumn),
    deleteTable: withoutArguments(edits.deleteTable),
    addHeader: withoutArguments(edits.addHeader),
    toggleHeaderRow: withoutArguments(edits.toggleHeaderRow),
    mergeCells: withoutArguments(edits.mergeCells),
    splitCell: withoutArguments(edits.splitCell),
    setTableBorder: (border: Uppercase<TableBorder>) =>
      command(edits.setTableBorder(border.toLowerCase() as TableBorder)),
  },
  keys: ({ host }) => ({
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
  plugins: ({ host }) => ({ pointer: [resizableColumns(host)], input: [cellEditing()] }),
  selectionState({ state }) {
    const cells = edits.selectedCells(state);
    const table = cells && {
      row: cells.top,
      column: cells.left,
      rows: cells.map.height,
      columns: cells.map.width,
      border: asConstant(borderOf(cells.table)),
      headerRow: edits.hasHeaderRow(cells),
      canAddHeader: !edits.hasSpanningHeader(cells),
      canMerge: library.mergeCells(state),
      canSplit: library.splitCell(state),
    };
    return { table };
  },
} satisfies Feature;
