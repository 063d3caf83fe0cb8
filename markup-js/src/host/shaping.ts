import type { Json } from "./json";

// Java's `Shaping` says what these mean, and a test compares the two.
export interface TextFont {
  families: { name: string; urls: string[] }[];
  bold: boolean;
  italic: boolean;
}

export interface DefinedFont {
  id: number;
  readable: boolean;
}

export interface Word {
  before: string;
  clusters: string[];
  after: string;
  alphabet: "LEFT_TO_RIGHT" | "UNSPACED" | "ARABIC" | "HEBREW";
}

export interface ShapingRequest {
  font: number;
  forLabel: boolean;
  words: Word[];
}

export interface ShapedWord {
  family: string | null;
  letters: string;
}

export interface MadeFont {
  family: string;
  bank: number;
  first: number;
  count: number;
  unicodeRange: string;
  base64: string;
}

/** Unlike a message, these are answered before they return. */
export interface Shaping {
  defineFont(font: Json<TextFont>): Json<DefinedFont>;
  shape(request: Json<ShapingRequest>): Json<ShapedWord[]>;
  takeFonts(): Json<MadeFont[]>;
  reset(): void;
}
