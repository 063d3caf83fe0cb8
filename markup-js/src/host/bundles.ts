import { asConstant } from "./json";
import type { Host } from "./messages";

/** The scripts that most documents do without. */
export type Bundle = "highlighter" | "typesetter";

const requested = new Set<Bundle>();

/** Has Java run a bundle, once, since the page may load no script itself. */
export function requestBundle(name: Bundle, host: Host): void {
  if (!requested.has(name)) host.post({ type: "bundleWanted", bundle: asConstant(name) });
  requested.add(name);
}

/** The event on the window by which a bundle says that it has run. */
export function loadEventOf(name: Bundle): string {
  return `markup-${name}-loaded`;
}
