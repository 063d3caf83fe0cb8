import type { MarkSpec } from "prosemirror-model";
import { command, withArguments, withoutArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { carriedFormats } from "./carrying";
import { caretOutsideCode, crossCodeEdge } from "./code-edges";
import { clearFormatting, formatsAmong, toggleFormat } from "./commands";

function formatMark(tag: string, ...aliases: string[]): MarkSpec {
  return { isFormatting: true, parseDOM: [tag, ...aliases].map((name) => ({ tag: name })), toDOM: () => [tag, 0] };
}

/** Bold, italic and the other formats that are on or off. */
export const formats = {
  marks: {
    em: formatMark("em", "i"),
    s: formatMark("s", "del", "strike"),
    u: formatMark("u"),
    sub: formatMark("sub"),
    sup: formatMark("sup"),
    strong: formatMark("strong", "b"),
    code: { ...formatMark("code"), code: true },
  },
  commands: { toggleFormat: withArguments(toggleFormat), clearFormatting: withoutArguments(clearFormatting) },
  keys: () => ({ high: { ArrowLeft: command(crossCodeEdge("left")), ArrowRight: command(crossCodeEdge("right")) } }),
  plugins: ({ drawn }) => ({ display: [carriedFormats(), caretOutsideCode(drawn)] }),
  selectionState: ({ activeMarks }) => ({ formats: formatsAmong(activeMarks) }),
} satisfies Feature;
