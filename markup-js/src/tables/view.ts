import type { Node } from "prosemirror-model";
import type { Plugin } from "prosemirror-state";
import { columnResizing, TableView } from "prosemirror-tables";

/** The library's table view, which knows nothing of the border class. */
class BorderedTableView extends TableView {
  constructor(node: Node, cellMinWidth: number) {
    super(node, cellMinWidth);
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
  return columnResizing({ View: BorderedTableView, cellMinWidth: 32, defaultCellMinWidth: 56 });
}
