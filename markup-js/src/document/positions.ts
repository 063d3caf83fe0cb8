import type { Node, ResolvedPos } from "prosemirror-model";
import { type Selection, TextSelection } from "prosemirror-state";

export interface Range {
  from: number;
  to: number;
}

/** Backward or forward in the document. */
export type Direction = -1 | 1;

export type Side = "left" | "right";

export function caretOf({ selection }: { selection: Selection }): ResolvedPos | null {
  return selection instanceof TextSelection ? selection.$cursor : null;
}

/** A paragraph with no direction has the page's. Code always runs from the left. */
export function isRightToLeft(block: Node): boolean {
  return !block.type.spec.code && ((block.attrs.dir as string | null | undefined) ?? document.dir) === "rtl";
}

export function directionOf(side: Side, { parent }: ResolvedPos): Direction {
  return (side === "left") === isRightToLeft(parent) ? 1 : -1;
}

/** The position before or after the text block that a position is in. One between blocks stays where it is. */
export function outsideBlock($pos: ResolvedPos, direction: Direction): ResolvedPos {
  return $pos.parent.isTextblock ? $pos.doc.resolve(direction < 0 ? $pos.before() : $pos.after()) : $pos;
}

/** The depth of the innermost ancestor that matches, or 0. */
export function depthOf($pos: ResolvedPos, matches: (node: Node) => boolean): number {
  let depth = $pos.depth;
  while (depth > 0 && !matches($pos.node(depth))) depth--;
  return depth;
}

/** Visits the paragraphs, headings and code blocks that overlap a range. */
export function eachTextblock(doc: Node, from: number, to: number, visit: (block: Node, pos: number) => void): void {
  doc.nodesBetween(Math.max(0, from), Math.min(to, doc.content.size), (node, pos) => {
    if (node.isTextblock) visit(node, pos);
    return !node.isTextblock;
  });
}
