// The units of text in scripts whose letters combine, or whose words have no spaces between them.
import type { Node } from "prosemirror-model";
import { textOf } from "./nodes";
import type { Range } from "./positions";

/** Longer than any real cluster. */
const LONGEST = 16;

/** The signs that join the next consonant to a syllable, in the scripts where they do. */
const LINKERS = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0c4d\u0ccd\u0d4d\u1039\u17d2\u1a60\u1b44\ua9c0]\u200d?|\u0dca\u200d|\u200d\u0dca`;
/** Thai's and Lao's "am" is a letter to Unicode, but a part of it is drawn over the one before. */
const EXTENDERS = String.raw`[\p{M}\u200c\u0e33\u0eb3]|\u200d`;
/** Tamil joins only these consonants, in "ksha" and "shri". */
const TAMIL = String.raw`\u0b95\u0bcd\u0bb7|[\u0bb6\u0bb8]\u0bcd\u0bb0(?=\u0bc0)`;
/** More marks than any real text has on one letter begin another cluster. */
const CLUSTER = String.raw`(?:${TAMIL}|[^])(?:(?:${LINKERS})(?![\0-\u08ff])\p{L}|${EXTENDERS}){0,31}`;

/** Thai, Lao, Myanmar and Khmer, whose words only a dictionary finds. */
export const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** The source of a pattern for a letter or mark of those, or of Chinese or Japanese: no space says where its word ends. */
export const UNSPACED_LETTER = String.raw`(?=[\p{L}\p{M}])(?:${UNSPACED.source}|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\u30fc])`;

let cluster: RegExp | undefined;
let words: Intl.Segmenter | undefined;

/** Cuts text into letters with their marks, and syllables with their joined consonants. The caret enters none. */
export function clustersOf(text: string): string[] {
  return text.match((cluster ??= new RegExp(CLUSTER, "gu"))) ?? [];
}

/** Widens a range of a block's text to whole clusters, as a part of one cannot be drawn. Offsets count in the block. */
export function wholeClusters(block: Node, { from, to }: Range): Range {
  const start = Math.max(0, from - LONGEST);
  const text = textOf(block, start, Math.min(block.content.size, to + LONGEST));

  let [whole, at] = [from, start];
  for (const { length } of clustersOf(text)) {
    if (at >= to) break;
    if (at <= from) whole = at;
    at += length;
  }
  return { from: whole, to: at };
}

export function wordsOf(text: string): Intl.Segments {
  return (words ??= new Intl.Segmenter(undefined, { granularity: "word" })).segment(text);
}
