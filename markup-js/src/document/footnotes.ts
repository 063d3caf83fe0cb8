import type { Node } from "prosemirror-model";
import type { ElementAttrs } from "./elements";
import { atomAttrs, containerAttrs, isMarkdownElement } from "./markdown-elements";
import { nodes } from "./schema";

export const FOOTNOTE_TARGET = "#fn-";

export function isFootnote(node: Node | null | undefined): boolean {
  return node?.type === nodes.container && isMarkdownElement("footnote", node);
}

export function isReference(node: Node | null | undefined): boolean {
  return node?.type === nodes.inline_atom && isMarkdownElement("footnote-ref", node);
}

/** Of a footnote or a reference. Markdown ignores its case. */
export function labelOf(node: Node): string {
  const { html } = node.attrs as ElementAttrs;
  return (html["data-label"] ?? html.href?.slice(FOOTNOTE_TARGET.length) ?? "").toLowerCase();
}

export function referenceAttrs(label: string): ElementAttrs {
  return atomAttrs("footnote-ref", "a", `[${label}]`, { href: FOOTNOTE_TARGET + label });
}

export function footnoteAttrs(label: string): ElementAttrs {
  return containerAttrs("footnote", "div", { id: `fn-${label}`, "data-label": label });
}

/** Whether a node holds a footnote, or a reference, with this label. */
export function holdsLabel(parent: Node, isKind: (node: Node) => boolean, label: string): boolean {
  let found = false;
  parent.descendants((node) => {
    found ||= isKind(node) && labelOf(node) === label.toLowerCase();
    return !found;
  });
  return found;
}
