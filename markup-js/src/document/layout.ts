// A node's layout is the text of its style, as Java's `Layout` writes it: checked values, in alphabetical order.
import type { Node, ResolvedPos } from "prosemirror-model";
import { depthOf } from "./positions";
import { nodes } from "./schema";

/** Values by CSS property. In a change, an empty one takes its property away. */
export type Layout = Record<string, string>;

const DECLARATION = /([\w-]+): ((?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^;'"])+)/g;

/** A paragraph with these is a single-spaced line, and is saved as a `div`. */
export const NO_SPACING: Layout = { "margin-bottom": "0", "margin-top": "0" };

export const PAGE_CLASS = "markup-page";
export const GROUP_CLASS = "markup-group";

export const PAGE_BREAK = { tag: "div", html: { class: "markup-page-break", style: "page-break-after: always" } };

export function parseLayout(style: unknown): Layout {
  if (typeof style !== "string") return {};
  return Object.fromEntries([...style.matchAll(DECLARATION)].map(([, name = "", value = ""]) => [name, value]));
}

export function writeLayout(layout: Layout): string | null {
  const names = Object.keys(layout).filter((name) => layout[name]);
  return (
    names
      .sort()
      .map((name) => `${name}: ${layout[name]}`)
      .join("; ") || null
  );
}

export function layoutOf(node: Node | null | undefined): Layout {
  return parseLayout(node?.attrs.layout);
}

/** The value of a node's `layout` attribute after a change. */
export function changedLayout(node: Node, change: Layout): string | null {
  return writeLayout({ ...layoutOf(node), ...change });
}

export function withLayout(node: Node, change: Layout): Node {
  return node.type.create({ ...node.attrs, layout: changedLayout(node, change) }, node.content, node.marks);
}

/** The change that takes these properties away. */
export function without(...names: string[]): Layout {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

export function hasNoSpacing({ attrs }: Node): boolean {
  const style = attrs.layout as string | null | undefined;
  return !!style && /margin-bottom: 0(;|$)/.test(style) && /margin-top: 0(;|$)/.test(style);
}

/** A heading and a paragraph do not share their size and spacing. */
export function layoutForOtherStyle(block: Node): string | null {
  return changedLayout(block, without("font-size", "line-height", "margin-top", "margin-bottom"));
}

/** Whether a table has a browser's look where it states none, as a mail's do, and not the editor's. */
export function isUnstyled({ attrs }: Node): boolean {
  return (attrs.layout as string | null | undefined)?.includes("table-layout") ?? false;
}

/** Judged by the first and the last cell. One cell alone is a box. */
function hasOwnGrid({ firstChild, lastChild, childCount }: Node): boolean {
  const hasSeveralCells = childCount > 1 || (firstChild?.childCount ?? 0) > 1;
  return hasSeveralCells && [firstChild?.firstChild, lastChild?.lastChild].every((cell) => "border" in layoutOf(cell));
}

/** A table that only places text, and that the writer does not see. Its cells are no values to select, fill or tab through. */
export function isLayoutTable(node: Node): boolean {
  return node.type === nodes.table && node.attrs.border === "none" && isUnstyled(node) && !hasOwnGrid(node);
}

/** Whether that is the innermost table around a position. */
export function isInLayoutTable($pos: ResolvedPos): boolean {
  return isLayoutTable($pos.node(depthOf($pos, ({ type }) => type === nodes.table)));
}

export function isFigure(node: Node | null | undefined): boolean {
  return (
    node?.type.name === "container" && node.attrs.tag === "figure" && !Object.keys(node.attrs.html as object).length
  );
}

/** A figure's last block, if it is a paragraph that follows others. */
export function captionOf(node: Node): Node | null {
  return isFigure(node) && node.childCount > 1 && node.lastChild?.type.name === "paragraph" ? node.lastChild : null;
}

/** In text of the usual size; 0 for a percentage or a word. */
export function pixelsOf(length: string | undefined): number {
  const scale = length?.endsWith("pt") ? 4 / 3 : length?.endsWith("em") ? 16 : length?.endsWith("%") ? 0 : 1;
  return scale * parseFloat(length ?? "") || 0;
}

/** 0 for any other length. */
export function percentOf(length: string | undefined): number {
  return length?.endsWith("%") ? parseFloat(length) : 0;
}

/** Rounded as Java's `Length` is. Empty for 0. */
export function writeLength(amount: number, unit: "px" | "%"): string {
  const rounded = Math.round(Math.min(amount, 9999) * 100) / 100;
  return rounded > 0 ? `${rounded}${unit}` : "";
}

/** An empty paragraph for the place of a block, or for beside it. It is a single-spaced line if that is one. */
export function emptyLike(block: Node | null): Node {
  const isLine = block !== null && block.type === nodes.paragraph && hasNoSpacing(block);
  return nodes.paragraph.create(isLine ? { layout: writeLayout(NO_SPACING) } : null);
}
