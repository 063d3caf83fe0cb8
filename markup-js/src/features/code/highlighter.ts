// A bundle of its own, loaded when a document first has code with a language.
import type { RootContent } from "hast";
import { common, createLowlight } from "lowlight";
import { loadEventOf } from "../../host/bundles";

export interface Token {
  from: number;
  to: number;
  classes: string;
}

const lowlight = createLowlight(common);

export function tokenize(language: string, code: string): Token[] {
  if (!lowlight.registered(language)) return [];
  const tokens: Token[] = [];
  let offset = 0;
  const visit = (part: RootContent, classes: string): void => {
    if (part.type === "element") {
      for (const child of part.children) visit(child, (part.properties.className as string[]).join(" "));
    } else if (part.type === "text") {
      if (classes) tokens.push({ from: offset, to: offset + part.value.length, classes });
      offset += part.value.length;
    }
  };
  for (const part of lowlight.highlight(language, code).children) visit(part, "");
  return tokens;
}

Object.assign(globalThis, { markupTokenize: tokenize });
window.dispatchEvent(new window.Event(loadEventOf("highlighter")));
