import { NodeSelection, Selection } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import { clustersOf } from "../../document/clusters";
import type { Host } from "../../host/messages";
import { describeFont } from "../../shaping/css-fonts";
import { shownDocument } from "../../windowing/internals";
import { select } from "../caret/commands";
import { rectBetween } from "./geometry";
import { Lines } from "./lines";
import { type Change, ReaderText } from "./text";

/** Answers a screen reader, in the offsets of the text that it gets. Nothing is worked out before it asks. */
export class Reader {
  private latest: ReaderText | undefined;
  private sent: ReaderText | undefined;
  private measured: { sameWhile: unknown[]; lines: Lines } | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {}

  text(): ReaderText {
    const [{ doc }, names] = [this.view.state, this.host.settings.objectNames];
    if (this.latest?.doc !== doc || this.latest.names !== names) this.latest = new ReaderText(doc, names, this.latest);
    return this.latest;
  }

  /** Since the last call, so that a key in a long document sends one block. */
  textChange(): Change {
    const change = this.text().changeFrom(this.sent);
    this.sent = this.text();
    return change;
  }

  lines(): Lines {
    const { view } = this;
    const sameWhile = [this.text(), shownDocument(view), view.dom.clientWidth, view.dom.scrollHeight];
    if (!this.measured?.sameWhile.every((value, index) => value === sameWhile[index]))
      this.measured = { sameWhile, lines: new Lines(view, this.text()) };
    return this.measured.lines;
  }

  selection(): { anchor: number; head: number } {
    const { selection } = this.view.state;
    const { ranges } = selection;
    const [anchor, head] =
      selection instanceof CellSelection
        ? [selection.$anchorCell.pos, selection.$headCell.pos]
        : [selection.anchor, selection.head];
    const start = this.text().offsetAt(Math.min(...ranges.map(({ $from }) => $from.pos)), 1);
    const end = Math.max(start, this.text().offsetAt(Math.max(...ranges.map(({ $to }) => $to.pos)), -1));
    return anchor <= head ? { anchor: start, head: end } : { anchor: end, head: start };
  }

  select(anchor: number, head: number): void {
    const { tr } = this.view.state;
    const side = anchor <= head ? 1 : -1;
    const from = this.text().positionAt(anchor, anchor <= head ? -1 : 1);
    const to = anchor === head ? from : this.text().positionAt(head, side);
    // A caret cannot be in the line that a rule is read as, and would be moved on to the next paragraph.
    if (from === to && this.text().blockAt(anchor)?.node.isLeaf)
      tr.setSelection(Selection.near(tr.doc.resolve(this.text().blockAt(anchor)?.pos ?? 0)));
    else select(from, to)(tr);
    this.view.dispatch(tr.scrollIntoView());
  }

  /** The offset of the character that is drawn at a point, and not that of the nearest place for a caret. */
  offsetAtPoint(left: number, top: number): number | null {
    const { view } = this;
    const pos = view.posAtCoords({ left, top })?.pos;
    if (pos === undefined) return null;
    const { nodeBefore, parent } = view.state.doc.resolve(pos);
    const size = clustersOf(nodeBefore?.text?.slice(-64) ?? "").at(-1)?.length ?? 1;
    const before = parent.isTextblock && nodeBefore ? rectBetween(view, pos - size, pos) : null;
    const isOnIt = before && before.left <= left && left < before.right;
    return this.text().offsetAt(isOnIt ? pos - size : pos);
  }

  reveal(offset: number): void {
    const { top, bottom } = this.view.coordsAtPos(this.text().positionAt(offset, -1));
    if (!this.host.settings.sizeToContent)
      window.scrollBy(0, Math.min(0, top) + Math.max(0, bottom - window.innerHeight));
  }

  font(): { family: string; size: number; bold: boolean; italic: boolean } {
    const { selection } = this.view.state;
    const isInText = selection.$head.parent.isTextblock && !(selection instanceof NodeSelection);
    const side = selection.empty && selection.$head.nodeBefore ? -1 : 1;
    const node = isInText ? this.view.domAtPos(selection.from, side).node : this.view.dom;
    const element = node instanceof Element ? node : (node.parentElement ?? this.view.dom);
    // Stand-ins have a made font.
    const style = getComputedStyle(
      element.closest(".markup-shaped, .markup-emoji, .markup-cjk")?.parentElement ?? element,
    );
    const { families, bold, italic } = describeFont(style);
    return { family: families[0]?.name ?? "", size: parseFloat(style.fontSize), bold, italic };
  }
}

const readers = new WeakMap<EditorView, Reader>();

export function attachReader(view: EditorView, host: Host): Reader {
  const reader = new Reader(view, host);
  readers.set(view, reader);
  return reader;
}

export function readerOf(view: EditorView | undefined): Reader | undefined {
  return view && readers.get(view);
}
