import type { Settings } from "../host/settings";

const PUNCTUATION = "markup-cjk-punctuation";

/** The source of a pattern for a run of Chinese, Japanese or Korean. */
export const CJK_RUN = String.raw`(?:[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef](?!\ufe0f)\u200c*)+`;

/**
 * Has such runs, and the texts that the style sheet draws, fall back to these families. JavaFX finds the full stop and
 * the comma in fonts for other scripts, so for those they come first.
 */
export function addCjkFonts(families: string[]): void {
  if (!families.length) return;
  const names = families.map((family) => JSON.stringify(family));
  const sources = names.map((name) => `local(${name})`).join();
  const textContent = `
    @font-face { font-family: ${PUNCTUATION}; src: ${sources}; unicode-range: U+3000-303F, U+30FB, U+FF00-FFEF }
    :root { --cjk-fonts: ${names.join()} }
    pre, code { --text-font: var(--markup-code-font-family) }
    .markup-cjk, .markup-wide, .markup-region-button,
    :is(.markup-prompt, .markup-image-missing, .markup-alert, .markup-front-matter)::before {
      font-family: ${PUNCTUATION}, var(--text-font, var(--markup-font-family)), ${names.join()} !important
    }`;
  document.head.append(Object.assign(document.createElement("style"), { textContent }));
}

let kinds: [generic: string, names: RegExp][] = [];

export function setUpFallbacks({ fontKinds, standInFonts }: Settings): void {
  kinds = Object.entries(fontKinds).map(([generic, pattern]) => [generic, new RegExp(pattern, "i")]);
  const textContent = Object.entries(standInFonts)
    .map(([name, family]) => `@font-face { font-family: "${name}"; src: local("${family}") }`)
    .join("");
  document.head.append(Object.assign(document.createElement("style"), { textContent }));
}

/** A font that is not installed falls back to its kind. The variable is for the rule above. */
export function drawnFont(family: string): Record<string, string> {
  const list = `${family}, ${kinds.find(([, names]) => names.test(family))?.[0] ?? "sans-serif"}`;
  return { style: `font-family: ${list}; --text-font: ${list}` };
}
