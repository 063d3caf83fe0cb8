// Finds the words that WebView would draw wrongly.
import { clustersOf, UNSPACED, wordsOf } from "../document/clusters";
import type { Word } from "../host/shaping";

/** The source of a quick test that all such words pass. Hebrew needs shaping only where it has points. */
export const MAY_NEED_SHAPING = String.raw`[\u0591-\u05bd\u05bf-\u05c7\u0620-\u109f\u1780-\u1c4f\ua800-\uabff]`;

const RIGHT_TO_LEFT = ["Arab", "Syrc", "Thaa", "Nkoo", "Mand", "Hebr"];
/** A WebView that shapes still ignores where a font puts its marks. These scripts come out right without that. */
const LEFT_TO_WEBVIEW = ["Deva", "Guru", "Gujr", "Taml", "Knda", "Mlym", "Sinh", "Mymr", "Thai"];
const OTHERS =
  "Beng Orya Telu Khmr Tibt Laoo Mong Limb Bugi Lana Bali Sund Batk Lepc Sylo Saur Java Cham Tavt Mtei".split(" ");

const HEBREW = /^[\u0591-\u05f4\ufb1d-\ufb4f]/;
const HEBREW_POINT = /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7]/;
/** As many as Java has for a bank. */
const HEBREW_LETTERS = 39;
/** A longer word is shaped in parts, so that a key in it costs no more. */
const MOST_CLUSTERS = 48;

const quickTest = new RegExp(MAY_NEED_SHAPING);

export function mayNeedShaping(text: string): boolean {
  return quickTest.test(text);
}

export interface FoundWord {
  from: number;
  text: string;
  alphabet: Word["alphabet"];
}

/** WebView shaped text up to JavaFX 21.0.6 and 24, and may again. If it does, joined letters are narrower. */
export function webViewShapes(): boolean {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return false;
  context.font = "100px sans-serif";
  const width = (text: string): number => context.measureText(text).width;
  return ["\u0644\u0627", "\u0915\u094d\u0937"].some(
    (joined) => [...joined].reduce((sum, letter) => sum + width(letter), 0) - width(joined) > 5,
  );
}

function patternFor(scripts: string[]): string {
  return scripts
    .map((script) => {
      // The tatweel belongs to no script. Marks that several scripts share, and the joiners, are "inherited".
      const letter = String.raw`(?=[\p{L}\p{M}])(?![\u{10000}-\u{10ffff}])[\p{sc=${script}}${/Arab|Syrc/.test(script) ? "\u0640" : ""}]`;
      // A dotted circle shows a mark without a letter. Left out of the word, it would get a second one.
      const start = RIGHT_TO_LEFT.includes(script) ? String.raw`\u200d?` : String.raw`(?:\u200d|\u25cc(?=\p{M}))?`;
      return String.raw`${start}(?:${letter}(?:(?![\u20e3\ufe0f\u{10000}-\u{10ffff}])\p{sc=Zinh})*)+`;
    })
    .join("|");
}

export class WordFinder {
  private readonly pattern: RegExp;

  constructor(webViewShapes: boolean) {
    const leftToRight = webViewShapes ? OTHERS : [...LEFT_TO_WEBVIEW, ...OTHERS];
    this.pattern = new RegExp(
      String.raw`(?=[\u0591-\uffff])(?:${patternFor(leftToRight)}|(${patternFor(RIGHT_TO_LEFT)}))`,
      "gu",
    );
  }

  /** All Hebrew in the text is shaped if any has points, so that it is in one font. */
  wordsIn(text: string): FoundWord[] {
    const found: FoundWord[] = [];
    const hasPoints = HEBREW_POINT.test(text);
    for (const { 0: run, 1: backward, index } of text.matchAll(this.pattern)) {
      if (HEBREW.test(run) && !hasPoints) continue;
      const alphabet = backward
        ? rightToLeftAlphabet(run, text, index + run.length)
        : UNSPACED.test(run)
          ? "UNSPACED"
          : "LEFT_TO_RIGHT";
      let from = index;
      for (const word of alphabet === "UNSPACED" ? splitByDictionary(run) : [run]) {
        found.push({ from, text: word, alphabet });
        from += word.length;
      }
    }
    return found;
  }
}

/** Hebrew has too few letters to stand in for all its clusters, and the choice matters only before a number. */
function rightToLeftAlphabet(word: string, text: string, end: number): Word["alphabet"] {
  const isBeforeNumber = HEBREW.test(word) && /^\P{L}*?\d/u.test(text.slice(end, end + 100));
  return isBeforeNumber && word.length <= HEBREW_LETTERS ? "HEBREW" : "ARABIC";
}

function splitByDictionary(run: string): string[] {
  const starts = new Set([...wordsOf(run)].map(({ index }) => index));
  const words: string[] = [];
  let at = 0;
  for (const cluster of clustersOf(run)) {
    words.push((at && !starts.has(at) ? (words.pop() ?? "") : "") + cluster);
    at += cluster.length;
  }
  return words;
}

/**
 * Cuts a word at these offsets, at which its font changes, and wherever it gets too long. A cluster stays whole, in the
 * font of its first character. Gives the offsets of the parts' ends.
 */
export function partEnds(word: string, cuts: number[]): number[] {
  if (!cuts.length && word.length <= MOST_CLUSTERS) return [word.length];
  const ends: number[] = [];
  let [at, count, next] = [0, 0, 0];
  for (const { length } of clustersOf(word)) {
    at += length;
    const passed = next;
    while ((cuts[next] ?? Infinity) <= at) next++;
    if (++count < MOST_CLUSTERS && next === passed && at < word.length) continue;
    ends.push(at);
    count = 0;
  }
  return ends;
}
