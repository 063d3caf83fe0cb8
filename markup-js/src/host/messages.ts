import type { Bundle } from "./bundles";
import type { Bounds, ExtensionElement, Limits, PointedLink, RangeMark, RegionButton } from "./records";
import type { Settings } from "./settings";
import type { Shaping } from "./shaping";

/** What a feature can tell Java. Each has a record of the same shape in Java's `Upcall`. */
export type Message =
  | { type: "images"; added: string[]; deleted: string[]; regions: Record<string, string> }
  | { type: "elementClicked"; element: ExtensionElement; bounds: Bounds }
  | { type: "buttonPressed"; region: string; button: RegionButton; bounds: Bounds }
  | { type: "maxLengthReached" }
  | { type: "sourceOpened" }
  | { type: "bundleWanted"; bundle: Uppercase<Bundle> }
  | { type: "emojiWanted"; names: string[] }
  | { type: "compositionEnded" }
  | { type: "imagesWanted"; ids: number[] }
  | { type: "scaledImageWanted"; id: number; width: number }
  | { type: "downloadsNear"; urls: string[] }
  | { type: "downloadsKept"; urls: string[] }
  | { type: "height"; height: number }
  | { type: "fontShown"; family: string | null; size: string | null }
  | { type: "clicked" }
  | { type: "suggesting"; query: { trigger: string; text: string; bounds: Bounds } | null }
  | { type: "markClicked"; mark: RangeMark; bounds: Bounds }
  | { type: "checkWanted"; checker: number; texts: string[] }
  | { type: "linkPointedAt"; link: PointedLink | null }
  | { type: "linkActivated"; href: string }
  | { type: "limitReached"; limit: Uppercase<keyof Limits> }
  | { type: "userMessage"; message: string }
  | { type: "console"; level: "DEBUG" | "LOG" | "INFO" | "WARN" | "ERROR"; message: string }
  | { type: "scriptError"; message: string };

/** The Java side, as the engine's parts see it. */
export interface Host<Posted = Message> {
  settings: Settings;
  post: (message: Posted) => void;
  shaping: Shaping;
}
