// Finds the least that must change for the document to read as another text.
import { diffArrays } from "diff";
import type { ResolvedPos } from "prosemirror-model";
import { UNSPACED_LETTER } from "../../document/clusters";
import type { Range } from "../../document/positions";
import { nodes } from "../../document/schema";
import { sharedEnds } from "../../document/text-difference";
import { sameScope } from "../../editing/boundaries";
import { alignDeletions } from "./deletions";
import type { Change, ReaderText } from "./text";

/** A word or a sign. A letter of a script without spaces counts as a word. */
const WORD = new RegExp(String.raw`(?:(?!${UNSPACED_LETTER})[\p{L}\p{M}\p{N}])+|\S`, "gu");
/** A text from which more words go and come is taken for rewritten. Comparing it would be slow. */
const MOST_EDITS = 500;
/** In words. */
const FORMAT_WORTH = 10;

/** The indices of lines that are in both texts, once in each, and in the same order. The last pair is past their ends. */
function sharedLines(old: string[], lines: string[]): [number, number][] {
  const placesIn = (all: string[]): Map<string, number> =>
    all.reduce((places, line, index) => places.set(line, places.has(line) ? -1 : index), new Map<string, number>());
  const [before, after] = [placesIn(old), placesIn(lines)];
  const pairs: [number, number][] = [];
  for (const [line, from] of before) {
    const to = after.get(line) ?? -1;
    if (from >= 0 && to > (pairs.at(-1)?.[1] ?? -1)) pairs.push([from, to]);
  }
  return [...pairs, [old.length, lines.length]];
}

/** Whole lines, in order. Each is paired with one of the new text, and the lines left over go with the one before them. */
function changedLines(now: string, wanted: string): Change[] {
  const [old, lines] = [now.split("\n"), wanted.split("\n")];
  // Where each part starts, in both texts.
  const starts: [number, number][] = [[0, 0]];
  const start = (from: number, to: number): void => {
    const [lastFrom, lastTo] = starts.at(-1) ?? [0, 0];
    if (from > lastFrom && to > lastTo) starts.push([from, to]);
  };
  let [from, to] = [0, 0];
  for (const [nextFrom, nextTo] of old.length === lines.length
    ? [[old.length, old.length] as const]
    : sharedLines(old, lines)) {
    const paired = Math.min(nextFrom - from, nextTo - to);
    // Lines that are the same pair up from the front, and all others from the back.
    let same = 0;
    while (same < paired && old[from + same] === lines[to + same]) same++;
    const front = Math.min(paired, Math.max(same, 1));
    for (let index = 0; index < front; index++) start(from + index, to + index);
    for (let left = paired - front; left > 0; left--) start(nextFrom - left, nextTo - left);
    [from, to] = [nextFrom, nextTo];
  }
  let offset = 0;
  return starts.flatMap(([first, firstNew], index) => {
    const [end, endNew] = starts[index + 1] ?? [old.length, lines.length];
    const [was, text] = [old.slice(first, end).join("\n"), lines.slice(firstNew, endNew).join("\n")];
    offset += was.length + 1;
    return was === text ? [] : [{ from: offset - was.length - 1, to: offset - 1, text }];
  });
}

/** Narrows a change to what lies between the matches of a pattern that both its texts have. */
function differences(now: string, change: Change, pattern: RegExp): Change[] {
  const old = now.slice(change.from, change.to);
  const [before, after] = [[...old.matchAll(pattern)], [...change.text.matchAll(pattern)]];
  const texts = (matches: RegExpExecArray[]): string[] => matches.map(([text]) => text).reverse();
  const changes: Change[] = [];
  let [oldAt, newAt, oldIndex, newIndex] = [0, 0, 0, 0];
  const keep = (oldStart: number, newStart: number, length: number): void => {
    const text = change.text.slice(newAt, newStart);
    if (text !== old.slice(oldAt, oldStart))
      changes.push({ from: change.from + oldAt, to: change.from + oldStart, text });
    [oldAt, newAt] = [oldStart + length, newStart + length];
  };
  // From the end, so that of several line ends the last is kept, and new lines go into the block before them.
  const parts = diffArrays(texts(before), texts(after), { maxEditLength: MOST_EDITS }) ?? [];
  for (const { value, added, removed } of parts.reverse())
    for (const { length } of value.reverse()) {
      if (!added && !removed) keep(before[oldIndex]?.index ?? 0, after[newIndex]?.index ?? 0, length);
      oldIndex += Number(!added);
      newIndex += Number(!removed);
    }
  keep(old.length, change.text.length, 0);
  return changes;
}

