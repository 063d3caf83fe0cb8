// The tables that Markdown can say have one header row, and one paragraph in each cell.
import { Fragment, type Node } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { isCode, isList } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes, schema } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { textNodes } from "../../editing/insert-text";
import { selectedCells } from "./commands";

export function cellTypeOfRow(index: number): Node["type"] {
  return index === 0 ? nodes.table_header : nodes.table_cell;
}

function hasOneHeaderRow(table: Node): boolean {
  return table.children.every((row, index) => row.children.every(({ type }) => type === cellTypeOfRow(index)));
}

function isOneParagraph(cell: Node): boolean {
  return cell.childCount === 1 && cell.firstChild?.type === nodes.paragraph;
}

function itemSign(list: Node, item: Node, index: number): string {
  const box = item.attrs.checked === null ? "" : item.attrs.checked ? "[x] " : "[ ] ";
  return (list.type === nodes.ordered_list ? `${(list.attrs.start as number) + index}. ` : "- ") + box;
}

function linesOf(block: Node): (readonly Node[])[] {
  if (isCode(block)) return block.textContent.split("\n").map((line) => textNodes(line, [marks.code.create()]));
  if (block.isTextblock) return [block.children];
  if (block.isLeaf) return [textNodes(block.textContent, [])];
  return block.children.flatMap((child, index) => {
    const lines = linesOf(child);
    return isList(block) ? lines.with(0, [schema.text(itemSign(block, child, index)), ...(lines[0] ?? [])]) : lines;
  });
}

/** All the text of a cell, with line breaks between its blocks. An item's bullet or number becomes text. */
export function asOneParagraph(cell: Node): Node {
  const lines = linesOf(cell).filter((line) => line.length);
  const content = lines.flatMap((line, index) => (index ? [nodes.hard_break.create(), ...line] : line));
  return nodes.paragraph.create({ align: cell.firstChild?.attrs.align as unknown }, Fragment.fromArray(content));
}

function flattenCell(tr: Transaction, cell: Node, pos: number): void {
  const $caret = caretOf(tr);
  const paragraph = asOneParagraph(cell);
  tr.replaceWith(pos + 1, pos + cell.nodeSize - 1, paragraph);
  if (!$caret || $caret.pos < pos || $caret.pos > pos + cell.nodeSize) return;
  // The caret is after what was pasted, so only the rest of its own block follows it.
  tr.setSelection(TextSelection.create(tr.doc, pos + paragraph.nodeSize - ($caret.end() - $caret.pos)));
}

/** After the edit, the table at the selection again has its one header row and its plain cells, if it had them before. */
export function keepingShape(edit: Edit): Edit {
  return (tr) => {
    const before = selectedCells(tr);
    if (!edit(tr)) return false;
    if (!before || tr.mapping.mapResult(before.tableStart - 1).deletedAfter) return true;
    const $table = tr.doc.resolve(before.tableStart);
    const hadHeader = hasOneHeaderRow(before.table);
    const wasPlain = before.table.children.every((row) => row.children.every(isOneParagraph));
    const cells: { cell: Node; pos: number; row: number }[] = [];
    $table.parent.forEach((line, offset, row) =>
      line.forEach((cell, inner) => cells.push({ cell, pos: $table.pos + offset + 1 + inner, row })),
    );
    for (const { cell, pos, row } of cells.reverse()) {
      if (hadHeader && cell.type !== cellTypeOfRow(row)) tr.setNodeMarkup(pos, cellTypeOfRow(row), cell.attrs);
      if (wasPlain && !isOneParagraph(cell)) flattenCell(tr, cell, pos);
    }
    return true;
  };
}
