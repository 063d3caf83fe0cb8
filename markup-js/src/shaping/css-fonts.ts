import type { TextFont } from "../host/shaping";

export type FontStyle = Pick<CSSStyleDeclaration, "fontFamily" | "fontWeight" | "fontStyle">;

function namesIn(families: string): string[] {
  return [...families.matchAll(/"((?:\\.|[^"\\])*)"|'([^']*)'|([^,\s][^,]*)/g)].map(
    ([, double, single, bare]) => double?.replace(/\\(.)/g, "$1") ?? single ?? bare?.trim() ?? "",
  );
}

function isBold(weight: string): boolean {
  return weight === "bold" || parseFloat(weight) >= 600;
}

function isItalic(style: string): boolean {
  return /italic|oblique/.test(style);
}

/** The descriptors of the host's `@font-face` rules, as functions from a descriptor's name to its value. */
function hostFaces(): ((name: string) => string)[] {
  return [...document.head.querySelectorAll<HTMLStyleElement>("style.host")]
    .flatMap(({ sheet }) => [...(sheet?.cssRules ?? [])])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map((rule) => (name) => rule.style.getPropertyValue(name));
}

/** What Java needs to find the font that an element is drawn in. */
export function describeFont({ fontFamily, fontWeight, fontStyle }: FontStyle): TextFont {
  const [bold, italic, faces] = [isBold(fontWeight), isItalic(fontStyle), hostFaces()];
  const distance = (face: (name: string) => string): number =>
    Number(isBold(face("font-weight")) !== bold) + 2 * Number(isItalic(face("font-style")) !== italic);
  const urlsOf = (name: string): string[] =>
    faces
      .filter((face) => namesIn(face("font-family"))[0]?.toLowerCase() === name.toLowerCase())
      .sort((one, other) => distance(one) - distance(other))
      .flatMap((face) => [...face("src").matchAll(/url\("?([^")]*)/g)].map(([, url = ""]) => url));
  return { families: namesIn(fontFamily).map((name) => ({ name, urls: urlsOf(name) })), bold, italic };
}
