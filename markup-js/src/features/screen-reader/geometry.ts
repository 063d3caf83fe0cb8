import type { EditorView } from "prosemirror-view";

export type Rect = Record<"left" | "top" | "right" | "bottom", number>;

/** Whether a box is on a later line than another. Lines may overlap a little, and a subscript is lower than its own line. */
export function isBelow(box: Rect, other: Rect): boolean {
  return box.top > (other.top + other.bottom) / 2 && (box.top + box.bottom) / 2 > other.bottom;
}

/** The box around what is between two positions on one line; null if nothing is drawn for it. */
export function rectBetween(view: EditorView, from: number, to: number): Rect | null {
  const [start, end, range] = [view.domAtPos(from, 1), view.domAtPos(to, -1), document.createRange()];
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  // A wrapped line's first letter also has an empty box at the end of the line above.
  const found = [...range.getClientRects()];
  const boxes = found.filter(({ width }) => width > 0);
  if (!boxes.length) return found.at(-1) ?? null;
  const all = (side: keyof Rect): number[] => boxes.map((box) => box[side]);
  return {
    left: Math.min(...all("left")),
    top: Math.min(...all("top")),
    right: Math.max(...all("right")),
    bottom: Math.max(...all("bottom")),
  };
}
