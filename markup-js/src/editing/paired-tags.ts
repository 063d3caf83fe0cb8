// A pair of shortcodes or template tags shares its paragraphs with the text between them, where the file has no blank
// line. Before that text becomes another kind of block, or moves, the tags get paragraphs of their own.
import type { ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { textOf } from "../document/nodes";
import { nodes } from "../document/schema";
import { isAttributeList, isProperty, isSoftBreak, type Line, lineAt } from "./marker-lines";

const TAG = /^\{(?:\{[<%]|%-?) *(\/ *|end|els)?([\w/.-]*).*[%}]\}$/;
const MAX_BLOCKS_AHEAD = 200;

export function isPairedTag($line: ResolvedPos): boolean {
  const [, closes, name] = TAG.exec(lineAt($line).text) ?? [];
  if (closes !== undefined || !name) return closes !== undefined;
  const closer = new RegExp(`(?:[<%] */ *|%-? *end)${name.replaceAll(".", "\\.")}\\b`);
  const index = $line.index(-1);
  const ahead = $line.node(-1).children.slice(index, index + MAX_BLOCKS_AHEAD);
  return ahead.some((block) => closer.test(block.textContent));
}

/** The lines of the paragraph at a position that pass a test. */
function linesIn($pos: ResolvedPos, test: ($line: ResolvedPos) => boolean): Line[] {
  const { parent } = $pos;
  if (parent.type !== nodes.paragraph || !parent.children.some(isSoftBreak)) return [];
  return [...textOf(parent, 0, parent.content.size).matchAll(/^./gm)]
    .map(({ index }) => $pos.doc.resolve($pos.start() + index))
    .filter(test)
    .map(lineAt);
}

/** In an item, they go where the item does. */
function pairedTagsIn($pos: ResolvedPos): Line[] {
  return linesIn($pos, ($line) => $line.node(-1).type !== nodes.list_item && isPairedTag($line));
}

/** Whether the next tag in the position's item closes a pair. */
export function isInPairOfItem($pos: ResolvedPos): boolean {
  if ($pos.node(-1).type !== nodes.list_item) return false;
  const rest = $pos.doc.textBetween($pos.pos, $pos.end(-1), "\n", "\n").split("\n");
  const next = rest.map((line) => TAG.exec(line.trim())).find((tag) => tag !== null);
  return next?.[1] !== undefined;
}

/** Ends paragraphs at the soft breaks that start at these positions. */
function splitAt(tr: Transaction, breaks: (number | undefined)[]): void {
  const { storedMarks } = tr;
  const found = breaks.filter((pos) => pos !== undefined).filter((pos) => pos >= 0 && isSoftBreak(tr.doc.nodeAt(pos)));
  for (const pos of found.sort((a, b) => b - a)) tr.split(pos + 1).delete(pos, pos + 1);
  if (found.length) tr.setStoredMarks(storedMarks);
}

/** Splits off the nearest such line above the selection, and the nearest below it. */
function detach(tr: Transaction, find: ($pos: ResolvedPos) => Line[]): void {
  const { $from, $to } = tr.selection;
  const above = find($from).findLast(({ to }) => to < $from.pos);
  const below = find($to).find(({ from }) => from > $to.pos);
  splitAt(tr, [above?.to, below && below.from - 1]);
}

export function detachPairedTags(tr: Transaction): void {
  detach(tr, pairedTagsIn);
}

/** In code, attribute lists and properties would lose their meaning too. */
export function detachFromCode(tr: Transaction): void {
  const isKept = ($line: ResolvedPos): boolean => {
    const { text } = lineAt($line);
    return isAttributeList(text) || isProperty(text) || isPairedTag($line);
  };
  detach(tr, ($pos) => linesIn($pos, isKept));
}

/** Splits off the tag of a paragraph that has only one of a pair. One that has both can move as it is. */
export function detachLoneTag(tr: Transaction, pos: number): void {
  const [tag, other] = pairedTagsIn(tr.doc.resolve(pos));
  if (tag && !other) splitAt(tr, [tag.from - 1, tag.to]);
}
