// Voice control and dictation send the whole text to change a word of it. Only what differs is replaced, so that the rest
// keeps its formats, its pictures and its structure.
import { TextSelection, type Transaction } from "prosemirror-state";
import { nodes } from "../../document/schema";
import { sharedEnds } from "../../document/text-difference";
import type { Edit } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import type { ReaderText } from "./text";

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

/** Leaves out what is the same at both ends, but cuts neither a character nor an object's description. */
function narrowed(document: ReaderText, now: string, { from, to, text }: Change): Change {
  const old = now.slice(from, to);
  let { start, end } = sharedEnds(old, text);
  start -= Number(/[\ud800-\udbff]/.test(old.charAt(start - 1)));
  end -= Number(end > 0 && /[\udc00-\udfff]/.test(old.charAt(old.length - end)));
  const first = Math.min(from + start, document.offsetAt(document.positionAt(from + start, -1), 1));
  const last = Math.max(to - end, document.offsetAt(document.positionAt(to - end, 1), -1));
  return { from: first, to: last, text: text.slice(first - from, text.length - (to - last)) };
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

    // From the end, so that the positions of the others stay right.
    for (const line of changedLines(now, wanted).reverse()) {
      const { from, to, text } = narrowed(document, now, line);
      const start = document.positionAt(from, -1);
      const end = from === to ? start : document.positionAt(to, 1);
      selectAsText(tr, start, end);
      insertText(text)(tr);
    }
    return tr.docChanged;
  };
}