/** The words are matched first, or keeping two spaces would count for more than keeping a word. */
function changedWords(now: string, change: Change): Change[] {
  return differences(now, change, WORD).flatMap((between) => differences(now, between, /\s/g));
}

/** Counts the words and line ends that are removed. What the new text cannot bring back, a format or an object, counts more. */
function loss(document: ReaderText, now: string, changes: Change[]): number {
  let sum = 0;
  for (const change of changes) {
    const removed = now.slice(change.from, change.to);
    sum += (removed.match(WORD)?.length ?? 0) + removed.split("\n").length - 1;
    document.eachRemoved(change, (node) => {
      if (node.isText ? node.marks.length : node.isLeaf && node.type !== nodes.hard_break) sum += FORMAT_WORTH;
    });
  }
  return sum;
}

/** The text cannot tell which block a new line is for, or which of two equal lines has gone. The selection can, if it fits. */
function linesAtSelection(now: string, wanted: string, { from, to }: Range): Change | null {
  const text = wanted.slice(from, wanted.length - (now.length - to));
  const isLines = from === to ? text.includes("\n") : !text && now.slice(from, to).includes("\n");
  return isLines && now.slice(0, from) + text + now.slice(to) === wanted ? { from, to, text } : null;
}

/**
 * Comparing line by line keeps each block in its place. Comparing all the words at once finds a paragraph that was split or
 * joined, and is taken when it loses less and leaves every cell's edge.
 */
export function changesTo(document: ReaderText, wanted: string, selected: Range): Change[] {
  const now = document.toString();
  const typed = linesAtSelection(now, wanted, selected);
  if (typed) return [typed];
  const whole = { from: 0, to: now.length, text: wanted };
  const cut = narrowed(now, whole);
  // Lines that are only cut out are one deletion. Comparing words could scatter it over lines that are alike.
  if (!cut.text && now.slice(cut.from, cut.to).includes("\n"))
    return withWholeObjects(document, now, alignDeletions(document, now, [cut]));
  const byLine = changedLines(now, wanted).flatMap((line) => changedWords(now, line));
  const atOnce = changedWords(now, whole);
  const resolve = (offset: number): ResolvedPos => document.doc.resolve(document.positionAt(offset, 1));
  const isBetter =
    loss(document, now, atOnce) < loss(document, now, byLine) &&
    atOnce.every(({ from, to }) => sameScope(resolve(from), resolve(to)));
  const changes = (isBetter ? atOnce : byLine).map((change) => narrowed(now, change));
  return withWholeObjects(document, now, alignDeletions(document, now, changes));
}

/** Leaves out what is the same at both ends, but cuts no character. */
function narrowed(now: string, { from, to, text }: Change): Change {
  const old = now.slice(from, to);
  let { start, end } = sharedEnds(old, text);
  // Letters that are added to a word then replace its first or last, and so take its formats and its link.
  if (!start && end === old.length && /^[\p{L}\p{N}]/u.test(old)) end--;
  else if (start === old.length && /[\p{L}\p{M}\p{N}]$/u.test(old)) start--;
  start -= Number(/[\ud800-\udbff]/.test(old.charAt(start - 1)));
  end -= Number(end > 0 && /[\udc00-\udfff]/.test(old.charAt(old.length - end)));
  return { from: from + start, to: to - end, text: text.slice(start, text.length - end) };
}

/** An object whose description changes is replaced whole, however many of the changes are in it. */
function withWholeObjects(document: ReaderText, now: string, changes: Change[]): Change[] {
  const startOf = ({ from }: Change): number => Math.min(from, document.offsetAt(document.positionAt(from, -1), 1));
  const endOf = ({ to }: Change): number => Math.max(to, document.offsetAt(document.positionAt(to, 1), -1));
  const joined: Change[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    if (!last || endOf(last) <= startOf(change)) joined.push({ ...change });
    else Object.assign(last, { to: change.to, text: last.text + now.slice(last.to, change.from) + change.text });
  }
  return joined.map((change) => {
    const [from, to] = [startOf(change), endOf(change)];
    return { from, to, text: now.slice(from, change.from) + change.text + now.slice(change.to, to) };
  });
}
