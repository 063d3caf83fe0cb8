import type { Node } from "prosemirror-model";
import type { Plugin } from "prosemirror-state";
import { columnResizing, tableEditing, TableView } from "prosemirror-tables";
import { isPlainTyping } from "../document/edit";

const UNSIZED_CELL_MIN_WIDTH = 56;

/** The library's table view, which knows nothing of the border class. */
export class BorderedTableView extends TableView {
  constructor(node: Node) {
    super(node, UNSIZED_CELL_MIN_WIDTH);
    this.showBorder(node);
  }

  override update(node: Node): boolean {
    if (!super.update(node)) return false;
    this.showBorder(node);
    return true;
  }

  private showBorder(node: Node): void {
    this.table.className = `bordered-table-${(node.attrs.border as string | null) ?? "cell"}`;
  }
}

export function resizableColumns(): Plugin {
  return columnResizing({ View: null, cellMinWidth: 32, defaultCellMinWidth: UNSIZED_CELL_MIN_WIDTH });
}

/** The library looks through all top-level blocks for broken tables after each edit, though typing cannot break one. */
export function cellEditing(): Plugin {
  const plugin = tableEditing();
  const { appendTransaction } = plugin.spec;
  plugin.spec.appendTransaction = (transactions, ...states) =>
    transactions.every(isPlainTyping) ? null : appendTransaction?.(transactions, ...states);
  return plugin;
}
