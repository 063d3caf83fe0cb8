// A bundle of its own, loaded when a host switches formulas on.
import { loadEventOf } from "../../host/bundles";
import { typeset } from "./tex";

/** Put in by build.js. */
declare const TYPESETTER_CSS: string;

Object.assign(globalThis, { markupTypeset: typeset });
document.head.prepend(Object.assign(document.createElement("style"), { textContent: TYPESETTER_CSS }));
window.dispatchEvent(new Event(loadEventOf("typesetter")));
