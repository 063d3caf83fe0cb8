import { firstOf } from "../../editing/edit";
import { wholeStep } from "../../editing/undo-steps";
import { onDeletingKeys } from "../deletion/guards";
import type { Feature } from "../feature";
import { enterAfterCode, openingTagRule } from "./code-tags";
import { deleteBesideMarker } from "./deletion";
import { breakBesideMarker, enterAfterHeading, enterBesideMarker } from "./enter";

/** In Markdown mode, no key joins or splits a line that another dialect reads, such as `{: .wide}` or `key:: value`. */
export const markerLines = {
  keys: ({ host }) => ({
    highest: { Enter: wholeStep(enterAfterCode(host)) },
    high: {
      Enter: wholeStep(firstOf(enterAfterHeading(host), enterBesideMarker(host))),
      "Shift-Enter": wholeStep(breakBesideMarker(host)),
      ...onDeletingKeys(host.settings, (direction) => deleteBesideMarker(host, direction)),
    },
  }),
  blockRules: [openingTagRule],
} satisfies Feature;
