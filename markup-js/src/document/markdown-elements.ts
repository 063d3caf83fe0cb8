// The elements for Markdown's own syntax. Java's `MarkdownElement` describes them, and writes the same tags.
import type { Mark, Node } from "prosemirror-model";
import { ATOM_MARKER, type ElementAttrs, extensionName, MARKER } from "./elements";
import { isCode } from "./nodes";

export type MarkdownElement =
  | "source"
  | "formula"
  | "front-matter"
  | "footnote"
  | "footnote-ref"
  | "alert"
  | "details"
  | "kbd"
  | "box"
  | "soft-break";

export const PREFIX = "md:";

export function markedAs(kind: MarkdownElement, marker = MARKER): Record<string, string> {
  return { class: `markup-${kind}`, [marker]: PREFIX + kind };
}

/** A code block has its kind as an attribute; containers and atoms are marked as extensions are. */
export function isMarkdownElement(kind: MarkdownElement, part: Node | Mark | null | undefined): boolean {
  return !!part && (part.attrs.kind === kind || extensionName(part) === PREFIX + kind);
}

export function containerAttrs(kind: MarkdownElement, tag: string, more: Record<string, string> = {}): ElementAttrs {
  return { tag, html: { ...markedAs(kind), ...more } };
}

export function atomAttrs(
  kind: MarkdownElement,
  tag: string,
  text: string,
  more: Record<string, string> = {},
): ElementAttrs {
  return { tag, html: { ...markedAs(kind, ATOM_MARKER), ...more }, text };
}

/** GitHub also takes a fence marked `math`. */
export function isFormulaBlock(node: Node): boolean {
  return isCode(node) && (isMarkdownElement("formula", node) || node.attrs.language === "math");
}
