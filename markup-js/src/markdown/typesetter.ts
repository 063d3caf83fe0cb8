// A bundle of its own, loaded when a host switches formulas on.
import temml from "temml";
import { loadEventOf } from "../host/bundles";

/** Put in by build.js. */
declare const TYPESETTER_CSS: string;

/** MathML, or null for what is no valid TeX. Without `trust`, no command links, loads or sets attributes. */
export function typeset(tex: string, displayMode: boolean): string | null {
  try {
    return temml.renderToString(tex, { displayMode, throwOnError: true, trust: false, maxSize: [50, 1000] });
  } catch {
    return null;
  }
}

Object.assign(globalThis, { markupTypeset: typeset });
document.head.prepend(Object.assign(document.createElement("style"), { textContent: TYPESETTER_CSS }));
window.dispatchEvent(new Event(loadEventOf("typesetter")));
