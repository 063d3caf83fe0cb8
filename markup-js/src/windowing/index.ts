import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isPlainTyping } from "../document/edit";
import type { Host } from "../host/messages";
import { catchUpWithSelection } from "../webview";
import { drawInstead, offsetOfChild, shownDocument, speedUpLongFragments } from "./internals";
import { type Gap, gapOf, project, type Run } from "./projection";
import { Slack } from "./slack";

speedUpLongFragments();

/** Guesses for the height of what is not drawn. They only shape the scroll bar. */
const PIXELS_PER_BLOCK = 22;
const PIXELS_PER_POSITION = 0.2;
/** WebView places things with single-precision numbers, which past this are no longer exact to the pixel. */
const HIGHEST_PAGE = 4_000_000;
/** No block is lower than this, so the count of blocks that can fill the view follows from it. */
const LOWEST_BLOCK = 20;

/** A block, and how far below the top of the view it is to stay. */
interface Anchor {
  pos: number;
  top: number;
}

function indexAt(doc: Node, pos: number): number {
  return Math.min(doc.resolve(Math.min(pos, doc.content.size)).index(0), doc.childCount - 1);
}

/**
 * In a long document, draws only the blocks near the view, near both ends of the selection, and at the document's ends.
 * WebKit's cost for a key follows the number of children in the editable element, however small or hidden they are.
 *
 * This class is the seam: the state always holds the whole document, and positions mean the same in what is drawn.
 */
export class Windowing {
  /** A position in the block at the top of the view. */
  private viewPos = 0;
  private last: { state: EditorState; viewPos: number; drawn: Node } | undefined;
  private view: EditorView | undefined;
  private readonly slack = new Slack();

  constructor(private readonly host: Host) {}

  attach(view: EditorView): void {
    this.view = view;
    drawInstead(view, () => this.drawn(view.state));
  }

  /** The document as it is drawn. */
  drawn(state: EditorState): Node {
    const { doc, selection } = state;
    if (!this.isOn(doc)) {
      this.last = undefined;
      return doc;
    }
    if (this.last?.state === state && this.last.viewPos === this.viewPos) return this.last.drawn;
    const page = this.blocksPerPage();
    const around = (pos: number, before: number, after: number): Run => {
      const index = indexAt(doc, pos);
      return { from: Math.max(0, index - before), to: index + after + 1 };
    };
    const top = around(this.viewPos, page, 2 * page);
    // Page Up and Page Down move the caret within what is drawn. Whole steps keep that still while the caret moves.
    const head = around(selection.head, page, page);
    const runs = [
      { from: 0, to: 1 },
      top,
      { from: head.from - (head.from % page), to: head.to - (head.to % page) + page },
      around(selection.anchor, 1, 1),
      { from: doc.childCount - 1, to: doc.childCount },
    ];
    const estimate = (blocks: number, size: number): number => blocks * PIXELS_PER_BLOCK + size * PIXELS_PER_POSITION;
    const scale = Math.min(1, HIGHEST_PAGE / Math.ceil(estimate(doc.childCount, doc.content.size) / 1e5) / 1e5);
    const heightOf = (gap: Gap): number => Math.ceil(scale * estimate(gap.to - gap.from, gap.size));
    const drawn = project(doc, runs, (index) => offsetOfChild(doc, index), heightOf);
    this.last = { state, viewPos: this.viewPos, drawn };
    return drawn;
  }

  /** Shows a state, so that what is in view stays where it is. */
  update(state: EditorState, transactions: readonly Transaction[]): void {
    const view = this.attached();
    const isTyping = transactions.length > 0 && transactions.every(isPlainTyping);
    const mayShift = !isTyping && (shownDocument(view) !== view.state.doc || this.isOn(state.doc));
    const anchor = mayShift ? this.anchor() : null;
    this.viewPos = transactions.reduce((pos, tr) => tr.mapping.map(pos, -1), anchor?.pos ?? this.viewPos);
    const atTop = anchor !== null && window.scrollY === 0;
    view.updateState(state);
    const drift = anchor && !atTop ? this.drift({ pos: this.viewPos, top: anchor.top }) : 0;
    if (drift) this.slack.scrollBy(drift);
  }

  /** Shows another document from its start. */
  restart(state: EditorState): void {
    this.viewPos = 0;
    this.slack.scrollBy(0);
    this.attached().updateState(state);
  }

  /** Draws what has been scrolled to. */
  follow(): void {
    const view = this.attached();
    const { doc } = view.state;
    if (!this.isOn(doc)) return;
    // Drawing puts the state's selection back, which must then be the one that a key or drag has just made.
    catchUpWithSelection();
    const anchor = this.anchor();
    if (!anchor || Math.abs(indexAt(doc, anchor.pos) - indexAt(doc, this.viewPos)) <= this.blocksPerPage() / 2) return;
    this.viewPos = anchor.pos;
    view.updateState(view.state);
    this.slack.absorb(this.drift(anchor));
  }

  private attached(): EditorView {
    if (!this.view) throw new Error("Windowing has no view yet");
    return this.view;
  }

  private isOn(doc: Node): boolean {
    const { windowAbove, sizeToContent } = this.host.settings;
    return windowAbove !== null && doc.childCount > windowAbove && !sizeToContent;
  }

  private blocksPerPage(): number {
    return Math.ceil(Math.max(window.innerHeight, 200) / LOWEST_BLOCK);
  }

  /** The first block in view; in a spacer, the one that would be there. */
  private anchor(): Anchor | null {
    const view = this.attached();
    const { doc } = view.state;
    const blocks = this.shownBlocks();
    let [low, high] = [0, blocks.length - 1];
    const boundsAt = (index: number): DOMRect | undefined =>
      (view.nodeDOM(blocks[index]?.pos ?? 0) as Element | null)?.getBoundingClientRect();
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((boundsAt(middle)?.bottom ?? 0) <= 0) low = middle + 1;
      else high = middle;
    }
    const [first, bounds] = [blocks[low], boundsAt(low)];
    if (!first || !bounds) return null;
    const gap = gapOf(first.node);
    if (!gap) return { pos: first.pos, top: bounds.top };
    // A drawn block further down in the view is a truer anchor than a guess, as at the document's end.
    const below = bounds.bottom < window.innerHeight ? boundsAt(low + 1) : undefined;
    if (below) return { pos: gap.start + gap.size, top: below.top };
    const index = gap.from + Math.floor(((gap.to - gap.from) * Math.max(0, -bounds.top)) / bounds.height);
    return { pos: offsetOfChild(doc, index), top: 0 };
  }

  private shownBlocks(): { node: Node; pos: number }[] {
    const blocks: { node: Node; pos: number }[] = [];
    shownDocument(this.attached()).forEach((node, pos) => blocks.push({ node, pos }));
    return blocks;
  }

  /** How far the anchor has been pushed down. */
  private drift({ pos, top }: Anchor): number {
    const view = this.attached();
    const block = view.nodeDOM(offsetOfChild(view.state.doc, indexAt(view.state.doc, pos))) as Element | null;
    return Math.round((block?.getBoundingClientRect().top ?? top) - top);
  }
}
