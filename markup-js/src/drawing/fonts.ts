const PUNCTUATION = "markup-cjk-punctuation";

/** The families of a `font-family` that is drawn, with those that `addCjkFonts` puts around every list. */
export function withCjkFonts(families: string): string {
  return `var(--cjk-before,) ${families} var(--cjk-after,)`;
}

/** JavaFX finds the full stop and the comma in fonts for other scripts, so for those these families come first. */
export function addCjkFonts(families: string[]): void {
  if (!families.length) return;
  const names = families.map((family) => JSON.stringify(family));
  const sources = names.map((name) => `local(${name})`).join();
  const textContent = `
    @font-face { font-family: ${PUNCTUATION}; src: ${sources}; unicode-range: U+3000-303F, U+30FB, U+FF00-FFEF }
    :root { --cjk-before: ${PUNCTUATION},; --cjk-after: , ${names.join()} }`;
  document.head.append(Object.assign(document.createElement("style"), { textContent }));
}
