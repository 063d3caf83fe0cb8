import { type Plugin, TextSelection } from "prosemirror-state";
import { fixTables, tableEditing, TableMap } from "prosemirror-tables";
import { nodes } from "../../document/schema";
import { changedBy, isPlainTyping } from "../../document/transactions";
import { asCells } from "./selection";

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
