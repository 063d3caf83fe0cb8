import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { hasLines } from "../../windowing/code-lines";
import { shownDocument } from "../../windowing/internals";
import { isBelow, type Rect, rectBetween } from "./geometry";
import { type Block, lastAtMost, type ReaderText } from "./text";

/** For each block that was measured: its size then, and where its lines start, counted from its own start. */
const measured = new WeakMap<Node, { size: string; starts: number[] }>();

/** The offsets at which lines start, as they are drawn. A paragraph that windowing has left out counts as not wrapped. */
export class Lines {
  private readonly starts: number[] = [];
  private readonly drawn = new Set<number>();

  constructor(
    private readonly view: EditorView,
    private readonly text: ReaderText,
  ) {
    shownDocument(view).descendants((node, pos) => {
      if (node.isTextblock) this.drawn.add(pos + 1);
      else if (node.isLeaf && node.type.schema === view.state.schema) this.drawn.add(pos);
      return !node.isTextblock;
    });
    for (const block of text.blocks) for (const start of this.startsIn(block)) this.starts.push(block.offset + start);
  }

  indexAt(offset: number): number | null {
    return offset > this.text.length ? null : lastAtMost(this.starts, (start) => start, offset);
  }

  /** As in a TextArea, a line includes its line end. */
  line(index: number): { start: number; end: number } | null {
    const start = this.starts[index];
    return start === undefined ? null : { start, end: this.starts[index + 1] ?? this.text.length };
  }

  /** A box for each drawn line of the text between two offsets. */
  rects(start: number, end: number): Rect[] {
    const { view, text } = this;
    const rects: Rect[] = [];
    const last = this.indexAt(Math.min(Math.max(start, end - 1), text.length)) ?? -1;
    for (let index = this.indexAt(start) ?? Infinity, line; index <= last && (line = this.line(index)); index++) {
      const block = text.blockAt(line.start);
      if (!block || !this.drawn.has(block.pos)) continue;
      const from = text.positionAt(Math.max(start, line.start), -1);
      const to = text.positionAt(Math.min(end, line.end, block.offset + block.length), 1);
      rects.push((from < to ? rectBetween(view, from, to) : null) ?? view.coordsAtPos(from));
    }
    return rects;
  }

  private startsIn(block: Block): number[] {
    const { node, pos } = block;
    const element = node.isTextblock && !hasLines(node) && this.drawn.has(pos) && this.view.nodeDOM(pos - 1);
    if (!(element instanceof HTMLElement)) return unwrappedStarts(block);
    const size = `${element.offsetWidth} ${element.offsetHeight} ${block.length}`;
    const known = measured.get(node);
    if (known?.size === size) return known.starts;
    const starts = unwrappedStarts(block).flatMap((start, index, all) => [
      start,
      ...this.wrapsBetween(block.offset + start, block.offset + (all[index + 1] ?? block.length + 1) - 1).map(
        (offset) => offset - block.offset,
      ),
    ]);
    measured.set(node, { size, starts });
    return starts;
  }

  /** Searches by halves for the first character of each further line. */
  private wrapsBetween(start: number, end: number): number[] {
    const { view, text } = this;
    // A character is on the line where it ends.
    const rectOf = (pos: number): Rect => view.coordsAtPos(pos + 1, -1);
    const last = text.positionAt(end, 1) - 1;
    const wraps: number[] = [];
    for (let first = text.positionAt(start, -1); first < last;) {
      const line = rectOf(first);
      if (!isBelow(rectOf(last), line)) break;
      let next = last;
      while (next - first > 1) {
        const middle = (first + next) >> 1;
        if (isBelow(rectOf(middle), line)) next = middle;
        else first = middle;
      }
      wraps.push(text.offsetAt((first = next)));
    }
    return wraps;
  }
}

function unwrappedStarts({ parts }: Block): number[] {
  const starts = [0];
  let offset = 0;
  for (const part of parts) {
    for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) starts.push(offset + at + 1);
    offset += part.length;
  }
  return starts;
}
