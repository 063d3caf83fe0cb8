// Voice control and dictation send the whole text to change a word of it. Only what differs is replaced, so that the rest
// keeps its formats, its pictures and its structure.
import { diffArrays } from "diff";
import { TextSelection, type Transaction } from "prosemirror-state";
import { UNSPACED_LETTER } from "../../document/clusters";
import { nodes } from "../../document/schema";
import { sharedEnds } from "../../document/text-difference";
import type { Edit } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import type { ReaderText } from "./text";

/** A word, or any other character. A letter of a script without spaces counts as a word. */
const WORD = new RegExp(String.raw`(?:(?!${UNSPACED_LETTER})[\p{L}\p{M}\p{N}])+|[^]`, "gu");
/** A line that differs in more words and spaces is taken for rewritten. Comparing it would be slow. */
const MOST_EDITS = 500;

/** The text between two offsets becomes another. */
interface Change {
  from: number;
  to: number;
  text: string;
}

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

/** Narrows a change to the words that differ, and each of those to the characters that do. */
function changedWords(now: string, line: Change): Change[] {
  const wordsIn = (text: string): string[] => text.match(WORD) ?? [];
  const parts = diffArrays(wordsIn(now.slice(line.from, line.to)), wordsIn(line.text), { maxEditLength: MOST_EDITS });
  if (!parts) return [narrowed(now, line)];
  const changes: Change[] = [];
  let at = line.from;
  for (const { value, added, removed } of parts) {
    const text = value.join("");
    const end = added ? at : at + text.length;
    if (added || removed) {
      const before = changes.at(-1)?.to === at ? changes.pop() : undefined;
      changes.push({ from: before?.from ?? at, to: end, text: (before?.text ?? "") + (added ? text : "") });
    }
    at = end;
  }
  return changes.map((change) => narrowed(now, change));
}

/** Leaves out what is the same at both ends, but cuts no character. */
function narrowed(now: string, { from, to, text }: Change): Change {
  const old = now.slice(from, to);
  let { start, end } = sharedEnds(old, text);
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

/** A rule has no place for text before or after it, so an end that is there gets an empty paragraph. */
function selectAsText(tr: Transaction, from: number, to: number): void {
  const isBetweenBlocks = (pos: number): boolean => !tr.doc.resolve(pos).parent.isTextblock;
  if (to > from && isBetweenBlocks(to)) tr.insert(to++, nodes.paragraph.create());
  if (isBetweenBlocks(from)) {
    tr.insert(from, nodes.paragraph.create());
    to += to > from ? 2 : 1;
    from++;
  }
  tr.setSelection(TextSelection.create(tr.doc, from, to));
}

export function setText(document: ReaderText, wanted: string): Edit {
  return (tr) => {
    const now = document.toString();
    const changes = changedLines(now, wanted).flatMap((line) => changedWords(now, line));
    // From the end, so that the positions of the others stay right.
    for (const { from, to, text } of withWholeObjects(document, now, changes).reverse()) {
      const start = document.positionAt(from, -1);
      const end = from === to ? start : document.positionAt(to, 1);
      selectAsText(tr, start, end);
      insertText(text)(tr);
    }
    return tr.docChanged;
  };
}
