import type { Node, ResolvedPos } from "prosemirror-model";
import type { ElementAttrs } from "./elements";
import { nodes } from "./schema";

export function isRegion(node: Node | null | undefined): boolean {
  return node?.type === nodes.region;
}

export function regionId(region: Node): string {
  return (region.attrs as ElementAttrs).html.id ?? "";
}

export function isLocked(node: Node | null | undefined): boolean {
  return isRegion(node) && "data-locked" in (node?.attrs as ElementAttrs).html;
}

/** Regions stand only at the top of the document. */
export function regionAround($pos: ResolvedPos): Node | null {
  return $pos.depth > 0 && isRegion($pos.node(1)) ? $pos.node(1) : null;
}

export function regionsBetween(doc: Node, from: number, to: number): { region: Node; pos: number }[] {
  const found: { region: Node; pos: number }[] = [];
  doc.nodesBetween(from, to, (region, pos) => {
    if (isRegion(region)) found.push({ region, pos });
    return false;
  });
  return found;
}
