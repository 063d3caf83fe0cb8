import type { Node } from "prosemirror-model";
import { sharedChildren } from "./long-fragments";
import { isLocked } from "./regions";
import { nodes } from "./schema";

/** The children that only one of the nodes has. Unchanged nodes are the same objects, so this compares no content. */
function notShared(before: Node, after: Node): [removed: Node[], added: Node[]] {
  const { start, end } = sharedChildren(before.content, after.content);
  // One node can stand in several places, as after a drag that copies.
  const uses = new Map<Node, number>();
  const old = before.children.slice(start, before.childCount - end);
  for (const node of old) uses.set(node, (uses.get(node) ?? 0) + 1);
  const takeUse = (node: Node): boolean => {
    const left = uses.get(node) ?? 0;
    if (left) uses.set(node, left - 1);
    return left > 0;
  };
  const added = after.children.slice(start, after.childCount - end).filter((node) => !takeUse(node));
  return [old.filter(takeUse), added];
}

export interface Difference {
  removed: Node[];
  added: Node[];
  /** The ancestors of the added nodes in the later document, outermost first. */
  ancestors: Node[];
}

/**
 * The blocks, items and rows in which two documents differ, so that a total can be updated without reading the rest. If
 * the only changed child is a list, table or other container, it looks inside that.
 */
export function difference(before: Node, after: Node, ancestors: Node[] = []): Difference {
  const [removed, added] = notShared(before, after);
  const [old, now] = [removed[0], added[0]];
  const isOneContainer =
    removed.length === 1 &&
    added.length === 1 &&
    old &&
    now?.sameMarkup(old) &&
    !now.isTextblock &&
    !now.isLeaf &&
    now.type !== nodes.table_row &&
    !isLocked(now);
  return isOneContainer && now ? difference(old, now, [...ancestors, now]) : { removed, added, ancestors };
}

/** Whether the changed nodes are larger than the later document, so that measuring all of that is faster. */
export function isLargerThan({ removed, added }: Difference, after: Node): boolean {
  return removed.concat(added).reduce((size, node) => size + node.nodeSize, 0) > after.content.size;
}
