import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { speedUpLongFragments } from "../document/long-fragments";
import { isPlainTyping } from "../document/transactions";
import type { Host } from "../host/messages";
import { catchUpWithSelection } from "../host/webview";
import { type Anchor, driftOf, findAnchor } from "./anchor";
import { drawInstead, shownDocument } from "./internals";
import { isPartial, project } from "./projection";
import { ScrollCompensator } from "./scroll-compensator";

speedUpLongFragments();

/** No block is lower than this, so the count of blocks that can fill the view follows from it. */
const LOWEST_BLOCK = 20;

/**
 * Of a long document, list, table or code block, draws only the parts near the view, near both ends of the selection, and at its
 * ends. WebKit's cost for a key follows the number of children in an element, however small or hidden they are.
 *
 * This class is the seam: the state always holds the whole document, and positions mean the same in what is drawn.
 */
export class Windowing {
  /** The position of the block at the top of the view. */
  private viewPos = 0;
  private last: { state: EditorState; key: string; drawn: Node } | undefined;
  private view: EditorView | undefined;
  private readonly compensator = new ScrollCompensator();
  /** Reading the window's height forces a layout, so it is kept. */
  private blocksPerPage = 0;

  constructor(private readonly host: Host) {
    this.measurePage();
  }

  attach(view: EditorView, substitute: (node: Node) => Node): void {
    this.view = view;
    drawInstead(view, () => this.drawn(view.state), substitute, isPartial);
  }

  /** The document as it is drawn. */
  drawn(state: EditorState): Node {
    const [most, page] = [this.mostChildren(), this.blocksPerPage];
    const key = `${most} ${page} ${this.viewPos}`;
    if (this.last?.state === state && this.last.key === key) return this.last.drawn;
    const drawn = project(state.doc, most, [
      { pos: this.viewPos, before: page, after: 2 * page },
      // Page Up and Page Down move the caret within what is drawn.
      { pos: state.selection.head, before: page, after: page },
      { pos: state.selection.anchor, before: 1, after: 1 },
    ]);
    this.last = { state, key, drawn };
    return drawn;
  }

  /** Shows a state, so that what is in view stays where it is. */
  update(state: EditorState, transactions: readonly Transaction[]): void {
    const view = this.attached();
    const map = (pos: number): number => transactions.reduce((mapped, tr) => tr.mapping.map(mapped, -1), pos);
    const isTyping = transactions.length > 0 && transactions.every(isPlainTyping);
    const mayShift = !isTyping && (isPartial(shownDocument(view)) || isPartial(this.drawn(state)));
    const anchor = mayShift && window.scrollY > 0 ? this.anchor() : null;
    this.viewPos = map(anchor?.pos ?? this.viewPos);
    view.updateState(state);
    const drift = anchor ? driftOf(view, { ...anchor, pos: this.viewPos }) : 0;
    if (drift) this.compensator.scrollBy(drift);
  }

  /** Shows another document from its start. */
  restart(state: EditorState): void {
    this.viewPos = 0;
    this.compensator.scrollBy(0);
    this.attached().updateState(state);
  }

  /** Draws what has been scrolled to, or what a larger view needs. */
  follow(): void {
    const view = this.attached();
    this.measurePage();
    if (!isPartial(shownDocument(view))) return;
    // Drawing puts the state's selection back, which must then be the one that a key or drag has just made.
    catchUpWithSelection();
    const anchor = this.anchor();
    if (!anchor) return;
    this.viewPos = anchor.pos;
    if (this.drawn(view.state).eq(shownDocument(view))) return;
    view.updateState(view.state);
    this.compensator.absorb(driftOf(view, anchor));
  }

  private attached(): EditorView {
    if (!this.view) throw new Error("Windowing has no view yet");
    return this.view;
  }

  private anchor(): Anchor | null {
    return findAnchor(this.attached(), this.blocksPerPage);
  }

  private mostChildren(): number {
    const { windowAbove, sizeToContent } = this.host.settings;
    return windowAbove === null || sizeToContent ? Infinity : windowAbove;
  }

  private measurePage(): void {
    this.blocksPerPage = Math.ceil(Math.max(window.innerHeight, 200) / LOWEST_BLOCK);
  }
}
