// The library finds the border under the pointer and marks it. The drag is ours, since the library's moves other borders too.
import type { Node } from "prosemirror-model";
import type { Plugin } from "prosemirror-state";
import { columnResizing, columnResizingPluginKey, TableMap } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import { isUnstyled, layoutOf, percentOf, withLayout, writeLength } from "../../document/layout";
import { rearrange } from "../../editing/restructure";
import { asStep } from "../../editing/undo-steps";
import type { Host } from "../../host/messages";
import { ESCAPE, OUTSIDE } from "../../host/webview";
import { selectedCells } from "./commands";
import { asShares, withColumnWidths } from "./shares";
import { tableViewOf } from "./view";
import { rounded, sum, withBorderMoved, withColumnWidened, withWidths } from "./widths";

/** How far beyond a table its last border can be grabbed, in pixels. */
const REACH = 4;

/** The library looks for a border only from within a cell. It reads no more of the event than this. */
function fromWithin(event: MouseEvent): MouseEvent {
  const isInCell = (target: unknown): boolean => target instanceof Element && target.closest("td, th") !== null;
  if (isInCell(event.target) || event.buttons) return event;
  const [clientX, { clientY }] = [event.clientX - REACH, event];
  const target = document.elementFromPoint(clientX, clientY);
  return isInCell(target) ? ({ target, clientX, clientY } as unknown as MouseEvent) : event;
}

/** A table whose own width has not been dragged keeps it. */
function withShares(table: Node, pixels: readonly number[], start: readonly number[], room: number): Node {
  const old = layoutOf(table).width;
  const isInPixels = old ? !percentOf(old) : isUnstyled(table);
  const width = isInPixels
    ? writeLength(sum(pixels), "px")
    : writeLength(Math.min(100, Math.round((100 * sum(pixels)) / room)), "%");
  return withColumnWidths(old && sum(pixels) === sum(start) ? table : withLayout(table, { width }), asShares(pixels));
}

function resized(table: Node, pixels: readonly number[], start: readonly number[], room: number, host: Host): Node {
  return host.settings.layout || table.attrs.layout
    ? withShares(table, pixels, start, room)
    : withWidths(table, pixels);
}

/** Changes the width of the selection's last column as a drag of its border would. */
export function widenColumn(view: EditorView, pixels: number, host: Host): void {
  const cells = selectedCells(view.state);
  const drawing = cells && tableViewOf(view.nodeDOM(cells.tableStart - 1));
  if (!view.editable || !cells || !drawing) return;
  const { table, tableStart, right } = cells;
  const start = rounded(drawing.drawnWidths());
  const widths = withColumnWidened(start, right - 1, pixels, drawing.room());
  if (widths.join() === start.join()) return;
  const { tr } = view.state;
  rearrange(tr, [
    { from: tableStart - 1, before: [table], after: [resized(table, widths, start, drawing.room(), host)] },
  ]);
  view.dispatch(asStep(tr, "whole").scrollIntoView());
}

/** The cells that lay out a mail have no room around their text, where a click must place the caret. */
function isInLayoutCell({ target }: MouseEvent): boolean {
  const cell = target instanceof Element ? target.closest<HTMLElement>("td, th") : null;
  return (
    !!cell?.closest("table")?.matches('.bordered-table-none[style*="table-layout"]') &&
    !cell.style.borderLeftWidth &&
    !cell.style.borderRightWidth
  );
}

function startDrag(view: EditorView, press: MouseEvent, host: Host): boolean {
  const handle = columnResizingPluginKey.getState(view.state)?.activeHandle ?? -1;
  if (!view.editable || handle < 0 || press.button !== 0) return false;
  const { doc } = view.state;
  const $cell = doc.resolve(handle);
  const [table, from] = [$cell.node(-1), $cell.before(-1)];
  const drawing = tableViewOf(view.nodeDOM(from));
  if (!drawing) return false;
  const column = TableMap.get(table).findCell(handle - from - 1).right - 1;
  const start = rounded(drawing.drawnWidths());
  let widths = start;
  const setDragging = (dragging: object | null): void =>
    view.dispatch(view.state.tr.setMeta(columnResizingPluginKey, { setDragging: dragging }));
  const finish = (): void => {
    window.removeEventListener("mousemove", move);
    window.removeEventListener("mouseup", finish);
    window.removeEventListener("keydown", cancel, true);
    drawing.preview(null);
    setDragging(null);
    const { tr } = view.state;
    if (tr.doc !== doc || widths[column] === start[column]) return;
    rearrange(tr, [{ from, before: [table], after: [resized(table, widths, start, drawing.room(), host)] }]);
    view.dispatch(asStep(tr, "whole"));
  };
  const move = ({ clientX, clientY, buttons }: MouseEvent): void => {
    if (clientY === OUTSIDE) return;
    if (!buttons) return finish();
    widths = withBorderMoved(start, column, clientX - press.clientX, drawing.room());
    drawing.preview(widths);
  };
  const cancel = (key: KeyboardEvent): void => {
    if (key.keyCode !== ESCAPE) return;
    key.preventDefault();
    key.stopPropagation();
    widths = start;
    finish();
  };
  setDragging({ startX: press.clientX, startWidth: start[column] });
  window.addEventListener("mousemove", move);
  window.addEventListener("mouseup", finish);
  window.addEventListener("keydown", cancel, true);
  press.preventDefault();
  return true;
}

/** Markdown has no column widths, so its mode has no drag. */
export function resizableColumns(host: Host): Plugin {
  const plugin = columnResizing({ View: null });
  const handlers = plugin.props.handleDOMEvents ?? {};
  const findBorder = handlers.mousemove?.bind(plugin);
  const leaveBorder = handlers.mouseleave?.bind(plugin);
  handlers.mousemove = (view, event) => {
    const within = fromWithin(event);
    return !host.settings.markdownMode && (isInLayoutCell(within) ? leaveBorder : findBorder)?.(view, within);
  };
  handlers.mousedown = (view, event) => !host.settings.markdownMode && startDrag(view, event, host);
  return plugin;
}
