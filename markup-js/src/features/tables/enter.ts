import { CellSelection } from "prosemirror-tables";
import { caretOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import { isInCellText } from "../../editing/boundaries";
import { clearSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { insertEmptyParagraph } from "../../editing/insert";
import type { Host } from "../../host/messages";
import { fillTypedRow, isEmptyCell } from "./pipe-rows";

/** An empty last row ends the table, as an empty item ends a list. */
const leaveTable: Edit = (tr) => {
  const $caret = caretOf(tr);
  if (!$caret || $caret.index(-2) > 0 || $caret.index(-3) === 0 || $caret.after(-2) < $caret.end(-3)) return false;
  const [row, header] = [$caret.node(-2), $caret.node(-3).child(0)];
  if (row.childCount !== header.childCount || !row.children.every(isEmptyCell)) return false;
  insertEmptyParagraph(tr, $caret.after(-3));
  tr.delete($caret.before(-2), $caret.after(-2));
  return true;
};

/** In Markdown mode Enter breaks the line, because a second paragraph would need an HTML table. */
export function enterInCell(host: Host): Edit {
  return (tr) => {
    const { markdownMode, typingShortcuts } = host.settings;
    if (!markdownMode || !(tr.selection instanceof CellSelection || isInCellText(tr.selection.$from))) return false;
    if (leaveTable(tr) || (typingShortcuts && fillTypedRow(tr))) return true;
    clearSelection(tr);
    tr.replaceSelectionWith(nodes.hard_break.create());
    return true;
  };
}
