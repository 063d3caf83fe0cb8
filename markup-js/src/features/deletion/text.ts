import { clustersOf } from "../../document/clusters";
import { textOf } from "../../document/nodes";
import { caretOf, type Direction } from "../../document/positions";
import { deleteText } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";

/** Takes the text on one side of the caret, and returns how many characters next to the caret to delete. */
type Unit = (text: string, direction: Direction) => number;

/** No key deletes more than this, so a very long block need not be read. */
const MAX_SCAN_LENGTH = 2000;
const EMOJI = /\p{ExtPict}|\p{RI}|[\ufe0f\u20e3]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const LETTER = String.raw`[\p{L}\p{N}\p{M}_\u200c\u200d]`;
/** A word, a run of punctuation, or a run of blanks. Anything else, such as an emoji, an image or a break, stands alone. */
const RUNS = new RegExp(
  String.raw`(?=[\p{L}\p{N}_])${LETTER}+(?:['’]${LETTER}+)*|(?:(?![\p{ExtPict}\p{RI}\ufffc_])[\p{P}\p{S}])+|[^\S\n]+`,
  "gu",
);

function segmentAtCaret(text: string, direction: Direction, granularity: "grapheme" | "word"): string {
  const segments = new Intl.Segmenter(undefined, { granularity }).segment(text);
  return segments.containing(direction < 0 ? text.length - 1 : 0)?.segment ?? "";
}

/** Backspace takes an accent or a vowel sign off its letter, as writers of such scripts expect, but an emoji goes whole. */
export const character: Unit = (text, direction) => {
  if (/^[ -~]{2}$/.test(direction < 0 ? text.slice(-2) : text.slice(0, 2))) return 1;
  const cluster = segmentAtCaret(text, direction, "grapheme");
  if (EMOJI.test(cluster)) return cluster.length;
  // Which consonants WebKit counts to a syllable depends on its version.
  return direction < 0
    ? ([...cluster].at(-1) ?? "").length
    : Math.max(cluster.length, clustersOf(text)[0]?.length ?? 0);
};

/** The blanks at the caret, and the word beyond them if it is on the same line. */
export const word: Unit = (text, direction) => {
  const cluster = segmentAtCaret(text, direction, "grapheme");
  const runs = [...text.matchAll(RUNS)];
  const run = runs.find(({ 0: found, index }) => (direction < 0 ? index + found.length === text.length : index === 0));
  if (!run || EMOJI.test(cluster)) return cluster.length;
  const [found] = run;
  if (UNSPACED.test(found)) return segmentAtCaret(found, direction, "word").length;
  if (found.trim()) return Math.max(found.length, cluster.length);
  const rest = direction < 0 ? text.slice(0, -found.length) : text.slice(found.length);
  const goesOn = rest && !/[\n\ufffc]/.test(rest.at(direction < 0 ? -1 : 0) ?? "");
  return found.length + (goesOn ? word(rest, direction) : 0);
};

/** Deletes beside the caret, and never past the edge of its block. */
export function deleteBy(unit: Unit, direction: Direction): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret) return false;
    const { parent, parentOffset, pos } = $caret;
    const text =
      direction < 0
        ? textOf(parent, Math.max(0, parentOffset - MAX_SCAN_LENGTH), parentOffset)
        : textOf(parent, parentOffset, Math.min(parent.content.size, parentOffset + MAX_SCAN_LENGTH));
    if (!text) return false;
    const other = pos + direction * unit(text, direction);
    deleteText(tr, Math.min(pos, other), Math.max(pos, other));
    return true;
  };
}
