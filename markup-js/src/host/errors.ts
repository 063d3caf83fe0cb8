import { asConstant } from "./json";
import type { Host } from "./messages";

/** Passes console output and uncaught errors on to Java; a WebView has nowhere else to show them. */
export function forwardErrors(host: Host): void {
  for (const level of ["debug", "log", "info", "warn", "error"] as const) {
    console[level] = (...parts: unknown[]) =>
      host.post({ type: "console", level: asConstant(level), message: parts.map(String).join(" ") });
  }
  window.addEventListener("error", ({ message }) => {
    // That is no fault: a table that was fitted to its room has changed its height, and observers hear of it a frame later.
    if (!message.startsWith("ResizeObserver loop")) host.post({ type: "scriptError", message });
  });
  window.addEventListener("unhandledrejection", ({ reason }) =>
    host.post({ type: "scriptError", message: String(reason) }),
  );
}
