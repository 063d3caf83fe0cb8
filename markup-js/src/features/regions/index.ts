import { ELEMENT_ATTRS, elementToDom } from "../../document/elements";
import { regionAround, regionId } from "../../document/regions";
import { editableRanges } from "../../editing/editable-ranges";
import type { Feature } from "../feature";
import { regionCalls } from "./calls";
import { regionGuard } from "./guard";
import { passingThrough, tabArrivals, tabInForm } from "./tabbing";
import { regionDecorations } from "./view";

/** The parts of a document that the host makes, and may lock. */
export const regions = {
  nodes: {
    region: { content: "block+", isolating: true, selectable: false, attrs: ELEMENT_ATTRS, toDOM: elementToDom },
  },
  calls: regionCalls,
  keys: ({ host }) => ({ low: { Tab: tabInForm(host, 1), "Shift-Tab": tabInForm(host, -1) } }),
  wrapKeys: ({ host }) => ({ Tab: passingThrough(host, 1), "Shift-Tab": passingThrough(host, -1) }),
  plugins: ({ host, drawn }) => ({
    filters: [regionGuard(host)],
    pointer: [regionDecorations(host, drawn)],
    display: [tabArrivals()],
  }),
  selectionState({ state, $first }) {
    const region = regionAround($first);
    return { regionId: region && regionId(region), locked: editableRanges(state.selection).length === 0 };
  },
} satisfies Feature;
