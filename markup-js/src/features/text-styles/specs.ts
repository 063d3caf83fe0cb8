import type { Mark, MarkSpec } from "prosemirror-model";
import { withDarkForm } from "./dark";

/** The variable is for drawing/fonts.ts. */
function drawnStyle(property: string, value: string): string {
  return property === "font-family" ? `font-family: ${value}; --text-font: ${value}` : withDarkForm(property, value);
}

/** The cleaner writes one declaration to a span, so the value is all the rest, whatever semicolons or quotes it has. */
export function styleMark(property: string): MarkSpec {
  return {
    isFormatting: true,
    attrs: { value: {} },
    parseDOM: [
      {
        tag: `span[style^="${property}: "]`,
        getAttrs: (span) => ({ value: span.getAttribute("style")?.slice(property.length + 2) }),
      },
    ],
    toDOM: ({ attrs }) => ["span", { style: drawnStyle(property, attrs.value as string) }, 0],
    toSaved: ({ attrs }: Mark) => ["span", { style: `${property}: ${attrs.value as string}` }, 0],
  };
}
