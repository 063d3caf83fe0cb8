import type { Host } from "./messages";

export function isOffered({ settings }: Host, action: string): boolean {
  return !settings.leftOut.includes(action);
}
