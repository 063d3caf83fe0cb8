import type { Node, ResolvedPos } from "prosemirror-model";
import { entersFootnote } from "../../document/footnotes";
import { isCell, isList } from "../../document/nodes";
import { depthOf } from "../../document/positions";
import { isLocked, isRegion, regionAround } from "../../document/regions";
import { nodes } from "../../document/schema";
import { rowGroup } from "../tables/rows";
import { isFixed, type Siblings } from "./move";

function cellAt($pos: ResolvedPos, depth = $pos.depth): number {
  const $in = $pos.doc.resolve($pos.start(depth));
  return $in.start(depthOf($in, isCell));
}

/** Rows stay in their table, nothing enters or leaves a cell, and nothing enters a note. Only items go between items. */
function takes($at: ResolvedPos, depth: number, { $from }: Siblings): boolean {
  const parent: Node = $at.node(depth);
  if ($from.parent.type === nodes.table) return $at.start(depth) === $from.start();
  if (cellAt($at, depth) !== cellAt($from)) return false;
  if (entersFootnote($from, $at.doc.resolve($at.start(depth)))) return false;
  if (isList(parent)) return isList($from.parent);
  return (
    depth === 0 ||
    isRegion(parent) ||
    isCell(parent) ||
    parent.type === nodes.blockquote ||
    parent.type === nodes.container
  );
}

/** The block or rows at a position that what is being moved could go before or after. */
export function dropNeighbour($at: ResolvedPos, moved: Siblings): { from: number; to: number } | null {
  if (isLocked(regionAround($at))) return null;
  for (let depth = $at.depth; depth >= 0; depth--) {
    if (!takes($at, depth, moved)) continue;
    const parent = $at.node(depth);
    const index = Math.min($at.index(depth), parent.childCount - 1);
    const run = parent.type === nodes.table ? rowGroup(parent, index, index + 1) : { first: index, end: index + 1 };
    if (!run || isFixed(parent.child(index))) return null;
    return { from: $at.posAtIndex(run.first, depth), to: $at.posAtIndex(run.end, depth) };
  }
  return null;
}
