import type { Node } from "prosemirror-model";
import type { NodeView, ViewMutationRecord } from "prosemirror-view";
import { isUnstyled, layoutOf } from "../../document/layout";
import { drawLayoutOn } from "../../drawing/layout";
import { cellWidthsOf } from "./shares";
import { borderClass, borderOf } from "./specs";
import { fitted, widthsOf } from "./widths";

/** In a table with no widths, the columns are equal, and it scrolls when they would be narrower than this. */
const EQUAL_COLUMN_MIN_WIDTH = 56;

const views = new WeakMap<object, TableView>();

export function tableViewOf(dom: object | null): TableView | undefined {
  return dom ? views.get(dom) : undefined;
}

/** Draws a table with its border class, and with its columns fitted to the room that it has. */
export class TableView implements NodeView {
  readonly dom = Object.assign(document.createElement("div"), { className: "tableWrapper" });
  private readonly table = this.dom.appendChild(document.createElement("table"));
  private readonly columns = this.table.appendChild(document.createElement("colgroup"));
  readonly contentDOM = this.table.appendChild(document.createElement("tbody"));
  private widths: number[] = [];
  private observer: ResizeObserver | undefined;
  private knownRoom = Infinity;
  /** What the table was last drawn with, beside its widths in pixels. */
  private layout = "";

  constructor(private node: Node) {
    views.set(this.dom, this);
    this.update(node);
  }

  update(node: Node): boolean {
    if (node.type !== this.node.type) return false;
    this.node = node;
    const [name, widths] = [borderClass(borderOf(node)), widthsOf(node)];
    if (this.table.className !== name) this.table.className = name;
    const layout = `${node.attrs.layout as string} ${this.shares().join()}`;
    if (widths.join() === this.widths.join() && layout === this.layout) return true;
    this.layout = layout;
    const { float, width = "" } = layoutOf(node);
    // Beside a float, a box that scrolls is narrower than the page, and a percentage would be of that.
    const isPartOfPage = /^\d\d?(\.\d+)?%$/.test(width);
    this.dom.style.overflow = isPartOfPage ? "visible" : "";
    // As in a browser, a table that fills the line starts below a float.
    this.dom.style.clear = width || float || isUnstyled(node) ? "" : "both";
    this.dom.classList.toggle("markup-unwrapped", isUnstyled(node) || !!float);
    this.dom.classList.toggle("markup-own-space", "margin-bottom" in layoutOf(node));
    this.widths = widths;
    if (widths.some(Boolean)) this.followRoom();
    this.preview(null);
    return true;
  }

  ignoreMutation({ type, target }: ViewMutationRecord): boolean {
    return (
      type !== "selection" &&
      (target === this.table || (type === "attributes" && target === this.dom) || this.columns.contains(target))
    );
  }

  destroy(): void {
    this.observer?.disconnect();
  }

  /** The outer lines take a pixel beyond the columns. */
  room(): number {
    return this.dom.clientWidth - 1;
  }

  drawnWidths(): number[] {
    const { widths } = this;
    if (widths.some(Boolean)) return fitted(widths, this.room());
    const fullRow = [...this.contentDOM.rows].find(({ cells }) => cells.length === widths.length);
    if (this.node.attrs.layout && fullRow) return [...fullRow.cells].map((cell) => cell.getBoundingClientRect().width);
    return widths.map(() => (this.table.getBoundingClientRect().width - 1) / widths.length);
  }

  /** A fixed table takes widths only from its first row, which may be merged. */
  private shares(): string[] {
    return this.node.attrs.layout && !isUnstyled(this.node) ? cellWidthsOf(this.node) : [];
  }

  /** Draws these widths, or with null the table's own. */
  preview(dragged: readonly number[] | null): void {
    const { widths, columns, table } = this;
    const isFitted = widths.every(Boolean) || (widths.some(Boolean) && this.knownRoom < Infinity);
    const drawn = dragged ?? (isFitted ? fitted(widths, this.knownRoom) : widths);
    const shares = this.shares();
    const total = drawn.reduce((all, each) => all + each, 0);
    columns.replaceChildren(
      ...drawn.map((width, index) => {
        const column = document.createElement("col");
        // Paper has another width, and nothing runs while a page is laid out for it.
        if (width) column.style.cssText = `width: ${width}px; --share: ${(100 * width) / total}%`;
        else if (shares[index]) column.style.cssText = `width: ${shares[index]}; --share: ${shares[index]}`;
        return column;
      }),
    );
    drawLayoutOn(table, layoutOf(this.node));
    if (drawn.every(Boolean)) table.style.width = `${total}px`;
    if (dragged && isUnstyled(this.node)) table.style.tableLayout = "fixed";
    if (!total && !this.node.attrs.layout) table.style.minWidth = `${drawn.length * EQUAL_COLUMN_MIN_WIDTH}px`;
  }

  private followRoom(): void {
    if (this.observer) return;
    this.observer = new ResizeObserver(() => {
      if (this.room() === this.knownRoom || this.room() <= 0) return;
      this.knownRoom = this.room();
      this.preview(null);
    });
    this.observer.observe(this.dom);
  }
}
