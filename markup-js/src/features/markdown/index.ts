import { markedAs } from "../../document/markdown-elements";
import { withArguments, withoutArguments } from "../../editing/edit";
import { markdownMode } from "../../editing/markdown-mode";
import type { Feature } from "../feature";
import { markdownClicks } from "./clicks";
import { setSource, toggleAlert, toggleDetails, toggleKbd } from "./commands";
import { alertRules } from "./typed-alerts";

/** Alerts, details, keys, and source that the editor has no element for. */
export const markdownElements = {
  marks: { kbd: { isFormatting: true, parseDOM: [{ tag: "kbd" }], toDOM: () => ["kbd", markedAs("kbd"), 0] } },
  commands: {
    toggleKbd: withoutArguments(toggleKbd),
    toggleAlert: withArguments(toggleAlert),
    toggleDetails: withoutArguments(toggleDetails),
    setSource: withArguments(setSource),
  },
  blockRules: alertRules,
  plugins: ({ host }) => ({ pointer: [markdownClicks(host)], display: [markdownMode(host)] }),
} satisfies Feature;
