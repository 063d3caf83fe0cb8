import type { Node } from "prosemirror-model";
import { extensionName } from "./elements";
import { nodes } from "./schema";

export function isList(node: Node | null | undefined): boolean {
  return node?.type === nodes.bullet_list || node?.type === nodes.ordered_list;
}

export function isListOrQuote(node: Node): boolean {
  return isList(node) || node.type === nodes.blockquote;
}

export function isCell(node: Node): boolean {
  return node.type === nodes.table_cell || node.type === nodes.table_header;
}

export function isCode(node: Node | null | undefined): boolean {
  return node?.type === nodes.code_block;
}

/** A block that holds no blocks: a paragraph, heading, code block, rule or atom. */
export function isLeafBlock(node: Node): boolean {
  return node.isTextblock || (node.isBlock && node.isLeaf);
}

/** A block that list and indent commands move as a whole, without looking inside. */
export function isOpaqueBlock(node: Node): boolean {
  return isLeafBlock(node) || node.type === nodes.table || node.type === nodes.container || node.type === nodes.region;
}

/** A cell or region. Deleting never joins text across its boundary. */
export function isCellOrRegion(node: Node): boolean {
  return isCell(node) || node.type === nodes.region;
}

/** A cell, region or container. List and indent commands work within it, and ignore the lists and quotes around it. */
export function isListBoundary(node: Node): boolean {
  return isCellOrRegion(node) || node.type === nodes.container;
}

/** An image or an inline atom. */
export function isInlineObject(node: Node | null | undefined): boolean {
  return node?.type === nodes.image || node?.type === nodes.inline_atom;
}

/** The first or last opaque block within a block, which may be the block itself. */
export function edgeBlock(block: Node, side: -1 | 1): Node {
  const child = side < 0 ? block.firstChild : block.lastChild;
  return isOpaqueBlock(block) || !child ? block : edgeBlock(child, side);
}

/** Part of a block's text, with one character for each break, image and atom, so that an index in it is an offset. */
export function textOf(block: Node, from: number, to: number): string {
  return block.textBetween(from, to, null, (leaf) => (leaf.type === nodes.hard_break ? "\n" : "\ufffc"));
}

/** A place that a link can go to. */
export function isAnchor(node: Node | null | undefined): boolean {
  return node?.type === nodes.inline_atom && node.attrs.tag === "a" && !extensionName(node);
}
