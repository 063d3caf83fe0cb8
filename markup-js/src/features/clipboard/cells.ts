import { Fragment, type Node, Slice } from "prosemirror-model";
import { type EditorState, Selection, type Transaction } from "prosemirror-state";
import { __pastedCells, CellSelection, handlePaste, isInTable, selectedRect } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import { nodes } from "../../document/schema";
import { asEdit, type Edit } from "../../editing/edit";
import { firstFormatsIn, marksAtSelection } from "../../editing/inherited-formats";
import { normalizeText, textNodes } from "../../editing/insert-text";
import { fontOf, lasting, rememberedIn } from "../../editing/remembered-formats";

/** A spreadsheet quotes a value that has a line end in it. */
const FIELD = /(?:"((?:[^"]|"")*\n(?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/g;

/** Cells pasted into a table overwrite its cells and extend it. The library needs only these two parts of a view. */
export function pasteCells(blocks: readonly Node[]): Edit {
  const slice = new Slice(Fragment.from(blocks), 0, 0);
  const paste = asEdit((state, dispatch) => handlePaste({ state, dispatch } as EditorView, null as never, slice));
  return (tr) => {
    const copied = tr.selection instanceof CellSelection ? __pastedCells(slice) : null;
    if (!copied) return paste(tr);
    const { map, tableStart, top, left, right, bottom } = selectedRect({
      doc: tr.doc,
      selection: tr.selection,
    } as EditorState);
    // The library would cut off the cells that the selection has no room for.
    if (copied.width > right - left || copied.height > bottom - top)
      tr.setSelection(Selection.near(tr.doc.resolve(tableStart + (map.map[top * map.width + left] ?? 0) + 1)));
    return paste(tr);
  };
}

/** The content of a table that is one cell. A spreadsheet's alignment of numbers is not part of the value. */
export function loneCellValue(blocks: readonly Node[]): Node[] | null {
  const [table] = blocks;
  const isLone = blocks.length === 1 && table?.type === nodes.table && table.childCount === 1;
  const cell = isLone && table.child(0).childCount === 1 ? table.child(0).child(0) : null;
  const plain = (block: Node): Node =>
    block.type === nodes.paragraph ? block.type.create({ ...block.attrs, align: null }, block.content) : block;
  return cell && cell.children.map(plain);
}

function rowsOf(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  for (const [, quoted, bare, end] of normalizeText(text).replace(/\n?$/, "\n").matchAll(FIELD)) {
    row.push(quoted?.replaceAll('""', '"') ?? bare ?? "");
    if (end === "\t") continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/** Tabs that only indent a line do not separate cells. Lines without tabs fill cells only when cells are selected. */
function isTabular({ selection }: Transaction, rows: string[][]): boolean {
  return rows.some((row) => row.slice(0, -1).some(Boolean)) || (rows.length > 1 && selection instanceof CellSelection);
}

/** Fills the cells from the caret's on, each of which keeps its kind, its colour, its alignment and its formats. */
export function pasteTabSeparated(text: string): Edit {
  return (tr) => {
    const state = { doc: tr.doc, selection: tr.selection } as EditorState;
    const rows = isInTable(state) ? rowsOf(text) : [];
    if (!isTabular(tr, rows)) return false;
    const { map, table, tableStart, top, left } = selectedRect(state);
    const [remembered, font] = [rememberedIn(tr), fontOf(marksAtSelection(tr))];
    const cell = (value: string, row: number, column: number): Node => {
      const offset = row < map.height && column < map.width ? map.map[row * map.width + column] : undefined;
      const old = offset === undefined ? null : table.nodeAt(offset);
      const from = tableStart + (offset ?? 0);
      const formats = old ? lasting(firstFormatsIn(tr.doc, from, from + old.nodeSize, remembered)) : font;
      const like = old?.firstChild?.type === nodes.paragraph ? old.firstChild : nodes.paragraph.create();
      const lines = value.split("\n").map((line) => like.copy(Fragment.from(textNodes(line, formats))));
      const width = old?.attrs.colspan === 1 ? {} : { colspan: 1, colwidth: null };
      return (old?.type ?? nodes.table_cell).create({ ...old?.attrs, ...width, rowspan: 1 }, lines);
    };
    const made = rows.map((row, down) =>
      nodes.table_row.create(
        null,
        row.map((value, across) => cell(value, top + down, left + across)),
      ),
    );
    return pasteCells([nodes.table.create(null, made)])(tr);
  };
}
