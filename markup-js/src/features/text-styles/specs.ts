import type { Mark, MarkSpec } from "prosemirror-model";

/** The cleaner writes one declaration to a span, so the value is all the rest, whatever semicolons or quotes it has. */
export function styleMark(property: string, draw?: (value: string) => Record<string, string>): MarkSpec {
  const save = (value: string): Record<string, string> => ({ style: `${property}: ${value}` });
  return {
    isFormatting: true,
    attrs: { value: {} },
    parseDOM: [
      {
        tag: `span[style^="${property}: "]`,
        getAttrs: (span) => ({ value: span.getAttribute("style")?.slice(property.length + 2) }),
      },
    ],
    toDOM: ({ attrs }) => ["span", (draw ?? save)(attrs.value as string), 0],
    toSaved: ({ attrs }: Mark) => ["span", save(attrs.value as string), 0],
  };
}
