import type { Host } from "../host/messages";
import { labelText } from "./substitution";

export function applyAppearance(host: Host): void {
  const { settings } = host;
  const { dark, background, font, sizeToContent, captions, rightToLeft, markdownMode } = settings;
  const root = document.documentElement;
  root.dir = rightToLeft ? "rtl" : "";
  root.classList.toggle("markup-dark", dark);
  root.classList.toggle("markup-size-to-content", sizeToContent);
  root.classList.toggle("markup-markdown-mode", markdownMode);
  root.classList.toggle("markup-layout", settings.layout);
  root.style.setProperty("--markup-theme-background", background);
  root.style.setProperty("--markup-system-font", JSON.stringify(font));
  for (const [name, text] of Object.entries(captions))
    root.style.setProperty(`--caption-${name}`, JSON.stringify(labelText(host, text, name !== "page-break")));
}

/** Replaces the host's style sheets, which come after markup.css. */
export function setStylesheets(sheets: string[]): void {
  document.head.querySelectorAll("style.host").forEach((old) => old.remove());
  for (const textContent of sheets)
    document.head.append(Object.assign(document.createElement("style"), { className: "host", textContent }));
}

/** Reports the height of the content, which the editable element may exceed to fill the view. */
export function heightReporter(content: HTMLElement, host: Host): () => void {
  let reported = -1;
  const report = (): void => {
    // A float can reach below the last block.
    const floats = host.settings.layout ? [...content.querySelectorAll('[style*="float:"]')].slice(-4) : [];
    const last = Math.max(
      0,
      ...[content.lastElementChild, ...floats].map((box) => box?.getBoundingClientRect().bottom ?? 0),
    );
    const height = Math.ceil(last + window.scrollY + parseFloat(getComputedStyle(content).paddingBottom));
    if (height !== reported) host.post({ type: "height", height: (reported = height) });
  };
  new ResizeObserver(report).observe(content);
  content.addEventListener("load", report, true);
  return report;
}
