import { markedAs } from "../../document/built-in";
import { withArguments, withoutArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { markdownClicks } from "./clicks";
import { setSource, toggleAlert, toggleDetails, toggleKey } from "./commands";
import { footnote } from "./footnotes";

/** Alerts, details, footnotes, keys, and source that the editor has no element for. */
export const markdownElements = {
  marks: { kbd: { isFormatting: true, parseDOM: [{ tag: "kbd" }], toDOM: () => ["kbd", markedAs("kbd"), 0] } },
  commands: {
    toggleKey: withoutArguments(toggleKey),
    toggleAlert: withArguments(toggleAlert),
    toggleDetails: withoutArguments(toggleDetails),
    footnote: withoutArguments(footnote),
    setSource: withArguments(setSource),
  },
  plugins: ({ host }) => ({ pointer: [markdownClicks(host)] }),
} satisfies Feature;
