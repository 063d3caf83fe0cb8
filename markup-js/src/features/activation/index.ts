import type { Feature } from "../feature";
import { activateAtSelection } from "./press";
import { pressStop, tabStops, tabToStop } from "./tabbing";

/** Keys for what a click would activate: links, footnotes, the host's elements and marks, and the buttons of regions. */
export const activation = {
  calls: (view, host) => ({
    activateAtSelection: () => activateAtSelection(view),
    // A read-only view gets no keys, so Java passes Tab and Enter on.
    tabToStop: (backward: boolean) => tabToStop(view, host, backward ? -1 : 1),
    pressStop: () => pressStop(view),
  }),
  plugins: ({ drawn }) => ({ display: [tabStops(drawn)] }),
} satisfies Feature;
