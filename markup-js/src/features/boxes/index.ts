import { withArguments } from "../../editing/edit";
import { onDeletingKeys } from "../deletion/guards";
import type { Feature } from "../feature";
import { setBoxLine } from "./box";
import { labelClicks } from "./clicks";
import { deleteAtBoxEdge } from "./edges";
import { boxRules } from "./input-rules";

/** The boxes of other Markdown dialects, such as `::: tip` and `!!! note`. Each is a container. */
export const boxes = {
  commands: { setBoxLine: withArguments(setBoxLine) },
  keys: ({ host }) => ({ high: onDeletingKeys(host.settings, deleteAtBoxEdge) }),
  blockRules: boxRules,
  plugins: ({ host }) => ({ pointer: [labelClicks(host)] }),
} satisfies Feature;
