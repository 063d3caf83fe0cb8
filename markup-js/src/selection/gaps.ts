import { GapCursor, gapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import type { Plugin } from "prosemirror-state";
import { is } from "../markdown/specs";
import { isRegion } from "../regions/ranges";

const gaps = GapCursor as unknown as { valid: ($pos: ResolvedPos) => boolean };
const { valid } = gaps;

/** Text must not come between a form's fields, or before front matter. The library has no option for this. */
export function gapCarets(): Plugin {
  gaps.valid = ($pos) =>
    valid($pos) &&
    !is("front-matter", $pos.nodeAfter) &&
    !($pos.depth === 0 && [$pos.nodeBefore, $pos.nodeAfter].every((node) => !node || isRegion(node)));
  return gapCursor();
}
