import type { Limits } from "../document/limits";
import type { ExtensionElement } from "../extensions/find";
import type { RangeMark } from "../marks/mark";

export interface RegionButton {
  id: string;
  label: string;
}

/** In the control's coordinates. */
export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What Java configures. It sends all of it on every change. */
export interface Settings {
  promptText: string;
  missingImageText: string;
  baseUrl: string;
  remoteImages: boolean;
  /** URLs by the names that documents use for them. */
  resources: Record<string, string>;
  typingShortcuts: boolean;
  /** Whether formulas are drawn. */
  formulas: boolean;
  printing: boolean;
  /** The characters that open a list of suggestions. */
  triggers: string[];
  blockHandle: boolean;
  linkCard: boolean;
  /** The words that the style sheet draws, by the names of its variables. */
  captions: Record<string, string>;
  /** The names of the actions that the host does not offer. */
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

/** Upcalls. Each has a record of the same shape in Java's `Upcall`. */
export type Message =
  | {
      type: "state";
      edited: boolean;
      selectionChanged: boolean;
      modified: boolean;
      empty: boolean;
      editedRegions: string[];
      size: number;
      selection: object;

      search: { index: number; count: number; active: boolean };
    }
  | { type: "images"; added: string[]; deleted: string[]; regions: Record<string, string> }
  | { type: "elementClicked"; element: ExtensionElement; bounds: Bounds }
  | { type: "buttonPressed"; region: string; button: RegionButton; bounds: Bounds }
  | { type: "maxLengthReached" }
  | { type: "sourceOpened" }
  | { type: "bundleWanted"; name: string }
  | { type: "emojiWanted"; names: string[] }
  | { type: "compositionEnded" }
  | { type: "imagesWanted"; ids: number[] }
  | { type: "copyWanted"; id: number; width: number }
  | { type: "downloadsNear"; urls: string[] }
  | { type: "downloadsKept"; urls: string[] }
  | { type: "height"; height: number }
  | { type: "clicked" }
  | { type: "suggesting"; query: { trigger: string; text: string; bounds: Bounds } | null }
  | { type: "markClicked"; mark: RangeMark; bounds: Bounds }
  | { type: "checkWanted"; checker: number; texts: string[] }
  | { type: "linkPointedAt"; link: object | null }
  | { type: "linkActivated"; href: string }
  | { type: "limitReached"; limit: string }
  | { type: "userMessage"; message: string }
  | { type: "console"; level: string; message: string }
  | { type: "scriptError"; message: string };

/** The Java side, as the engine's parts see it. */
export interface Host {
  settings: Settings;
  post(message: Message): void;
}
