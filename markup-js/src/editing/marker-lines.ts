import type { Node, ResolvedPos } from "prosemirror-model";
import { textOf } from "../document/nodes";
import type { Range } from "../document/positions";
import { nodes } from "../document/schema";
import type { Settings } from "../host/settings";

/** The part of a text block between two breaks of either kind. Its text has no blanks at the ends. */
export interface Line extends Range {
  text: string;
}

export function lineAt($pos: ResolvedPos): Line {
  const { parent, parentOffset } = $pos;
  const all = textOf(parent, 0, parent.content.size);
  const start = all.slice(0, parentOffset).lastIndexOf("\n") + 1;
  const end = `${all}\n`.indexOf("\n", parentOffset);
  return { from: $pos.start() + start, to: $pos.start() + end, text: all.slice(start, end).trim() };
}

export function softBreak(): Node {
  return nodes.hard_break.create({ soft: true });
}

export function isSoftBreak(node: Node | null): boolean {
  return node?.attrs.soft === true;
}

export function isMarker(text: string, { markerLine }: Settings): boolean {
  return new RegExp(`^(?:${markerLine})$`).test(text);
}

/** Logseq's `key:: value`, and the dates and log of its tasks. */
export function isProperty(text: string): boolean {
  return /^([\w.-]+::( |$)|(SCHEDULED|DEADLINE|CLOCK): |:(LOGBOOK|END):$)/.test(text);
}

/** Such as `{: .wide}`, which is about the text above it. */
export function isAttributeList(text: string): boolean {
  return /^\{(?![{%]).*\}$/.test(text);
}

/** Whether the block after a position is only attribute lists or properties, which are about the heading, list or the like before it. */
export function isAttachedAt($pos: ResolvedPos): boolean {
  const [before, after] = [$pos.nodeBefore, $pos.nodeAfter];
  if (!before || before.type === nodes.paragraph || after?.type !== nodes.paragraph) return false;
  const lines = textOf(after, 0, after.content.size).split("\n");
  return lines.every((line) => isAttributeList(line.trim()) || isProperty(line));
}

/** Whether the line at a position means something only while it stays below the text that it is about. */
export function belongsAbove($pos: ResolvedPos): boolean {
  const { text } = lineAt($pos);
  return isAttributeList(text) || (isProperty(text) && $pos.node(-1).type === nodes.list_item);
}

export function afterAttachedLines($pos: ResolvedPos): ResolvedPos {
  const $next = isSoftBreak($pos.nodeAfter) ? $pos.doc.resolve($pos.pos + 1) : null;
  return $next && belongsAbove($next) ? afterAttachedLines($pos.doc.resolve(lineAt($next).to)) : $pos;
}

/** The `{#id}` that ends a heading, with the space before it; empty if it has none. */
export function attributesOf(heading: Node): string {
  return heading.type === nodes.heading ? (/ ?\{ ?[#.:][^{}]*\}$/.exec(heading.textContent)?.[0] ?? "") : "";
}

/** It must start its line, and is prose from there on. */
export function isDefinition(text: string): boolean {
  return /^[:~][ \t]/.test(text);
}

/** Whether a shortcode or template tag has been opened, and not closed. It may run over several lines. */
export function endsInShortcode(text: string): boolean {
  const last = (...signs: string[]): number => Math.max(...signs.map((sign) => text.lastIndexOf(sign)));
  return last("{{", "{%") > last("}}", "%}");
}

/** Whether what follows this text is for another program, so that typing shortcuts must leave it as it is. */
export function endsInTag(text: string, settings: Settings): boolean {
  const line = text.slice(text.lastIndexOf("\n") + 1).trimStart();
  if (endsInShortcode(text) || /(^\{|\{[:#.])[^}]*$|\[\[[^\]]*$/.test(line)) return true;
  return !line.startsWith("{") && !isProperty(line) && isMarker(line, settings);
}
