import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { speedUpLongFragments } from "../document/long-fragments";
import { isPlainTyping } from "../document/transactions";
import type { Host } from "../host/messages";
import { flushSelection } from "../host/webview";
import { type Anchor, findAnchor, shiftOf } from "./anchor";
import { drawProjection, shownDocument, type Substitution } from "./internals";
import { isProjected, project } from "./projection";
import { ScrollCompensator } from "./scroll-compensator";

speedUpLongFragments();

/** The least height of a block in pixels, which bounds how many blocks can be in view. */
const MIN_BLOCK_HEIGHT = 20;

/**
 * Draws only part of a long document, list, table or code block: what is near the view, near either end of the
 * selection, and the first and last child. WebKit's time for a key grows with the number of children of an element,
 * even hidden ones.
 *
 * Each run of hidden children is replaced by a spacer, a leaf node of the same size. For 1,000 paragraphs of size 10,
 * with the view and the caret near paragraph 500:
 *
 *   the state has   p0  p1 ... p449         p450 ... p599  p600 ... p998       p999
 *   the view gets   p0  spacer, size 4490   p450 ... p599  spacer, size 3990   p999
 *
 * Paragraph 450 starts at position 4500 in both. So commands, plugins and the history work on the whole document, and
 * need not know about windowing.
 */
export class Windowing {
  /** The position of the block at the top of the view. */
  private viewPos = 0;
  private last: { state: EditorState; key: string; drawn: Node } | undefined;
  private view: EditorView | undefined;
  private readonly compensator = new ScrollCompensator();
  /** Reading the window's height forces a layout, so it is kept. */
  private blocksPerViewport = 0;

  constructor(private readonly host: Host) {
    this.measurePage();
  }

  attach(view: EditorView, substitution: Substitution): void {
    this.view = view;
    drawProjection(view, () => this.drawn(view.state), substitution, isProjected);
  }

  /** The document as it is drawn. */
  drawn(state: EditorState): Node {
    const [maxChildren, page] = [this.maxChildren(), this.blocksPerViewport];
    const key = `${maxChildren} ${page} ${this.viewPos}`;
    if (this.last?.state === state && this.last.key === key) return this.last.drawn;
    const drawn = project(state.doc, maxChildren, [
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
    const mayShift = !isTyping && (isProjected(shownDocument(view)) || isProjected(this.drawn(state)));
    const anchor = mayShift && window.scrollY > 0 ? this.anchor() : null;
    this.viewPos = map(anchor?.pos ?? this.viewPos);
    view.updateState(state);
    const shift = anchor ? shiftOf(view, { ...anchor, pos: this.viewPos }) : 0;
    if (shift) this.compensator.scrollBy(shift);
  }

  /** Shows another document from its start. */
  restart(state: EditorState): void {
    this.viewPos = 0;
    this.compensator.scrollBy(0);
    this.attached().updateState(state);
  }

  /** Draws what has been scrolled to, or what a larger view needs. */
  followScroll(): void {
    const view = this.attached();
    this.measurePage();
    if (!isProjected(shownDocument(view))) return;
    // Redrawing restores the state's selection, so the state must first have the one that a key or drag just made.
    flushSelection();
    const anchor = this.anchor();
    if (!anchor) return;
    this.viewPos = anchor.pos;
    if (this.drawn(view.state).eq(shownDocument(view))) return;
    view.updateState(view.state);
    this.compensator.absorb(shiftOf(view, anchor));
  }

  private attached(): EditorView {
    if (!this.view) throw new Error("Windowing has no view yet");
    return this.view;
  }

  private anchor(): Anchor | null {
    return findAnchor(this.attached(), this.blocksPerViewport);
  }

  private maxChildren(): number {
    const { windowAbove, sizeToContent } = this.host.settings;
    return windowAbove === null || sizeToContent ? Infinity : windowAbove;
  }

  private measurePage(): void {
    this.blocksPerViewport = Math.ceil(Math.max(window.innerHeight, 200) / MIN_BLOCK_HEIGHT);
  }
}
