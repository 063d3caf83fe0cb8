import { Plugin } from "prosemirror-state";
import { LimitGuard } from "../../document/limits";
import { asConstant } from "../../host/json";
import type { Host } from "../../host/messages";
import type { Feature } from "../feature";
import { maxLength } from "./length";

function withinLimits(host: Host): Plugin {
  const guard = new LimitGuard(() => host.settings.limits);
  return new Plugin({
    filterTransaction(tr) {
      const limit = guard.brokenBy(tr);
      if (limit) host.post({ type: "limitReached", limit: asConstant(limit) });
      return !limit;
    },
  });
}

/** Refuses an edit that would pass the host's maximum length, or make a document too large to open again. */
export const limits = {
  plugins: ({ host }) => ({ filters: [maxLength(host), withinLimits(host)] }),
} satisfies Feature;
