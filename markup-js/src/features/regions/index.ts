import { ELEMENT_ATTRS, elementToDom } from "../../document/elements";
import { regionAround, regionId } from "../../document/regions";
import { editableRanges } from "../../editing/editable-ranges";
import type { Feature } from "../feature";
import { regionCalls } from "./calls";
import { regionGuard } from "./guard";
import { regionDecorations, tabToButton } from "./view";

/** The parts of a document that the host makes, and may lock. */
export const regions = {
  nodes: {
    region: { content: "block+", isolating: true, selectable: false, attrs: ELEMENT_ATTRS, toDOM: elementToDom },
  },
  calls: regionCalls,
  keys: ({ host }) => ({ low: { Tab: tabToButton(host, 1) } }),
  plugins: ({ host, drawn }) => ({ filters: [regionGuard()], pointer: [regionDecorations(host, drawn)] }),
  selectionState({ state, $first }) {
    const region = regionAround($first);
    return { regionId: region && regionId(region), locked: editableRanges(state.selection).length === 0 };
  },
} satisfies Feature;
