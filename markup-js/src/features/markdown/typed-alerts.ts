import { containerAttrs } from "../../document/markdown-elements";
import { nodes } from "../../document/schema";
import type { BlockRule } from "../feature";

const KINDS = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"] as const;

/** `[!NOTE]` at the start of a quote makes an alert of it. */
export const alertRules = KINDS.map((kind): BlockRule => ({
  action: `ALERT_${kind}`,
  markdownOnly: true,
  pattern: new RegExp(String.raw`^\[!${kind}\][ \n]$`, "i"),
  apply(tr) {
    const { $from } = tr.selection;
    if ($from.node(-1).type !== nodes.blockquote || $from.index(-1) > 0) return false;
    tr.setNodeMarkup(
      $from.before(-1),
      nodes.container,
      containerAttrs("alert", "blockquote", { "data-kind": kind.toLowerCase() }),
    );
    return true;
  },
}));
