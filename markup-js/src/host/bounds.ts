import type { Bounds } from "./records";
import type { Settings } from "./settings";

/** A right-to-left control counts from its right edge, and the page within it is not mirrored. */
export function toControlBounds(
  { left, top, right, bottom }: Record<"left" | "top" | "right" | "bottom", number>,
  { placement, rightToLeft }: Settings,
): Bounds {
  const { x, y, zoom } = placement;
  const start = rightToLeft ? window.innerWidth - right : left;
  return { x: x + start * zoom, y: y + top * zoom, width: (right - left) * zoom, height: (bottom - top) * zoom };
}
