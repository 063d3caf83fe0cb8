import { type Plugin, TextSelection } from "prosemirror-state";
import { fixTables, tableEditing, TableMap } from "prosemirror-tables";
import { nodes } from "../../document/schema";
import { changedBy, isPlainTyping } from "../../document/transactions";
import { asCells } from "./selection";

/** Whether this is in a mail's layout, or directly in a cell with a table in it. Such a cell is more like a page than a value. */
function isInPageLikeCell(target: EventTarget | null): boolean {
  const cell = target instanceof Element ? target.closest("td, th") : null;
  return !!cell && (!!cell.querySelector("table") || !!cell.closest('table[style*="table-layout"]'));
}

/** The library would select all of such a cell for a triple click, or for a drag across or from the edge of a table within it. */
function leaveTextToTheMouse(plugin: Plugin): void {
  const { props } = plugin;
  const { handleTripleClick, handleDOMEvents } = props;
  props.handleTripleClick = (view, pos, event) =>
    !isInPageLikeCell(event.target) && handleTripleClick?.call(plugin, view, pos, event);
  props.handleDOMEvents = {
    ...handleDOMEvents,
    mousedown: (view, event) =>
      !isInPageLikeCell(event.target) && handleDOMEvents?.mousedown?.call(plugin, view, event),
  };
}

/**
 * The library's plugin with another check after each transaction. Its own looks for broken tables by comparing whole
 * documents, in quadratic time, and cuts short a selection that reaches into a table.
 */
export function cellEditing(): Plugin {
  const plugin = tableEditing();
  leaveTextToTheMouse(plugin);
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
