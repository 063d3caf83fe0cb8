import type { Node, ResolvedPos } from "prosemirror-model";
import { captured, PARAGRAPHS } from "../document/attributes";
import { isList, isListOrQuote } from "../document/nodes";
import { depthOf, isRightToLeft } from "../document/positions";
import { type Edit, withArguments } from "../editing/edit";
import { setParagraphAttributes } from "../editing/textblocks";
import type { Feature } from "./feature";

/** A list or quote takes the direction of its first paragraph, and passes it on to those that have none. */
function inheritsRightToLeft($pos: ResolvedPos): boolean {
  const leadsFromTheRight = (node: Node): boolean =>
    (isList(node) ? node.firstChild : node)?.firstChild?.attrs.dir === "rtl";
  return depthOf($pos, (node) => isListOrQuote(node) && leadsFromTheRight(node)) > 0;
}

/** Left to right is saved only where a paragraph would otherwise run from the right. Left alignment is then the default again. */
function setRightToLeft(on: boolean): Edit {
  if (on) return setParagraphAttributes(() => ({ dir: "rtl" }));
  const leftToRight = (dir: "ltr" | null): Edit =>
    setParagraphAttributes(({ attrs }) => ({ dir, ...(attrs.align === "left" && { align: null }) }));
  return (tr) => {
    const applies = leftToRight(document.dir === "rtl" ? "ltr" : null)(tr);
    return (inheritsRightToLeft(tr.selection.$from) && leftToRight("ltr")(tr)) || applies;
  };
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
