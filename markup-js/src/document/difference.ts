import type { Node } from "prosemirror-model";
import { sharedChildren } from "./long-fragments";
import { isLocked } from "./regions";
import { nodes } from "./schema";

/** The children that one node has and the other lacks. Unchanged nodes are the same objects, so this compares no content. */
function notShared(before: Node, after: Node): [gone: Node[], came: Node[]] {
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
  const came = after.children.slice(start, after.childCount - end).filter((node) => !takeUse(node));
  return [old.filter(takeUse), came];
}

export interface Difference {
  gone: Node[];
  came: Node[];
  /** The nodes of the later document around what came, outermost first. */
  holders: Node[];
}

/**
 * The blocks, items and rows in which two documents differ, so that a total can follow an edit in the edit's time. It looks
 * into a list, table or the like that is the one child to have changed.
 */
export function difference(before: Node, after: Node, holders: Node[] = []): Difference {
  const [gone, came] = notShared(before, after);
  const [old, now] = [gone[0], came[0]];
  const isOneHolder =
    gone.length === 1 &&
    came.length === 1 &&
    old &&
    now?.sameMarkup(old) &&
    !now.isTextblock &&
    !now.isLeaf &&
    now.type !== nodes.table_row &&
    !isLocked(now);
  return isOneHolder && now ? difference(old, now, [...holders, now]) : { gone, came, holders };
}

/** Whether following a difference would take longer than looking at the whole of the later document. */
export function outweighs({ gone, came }: Difference, after: Node): boolean {
  return gone.concat(came).reduce((size, node) => size + node.nodeSize, 0) > after.content.size;
}
