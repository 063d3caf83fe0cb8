import { captured, PARAGRAPHS } from "../document/attributes";
import { isRightToLeft } from "../document/positions";
import { type Edit, withArguments } from "../editing/edit";
import { setParagraphAttributes } from "../editing/textblocks";
import type { Feature } from "./feature";

/** Left to right is saved only on a right-to-left page. Left alignment is then the default again. */
function setRightToLeft(on: boolean): Edit {
  const leftToRight = document.dir === "rtl" ? "ltr" : null;
  return setParagraphAttributes(({ attrs }) =>
    on ? { dir: "rtl" } : { dir: leftToRight, ...(attrs.align === "left" && { align: null }) },
  );
}

export const direction = {
  attributes: {
    dir: {
      nodes: PARAGRAPHS,
      isFormatting: false,
      parse: (element) => captured(/^(ltr|rtl|auto)$/, element.getAttribute("dir")),
      save: (dir: string) => ({ dir }),
    },
  },
  commands: { setRightToLeft: withArguments(setRightToLeft) },
  selectionState: ({ $first }) => ({ rightToLeft: isRightToLeft($first.parent) }),
} satisfies Feature;
