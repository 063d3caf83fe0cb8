import { MARKER } from "../../document/elements";
import { markedAs } from "../../document/markdown-elements";
import { withArguments, withoutArguments } from "../../editing/edit";
import { setParagraphStyle, styleOf } from "../../editing/textblocks";
import { wholeStep } from "../../editing/undo-steps";
import type { Feature } from "../feature";
import { enter, insertLineBreak } from "./enter";
import { lineBreakRepair } from "./line-breaks";

/** Paragraphs and line breaks, and the choice between a paragraph, a heading and code. */
export const paragraphs = {
  nodes: {
    paragraph: {
      group: "block",
      content: "inline*",
      parseDOM: [{ tag: "p, summary, figcaption, div:not([class])" }],
      toDOM: () => ["p", {}, 0],
    },
    hard_break: {
      group: "inline",
      inline: true,
      selectable: false,
      linebreakReplacement: true,
      leafText: () => "\n",
      // A soft one is a plain line end in Markdown, beside a marker line.
      attrs: { soft: { default: false } },
      parseDOM: [{ tag: "br", getAttrs: (br) => ({ soft: br.hasAttribute(MARKER) }) }],
      toDOM: ({ attrs }) => ["br", attrs.soft ? markedAs("soft-break") : {}],
    },
  },
  commands: { setParagraphStyle: withArguments(setParagraphStyle), insertLineBreak: withoutArguments(insertLineBreak) },
  keys: () => ({ normal: { Enter: wholeStep(enter), "Shift-Enter": wholeStep(insertLineBreak) } }),
  plugins: () => ({ repairs: [lineBreakRepair()] }),
  selectionState: ({ $first }) => ({ paragraphStyle: $first.parent.isTextblock ? styleOf($first.parent) : null }),
} satisfies Feature;
