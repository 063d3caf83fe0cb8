import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { offsetOfChild } from "../document/long-fragments";
import { hasLines, lineStarts } from "./code-lines";
import { shownDocument } from "./internals";
import { hiddenRangeOf, isProjected, originalOf } from "./projection";

/** A block, and how far below the top of the view it is to stay. */
export interface Anchor {
  pos: number;
  top: number;
  /** Whether it is a line of code instead. */
  isLine?: boolean;
}

function boundsAt(view: EditorView, pos: number): DOMRect | undefined {
  const dom = view.nodeDOM(pos);
  return dom instanceof Element ? dom.getBoundingClientRect() : undefined;
}

/** The first line in view of a block of code that starts above it. */
function lineAnchor(view: EditorView, shown: Node, start: number): Anchor {
  const whole = originalOf(shown);
  const startOf = (line: number): number => start + (lineStarts(whole)[line] ?? 0);
  const topOf = (line: number): number => view.coordsAtPos(startOf(line), 1).top;
  let [low, high] = [0, lineStarts(whole).length - 2];
  for (const gap of shown.children.flatMap((part) => hiddenRangeOf(part) ?? [])) {
    const { top = 0, bottom = 0 } = boundsAt(view, startOf(gap.from)) ?? {};
    if (top > 0) high = Math.min(high, gap.from - 1);
    else if (bottom < window.innerHeight) low = gap.to;
    else
      return {
        pos: startOf(gap.from + Math.floor(((gap.to - gap.from) * -top) / (bottom - top))),
        top: 0,
        isLine: true,
      };
  }
  const [first, last] = [topOf(low), topOf(high)];
  const line =
    first >= 0 || last <= first ? low : Math.min(high, low + Math.floor(((high - low) * -first) / (last - first)));
  return { pos: startOf(line), top: topOf(line), isLine: true };
}

/** The first block in view; in a spacer, the one that would be there. `longAbove` tells which nodes to look into. */
export function findAnchor(
  view: EditorView,
  longAbove: number,
  shown: Node = shownDocument(view),
  start = 0,
): Anchor | null {
  const starts: number[] = [];
  shown.forEach((_, offset) => starts.push(start + offset));
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((boundsAt(view, starts[middle] ?? 0)?.bottom ?? 0) <= 0) low = middle + 1;
    else high = middle;
  }
  const [first, pos] = [shown.child(low), starts[low] ?? 0];
  const bounds = boundsAt(view, pos);
  if (!bounds) return null;
  const gap = hiddenRangeOf(first);
  if (hasLines(first) && bounds.top < 0 && lineStarts(originalOf(first)).length > longAbove)
    return lineAnchor(view, first, pos + 1);
  if (!gap) {
    const isLong = isProjected(first) || (!first.inlineContent && first.childCount > longAbove);
    return isLong && bounds.top < 0 ? findAnchor(view, longAbove, first, pos + 1) : { pos, top: bounds.top };
  }
  // A drawn block lower in the view is a more exact anchor than an estimate within the spacer.
  const below = bounds.bottom < window.innerHeight ? boundsAt(view, pos + first.nodeSize) : undefined;
  if (below) return { pos: pos + first.nodeSize, top: below.top };
  const index = gap.from + Math.floor(((gap.to - gap.from) * Math.max(0, -bounds.top)) / bounds.height);
  return { pos: start + offsetOfChild(view.state.doc.resolve(start).parent, index), top: 0 };
}

/** How far the anchor has been pushed down. */
export function shiftOf(view: EditorView, { pos, top, isLine }: Anchor): number {
  const $pos = view.state.doc.resolve(Math.min(pos, view.state.doc.content.size));
  if (isLine) return Math.round(view.coordsAtPos($pos.pos, 1).top - top);
  const bounds = boundsAt(view, $pos.parent.isTextblock ? $pos.before() : $pos.pos);
  return Math.round((bounds?.top ?? top) - top);
}
