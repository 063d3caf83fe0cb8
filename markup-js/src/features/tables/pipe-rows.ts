// Tables that are typed as Markdown writes them: a row of pipes, a row of dashes, and more rows of pipes.
import { Fragment, type Node } from "prosemirror-model";
import { textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import type { BlockRule } from "../feature";
import { addRowAt, caretToCell, selectedCells } from "./commands";

/** The content between a line's pipes. Those in code, in a wiki link or after a backslash are text. */
function cellsOf(line: Node): Fragment[] {
  const text = line.children
    .map((inline) => (inline.text && !marks.code.isInSet(inline.marks) ? inline.text : "x".repeat(inline.nodeSize)))
    .join("")
    .replace(/\\\||\[\[[^[\]]*\]\]/g, (literal) => "x".repeat(literal.length));
  const parts = text.split("|");
  if (parts.length < 2 || textOf(line, 0, line.content.size).includes("\n")) return [];
  let start = 0;
  return parts.flatMap((part, index) => {
    const from = start + part.length - part.trimStart().length;
    start += part.length + 1;
    const isOuter = !part.trim() && (index === 0 || index === parts.length - 1);
    return isOuter ? [] : withPlainPipes(line.content.cut(from, from + part.trim().length));
  });
}

function withPlainPipes(content: Fragment): Fragment {
  if (!content.size) return Fragment.empty;
  const unescape = (inline: Node): Node =>
    inline.text ? inline.type.schema.text(inline.text.replaceAll("\\|", "|"), inline.marks) : inline;
  return Fragment.fromArray(content.content.map(unescape));
}

function alignmentOf(dashes: string): string | null {
  return dashes.endsWith(":") ? (dashes.startsWith(":") ? "center" : "right") : null;
}

const startTable: BlockRule["apply"] = (tr, [typed]) => {
  const { $from } = tr.selection;
  const above = tr.doc.resolve($from.before()).nodeBefore;
  const dashes = typed.match(/:?-+:?/g) ?? [];
  const titles = above?.type === nodes.paragraph ? cellsOf(above) : [];
  if (!above || $from.parent.content.size || !titles.length || titles.length !== dashes.length) return false;
  const row = (type: Node["type"], content: Fragment[]): Node =>
    nodes.table_row.create(
      null,
      dashes.map((each, column) =>
        type.create(null, nodes.paragraph.create({ align: alignmentOf(each) }, content[column])),
      ),
    );
  const from = $from.before() - above.nodeSize;
  tr.replaceWith(
    from,
    $from.after(),
    nodes.table.create(null, [row(nodes.table_header, titles), row(nodes.table_cell, [])]),
  );
  caretToCell(tr, from + 1, 1, 0);
  return true;
};

export const tableRule: BlockRule = {
  action: "TABLE",
  markdownOnly: true,
  pattern: /^(?=.*\|)[ |:-]+\n$/,
  apply: startTable,
};

export function isEmptyCell(cell: Node): boolean {
  return cell.childCount === 1 && cell.firstChild?.type === nodes.paragraph && !cell.firstChild.content.size;
}

/** Spreads `| a | b |`, typed in the first cell of an empty row, over that row, and goes on to the next. */
export const fillTypedRow: Edit = (tr) => {
  const [$caret, cells] = [caretOf(tr), selectedCells(tr)];
  if (!$caret || !cells || $caret.pos !== $caret.end(-1) - 1 || $caret.node(-1).childCount > 1) return false;
  const [line, row] = [$caret.parent, $caret.node(-2)];
  if (row.type !== nodes.table_row || $caret.index(-2) > 0) return false;
  const values = cellsOf(line);
  const isMeant = line.textContent.startsWith("|") || values.length === row.childCount;
  if (!isMeant || !values.length || values.length > row.childCount || !row.children.slice(1).every(isEmptyCell))
    return false;
  const filled = row.children.map((cell, column) => cell.copy(Fragment.from(cell.child(0).copy(values[column]))));
  tr.replaceWith($caret.start(-2), $caret.end(-2), filled);
  caretToCell(tr, cells.tableStart, cells.top, 0);
  const now = selectedCells(tr);
  if (now && !now.table.maybeChild(now.bottom)?.children.every(isEmptyCell)) addRowAt(tr, now, now.bottom);
  caretToCell(tr, cells.tableStart, cells.bottom, 0);
  return true;
};
