import type { Node } from "prosemirror-model";
import { type Plugin, TextSelection } from "prosemirror-state";
import { columnResizing, fixTables, tableEditing, TableMap, TableView } from "prosemirror-tables";
import { nodes } from "../../document/schema";
import { changedBy, isPlainTyping } from "../../document/transactions";
import type { Host } from "../../host/messages";
import { asCells } from "./selection";
import { borderClass, borderOf } from "./specs";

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
    this.table.className = borderClass(borderOf(node));
  }
}

/** Markdown has no column widths, so in its mode the library hears nothing that would start a drag. */
export function resizableColumns(host: Host): Plugin {
  const plugin = columnResizing({ View: null, cellMinWidth: 32, defaultCellMinWidth: UNSIZED_CELL_MIN_WIDTH });
  const handlers = plugin.props.handleDOMEvents ?? {};
  for (const type of ["mousemove", "mousedown"] as const) {
    const handle = handlers[type]?.bind(plugin);
    handlers[type] = (view, event) => !host.settings.markdownMode && handle?.(view, event);
  }
  return plugin;
}

/**
 * The library's plugin with another check after each transaction. Its own looks for broken tables by comparing whole
 * documents, in quadratic time, and cuts short a selection that reaches into a table.
 */
export function cellEditing(): Plugin {
  const plugin = tableEditing();
  const { appendTransaction } = plugin.spec;
  plugin.spec.appendTransaction = (transactions, _, state) => {
    if (transactions.every(isPlainTyping)) return null;
    const changed = changedBy(transactions);
    let broken = false;
    if (changed) {
      state.doc.nodesBetween(changed.from, changed.to, (node) => {
        broken ||= node.type === nodes.table && TableMap.get(node).problems !== null;
        return !node.isTextblock;
      });
    }
    if (broken) return fixTables(state);
    // With no old state to compare, the library's function only makes cells of a selected row or table.
    if (!(state.selection instanceof TextSelection)) return appendTransaction?.(transactions, state, state);
    const cells = asCells(state.selection);
    return cells && state.tr.setSelection(cells);
  };
  return plugin;
}
