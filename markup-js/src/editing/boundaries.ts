import { GapCursor } from "prosemirror-gapcursor";
import type { Node, ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection } from "prosemirror-state";
import { isFootnote } from "../document/footnotes";
import { isFigure } from "../document/layout";
import { isCell, isCellOrRegion } from "../document/nodes";
import { depthOf, type Direction } from "../document/positions";
import { nodes } from "../document/schema";

export function isInCell($pos: ResolvedPos): boolean {
  return depthOf($pos, isCell) > 0;
}

/** Whether a position is in a paragraph of a cell, and not in a list, heading or other block that only HTML can have there. */
export function isInCellText($pos: ResolvedPos): boolean {
  return $pos.parent.type === nodes.paragraph && isCell($pos.node(-1));
}

/** Whether two positions are in the same cell, region, footnote or figure, or both outside any. */
export function sameScope($one: ResolvedPos, $other: ResolvedPos): boolean {
  const isScope = (node: Node): boolean => isCellOrRegion(node) || isFootnote(node) || isFigure(node);
  return $one.start(depthOf($one, isScope)) === $other.start(depthOf($other, isScope));
}

/**
 * If one end of a range is at the very start or end of a table that the other end is not in, moves it out of the table.
 * The range then holds all of the table, or none.
 */
export function outsideTable($end: ResolvedPos, $other: ResolvedPos): ResolvedPos {
  const { doc, pos } = $end;
  for (let depth = $end.sharedDepth($other.pos) + 1; depth < $end.depth; depth++) {
    if ($end.node(depth).type !== nodes.table) continue;
    const [$before, $after] = [doc.resolve($end.before(depth)), doc.resolve($end.after(depth))];
    const atStart = pos <= Selection.near($before, 1).from;
    const atEnd = pos >= Selection.near($after, -1).to;
    if (atStart && atEnd) return $other.pos < pos ? $before : $after;
    return atStart ? $before : atEnd ? $after : $end;
  }
  return $end;
}

/** Whether a caret can stand between blocks here. The library leaves this function out of its types. */
export function isGap($pos: ResolvedPos): boolean {
  return (GapCursor as unknown as { valid($pos: ResolvedPos): boolean }).valid($pos);
}

/** A caret for a place between blocks that does not enter a table, where the next deleting key would do harm. */
export function caretBeside($pos: ResolvedPos): Selection {
  for (const direction of [1, -1] satisfies Direction[]) {
    const found = Selection.findFrom($pos, direction);
    if (found instanceof TextSelection && sameScope(found.$head, $pos)) return found;
  }
  return isGap($pos) ? new GapCursor($pos) : Selection.near($pos);
}
