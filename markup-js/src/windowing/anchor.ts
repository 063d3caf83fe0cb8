import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { offsetOfChild, shownDocument } from "./internals";
import { gapOf, isPartial } from "./projection";

/** A block, and how far below the top of the view it is to stay. */
export interface Anchor {
  pos: number;
  top: number;
}

function boundsAt(view: EditorView, pos: number): DOMRect | undefined {
  const dom = view.nodeDOM(pos);
  return dom instanceof Element ? dom.getBoundingClientRect() : undefined;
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
  const gap = gapOf(first);
  if (!gap) {
    const isLong = isPartial(first) || (!first.inlineContent && first.childCount > longAbove);
    return isLong && bounds.top < 0 ? findAnchor(view, longAbove, first, pos + 1) : { pos, top: bounds.top };
  }
  // A drawn block further down in the view is a truer anchor than a guess, as at the document's end.
  const below = bounds.bottom < window.innerHeight ? boundsAt(view, pos + first.nodeSize) : undefined;
  if (below) return { pos: pos + first.nodeSize, top: below.top };
  const index = gap.from + Math.floor(((gap.to - gap.from) * Math.max(0, -bounds.top)) / bounds.height);
  return { pos: start + offsetOfChild(view.state.doc.resolve(start).parent, index), top: 0 };
}

/** How far the anchor has been pushed down. */
export function driftOf(view: EditorView, { pos, top }: Anchor): number {
  const $pos = view.state.doc.resolve(Math.min(pos, view.state.doc.content.size));
  const bounds = boundsAt(view, $pos.parent.isTextblock ? $pos.before() : $pos.pos);
  return Math.round((bounds?.top ?? top) - top);
}
