import type { Limits, Quotes, RegionButton } from "./records";

/** What Java configures. Java's `SettingTable` declares the same names and types, and a test compares the two. */
export interface Settings {
  promptText: string;
  missingImageText: string;
  lockedText: string;
  baseUrl: string;
  remoteImages: boolean;
  /** URLs by the names that documents use for them. */
  resources: Record<string, string>;
  typingShortcuts: boolean;
  /** Whether formulas are drawn. */
  formulas: boolean;
  /** Whether editing steers toward what Markdown can say. */
  markdownMode: boolean;
  /** Whether Indent, and dragging a column, make layout. */
  layout: boolean;
  /** The extensions whose atoms a click does not select. */
  unselectedAtoms: string[];
  /** The pattern of a line that opens a box, with groups for its fence and its info. */
  boxLine: string;
  /** The pattern of a line that must stay a line of its own, such as `key:: value`. */
  markerLine: string;
  printing: boolean;
  /** The characters that open a list of suggestions. */
  triggers: string[];
  /** Those of them that do so only at the start of a block. */
  blockTriggers: string[];
  /** The marks that typed quotes become; null while punctuation stays as it is typed. */
  quotes: Quotes | null;
  blockHandle: boolean;
  linkCard: boolean;
  /** The words that the style sheet draws, by the names of its variables. */
  captions: Record<string, string>;
  /** What a screen reader says for a `picture`, a `rule` or another `object` that has no text, or one of a style class. */
  objectNames: Record<string, string>;
  /** Whether another node than the WebView has the focus, for a screen reader's sake. */
  screenReader: boolean;
  /** The names of the actions that the host does not offer. Ask with `isOffered`. */
  leftOut: string[];
  sizeToContent: boolean;
  /** A document, list or table with more children is drawn only in part; null to draw all of any. */
  windowAbove: number | null;
  system: "LINUX" | "MAC" | "WINDOWS";
  dark: boolean;
  /** The surrounding theme's colour for text fields, when the page follows it. */
  background: string | null;
  /** The family for text, unless the host's style sheet names another. */
  font: string;
  /** Installed families for Chinese, Japanese and Korean that WebView would not find by itself. */
  cjkFonts: string[];
  /** For each generic family, the pattern of the names of fonts that fall back to it. */
  fontKinds: Record<string, string>;
  /** The installed family to draw for each name that WebView would draw wrongly. */
  standInFonts: Record<string, string>;
  /** The direction of paragraphs that have none. */
  rightToLeft: boolean;
  maxLength: number | null;
  /** By the regions' ids. */
  regionButtons: Record<string, RegionButton[]>;
  /** How the page lies in the control, whose coordinates the caret's bounds are given in. When the control is as high
   * as the document, Java alone decides how far the page is scrolled. */
  placement: { x: number; y: number; scroll: number; zoom: number };
  limits: Limits;
}

/** The modifier that makes a key work on whole words. The library's "Mod" would ask the browser which system this is. */
export function wordModifier({ system }: Settings): "Alt" | "Ctrl" {
  return system === "MAC" ? "Alt" : "Ctrl";
}
