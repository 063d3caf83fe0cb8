import { setParagraphStyle } from "../../editing/textblocks";
import { toJson } from "../../host/json";
import type { BlockRule, Feature } from "../feature";
import { outline } from "./outline";

const LEVELS = [1, 2, 3, 4, 5, 6] as const;

/** Headings, their ids, and the outline. */
export const headings = {
  nodes: {
    heading: {
      group: "block",
      content: "inline*",
      defining: true,
      attrs: { level: { default: 1 }, id: { default: null } },
      parseDOM: LEVELS.map((level) => ({
        tag: `h${level}`,
        getAttrs: (element) => ({ level, id: element.getAttribute("id") }),
      })),
      toDOM: (node) => [`h${node.attrs.level}`, { id: node.attrs.id as string | null }, 0],
    },
  },
  calls: (view) => ({ outline: () => toJson(outline(view.state.doc)) }),
  blockRules: LEVELS.map((level): BlockRule => ({
    action: `HEADING_${level}`,
    pattern: new RegExp(`^#{${level}} $`),
    apply: setParagraphStyle(`H${level}`),
  })),
} satisfies Feature;
