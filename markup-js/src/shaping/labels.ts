import type { Host } from "../host/messages";
import { LABEL_FAMILY } from "./made-fonts";
import { shaperOf, withStandIns } from "./shaper";
import { mayNeedShaping } from "./words";

/** Whatever draws the result of `shapeLabel`. */
const RULE = `
  .markup-region-button, .markup-locked-notice,
  :is(.markup-prompt, .markup-image-missing, .markup-alert, .markup-box, .markup-front-matter, .markup-page-break)::before {
    font-family: ${LABEL_FAMILY}, var(--text-font, var(--markup-font-family)), var(--cjk-fonts, sans-serif) !important
  }`;

let sheet: HTMLStyleElement | undefined;

/** For text that is not the document's, and that a style sheet may draw. It is shaped in the document's font. */
export function shapeLabel(host: Pick<Host, "shaping">, text: string, isBold = false): string {
  if (!mayNeedShaping(text)) return text;
  const shaper = shaperOf(host);
  // A label has no spans to keep stand-ins apart from the text that such a WebView shapes.
  if (shaper.webViewShapes()) return text;
  const { fontFamily } = getComputedStyle(document.body);
  const font = shaper.fontOf({ fontFamily, fontWeight: isBold ? "700" : "400", fontStyle: "normal" });
  const parts = shaper.shape(shaper.wordsIn(text), [{ to: text.length, font }], true);
  shaper.installFonts();
  if (parts.some(({ family }) => family))
    sheet ??= document.head.appendChild(Object.assign(document.createElement("style"), { textContent: RULE }));
  return withStandIns(text, parts);
}
