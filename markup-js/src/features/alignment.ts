import type { Node } from "prosemirror-model";
import { captured, PARAGRAPHS, styleOfElement } from "../document/attributes";
import { isRightToLeft } from "../document/positions";
import { type Edit, withArguments } from "../editing/edit";
import { setParagraphAttributes } from "../editing/textblocks";
import type { Feature } from "./feature";

type Alignment = "LEFT" | "CENTER" | "RIGHT" | "JUSTIFY";

/** Left is the default and is not saved, except on a right-to-left paragraph. */
function setAlignment(alignment: Alignment): Edit {
  return setParagraphAttributes((block) => {
    if (alignment !== "LEFT") return { align: alignment.toLowerCase() };
    return isRightToLeft(block) ? { align: "left", dir: "rtl" } : { align: null };
  });
}

function alignmentOf(block: Node): Alignment {
  const align = block.attrs.align as string | null | undefined;
  return (align ?? (isRightToLeft(block) ? "right" : "left")).toUpperCase() as Alignment;
}

export const alignment = {
  attributes: {
    align: {
      nodes: PARAGRAPHS,
      isFormatting: true,
      parse: (element) => captured(/^(left|center|right|justify)$/, styleOfElement(element, "text-align")),
      save: (align: string) => ({ style: `text-align: ${align}` }),
    },
  },
  commands: { setAlignment: withArguments(setAlignment) },
  selectionState: ({ $first }) => ({ alignment: alignmentOf($first.parent) }),
} satisfies Feature;
