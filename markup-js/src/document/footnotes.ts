import type { Node, ResolvedPos } from "prosemirror-model";
import type { ElementAttrs } from "./elements";
import { atomAttrs, containerAttrs, isMarkdownElement } from "./markdown-elements";
import { depthOf } from "./positions";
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

export function isNumber(label: string): boolean {
  return /^\d{1,9}$/.test(label);
}

/** A note that the editor numbers and keeps at the end. One that has a word as its label, or is from Markdown, is not. */
export function isAutomaticNote(node: Node | null | undefined, doc: Node): boolean {
  if (!node || !isFootnote(node) || !isNumber(labelOf(node))) return false;
  return (node.attrs.isCounted as boolean | null) ?? !doc.attrs.isMarkdown;
}

/** The end of a position's parent, before the notes that the editor keeps there. */
export function endOfBody($in: ResolvedPos): ResolvedPos {
  const { doc, parent } = $in;
  const last = parent.children.findLastIndex((block) => !isAutomaticNote(block, doc));
  return doc.resolve(last < 0 ? $in.end() : $in.posAtIndex(last + 1));
}

export function isInFootnote($pos: ResolvedPos): boolean {
  return depthOf($pos, isFootnote) > 0;
}

/** Whether the target is in a note that the other position is not in. */
export function entersFootnote($from: ResolvedPos, $target: ResolvedPos): boolean {
  const depth = depthOf($target, isFootnote);
  return depth > 0 && $from.sharedDepth($target.pos) < depth;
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
