import { clustersOf } from "../document/clusters";
import { fromJson, toJson } from "../host/json";
import type { Host } from "../host/messages";
import type { DefinedFont, ShapedWord, Shaping, Word } from "../host/shaping";
import { hasForms, joinArabic } from "./arabic-forms";
import { describeFont, type FontStyle } from "./css-fonts";
import { MadeFonts } from "./made-fonts";
import { type FoundWord, partEnds, webViewShapes, WordFinder } from "./words";

/**
 * A combining mark, which the made fonts draw as nothing. It takes its letter's direction even at a line's end, where a
 * joiner would take the paragraph's and trap the caret. And no WebView tries to shape it.
 */
const PADDING = "\u2de0";

const MOST_WORDS = 50_000;
/** Enough for a letter with all its marks, which is all that joining looks at. */
const CONTEXT = 8;

/** A label has no spans, to keep a word together or to keep real Hebrew from the made font. */
const LABEL_ALPHABETS = {
  LEFT_TO_RIGHT: "LEFT_TO_RIGHT",
  UNSPACED: "LEFT_TO_RIGHT",
  ARABIC: "ARABIC",
  HEBREW: "ARABIC",
} as const;

export interface Font extends DefinedFont {
  /** As CSS, for the characters that need no stand-in. */
  families: string;
}

/** The font of a text up to the offset `to`. */
export interface FontRun {
  to: number;
  font: Font;
}

/** Stand-ins for as many characters from the offset `from`. They need `family` before `font`, unless that is null. */
export interface ShapedPart {
  from: number;
  text: string;
  family: string | null;
  font: Font;
  /** Whether it must be kept from breaking within. */
  isUnspaced: boolean;
}

type StandIns = Pick<ShapedPart, "text" | "family">;

/**
 * Gives the stand-ins for the words that WebView would draw wrongly, and puts their fonts on the page. A cluster's
 * stand-in is one letter, padded to the cluster's length, which a font that Java has made draws as the whole cluster:
 *
 *   the text    क ि   त ा   ब
 *   the page    ᐁ ·   ᐂ ·   ᐃ      where · is PADDING
 */
export class Shaper {
  readonly madeFonts = new MadeFonts();
  private readonly fonts = new Map<string, Font>();
  private readonly known = new Map<string, StandIns>();
  private finder: WordFinder | undefined;
  private isShapedByWebView: boolean | undefined;
  private hasNewGlyphs = false;

  constructor(private readonly java: Shaping) {}

  webViewShapes(): boolean {
    return (this.isShapedByWebView ??= webViewShapes());
  }

  wordsIn(text: string): FoundWord[] {
    return (this.finder ??= new WordFinder(this.webViewShapes())).wordsIn(text);
  }

  fontOf(style: FontStyle): Font {
    const key = `${style.fontStyle} ${style.fontWeight} ${style.fontFamily}`;
    let font = this.fonts.get(key);
    if (!font) {
      font = { ...fromJson(this.java.defineFont(toJson(describeFont(style)))), families: style.fontFamily };
      this.fonts.set(key, font);
    }
    return font;
  }

  /** Call `installFonts` before the result is drawn. */
  shape(words: FoundWord[], runs: FontRun[], forLabel = false): ShapedPart[] {
    if (this.known.size > MOST_WORDS) this.known.clear();
    const wanted = new Map<Font, Map<string, Word>>();
    const parts = [...splitByFont(words, runs)].map(({ word, from, to, font }) => {
      const { text } = word;
      const alphabet = forLabel ? LABEL_ALPHABETS[word.alphabet] : word.alphabet;
      const own = text.slice(from, to);
      const [before, after] = [text.slice(Math.max(0, from - CONTEXT), from), text.slice(to, to + CONTEXT)];
      const key = `${font.id}${forLabel ? "L" : ""} ${alphabet} ${before} ${own} ${after}`;
      const isNew = !this.known.has(key);
      if (isNew && !font.readable && hasForms(text)) {
        const joined = joinArabic(before + own + after).slice(before.length, before.length + own.length);
        this.known.set(key, { text: joined, family: null });
      } else if (isNew) {
        const ofFont = wanted.get(font) ?? new Map<string, Word>();
        wanted.set(font, ofFont.set(key, { before, clusters: clustersOf(own), after, alphabet }));
      }
      return { key, own, from: word.from + from, font, isUnspaced: alphabet === "UNSPACED" };
    });
    for (const [font, ofFont] of wanted) this.ask(font, ofFont, forLabel);
    return parts.map(({ key, own, from, font, isUnspaced }) => {
      const { text, family } = this.known.get(key) ?? { text: own, family: null };
      return { from, text, family, font, isUnspaced };
    });
  }

  installFonts(): void {
    if (this.hasNewGlyphs) for (const font of fromJson(this.java.takeFonts())) this.madeFonts.add(font);
    this.hasNewGlyphs = false;
  }

  /** Every font and stand-in that was given out, except a label's, is then void. */
  reset(): void {
    if (!this.fonts.size) return;
    this.java.reset();
    this.fonts.clear();
    this.known.clear();
    this.madeFonts.clear();
  }

  private ask({ id }: Font, wanted: Map<string, Word>, forLabel: boolean): void {
    const answers = fromJson(this.java.shape(toJson({ font: id, forLabel, words: [...wanted.values()] })));
    [...wanted].forEach(([key, word], index) => this.known.set(key, standInsFor(word, answers[index])));
    this.hasNewGlyphs = true;
  }
}

function standInsFor({ clusters }: Word, shaped: ShapedWord | undefined): StandIns {
  if (!shaped?.family) return { text: clusters.join(""), family: null };
  const { family, letters } = shaped;
  return { family, text: clusters.map(({ length }, index) => letters.charAt(index).padEnd(length, PADDING)).join("") };
}

/** `from` and `to` count from the word's start. */
function* splitByFont(
  words: FoundWord[],
  runs: FontRun[],
): Generator<{ word: FoundWord; from: number; to: number; font: Font }> {
  let run = 0;
  for (const word of words) {
    const cuts: number[] = [];
    for (let next = run, at; (at = (runs[next]?.to ?? Infinity) - word.from) < word.text.length; next++)
      if (at > 0 && runs[next]?.font !== runs[next + 1]?.font) cuts.push(at);
    let from = 0;
    for (const to of partEnds(word.text, cuts)) {
      while ((runs[run]?.to ?? Infinity) <= word.from + from) run++;
      const font = runs[run]?.font;
      if (font) yield { word, from, to, font };
      from = to;
    }
  }
}

const shapers = new WeakMap<Shaping, Shaper>();

/** The one shaper of a page, which its text and its labels share. */
export function shaperOf({ shaping }: Pick<Host, "shaping">): Shaper {
  const shaper = shapers.get(shaping) ?? new Shaper(shaping);
  shapers.set(shaping, shaper);
  return shaper;
}

export function withStandIns(text: string, parts: ShapedPart[]): string {
  let drawn = "";
  for (const { from, text: standIns } of parts) drawn += text.slice(drawn.length, from) + standIns;
  return drawn + text.slice(drawn.length);
}
