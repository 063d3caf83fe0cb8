import { Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { nodes } from "../document/schema";
import { shaped } from "../drawing/stand-ins";
import type { Bounds, Host, Settings } from "./messages";

export function applyAppearance({ dark, background, font, sizeToContent, captions, rightToLeft }: Settings): void {
  const root = document.documentElement;
  root.dir = rightToLeft ? "rtl" : "";
  root.classList.toggle("markup-dark", dark);
  root.classList.toggle("markup-size-to-content", sizeToContent);
  root.style.setProperty("--markup-theme-background", background);
  root.style.setProperty("--markup-system-font", JSON.stringify(font));
  for (const [name, text] of Object.entries(captions))
    root.style.setProperty(`--caption-${name}`, JSON.stringify(shaped(text)));
}

/** A right-to-left control counts from its right edge, and the page within it is not mirrored. */
export function inControl(
  { left, top, right, bottom }: Record<"left" | "top" | "right" | "bottom", number>,
  { placement, rightToLeft }: Settings,
): Bounds {
  const { x, y, zoom } = placement;
  const start = rightToLeft ? window.innerWidth - right : left;
  return { x: x + start * zoom, y: y + top * zoom, width: (right - left) * zoom, height: (bottom - top) * zoom };
}

/** Replaces the host's style sheets, which come after markup.css. */
export function setStylesheets(sheets: string[]): void {
  document.head.querySelectorAll("style.host").forEach((old) => old.remove());
  for (const textContent of sheets)
    document.head.append(Object.assign(document.createElement("style"), { className: "host", textContent }));
}

export function promptText(host: Host): Plugin {
  return new Plugin({
    props: {
      decorations({ doc }) {
        const isEmpty = doc.content.size === 2 && doc.firstChild?.type === nodes.paragraph;
        if (!isEmpty || !host.settings.promptText) return null;
        return DecorationSet.create(doc, [
          Decoration.node(0, 2, { class: "markup-prompt", "data-prompt": shaped(host.settings.promptText) }),
        ]);
      },
    },
  });
}

/** Reports the height of the content, which the editable element may exceed to fill the view. */
export function heightReporter(content: HTMLElement, host: Host): () => void {
  let reported = -1;
  const report = (): void => {
    const last = content.lastElementChild?.getBoundingClientRect().bottom ?? 0;
    const height = Math.ceil(last + window.scrollY + parseFloat(getComputedStyle(content).paddingBottom));
    if (height !== reported) host.post({ type: "height", height: (reported = height) });
  };
  new ResizeObserver(report).observe(content);
  content.addEventListener("load", report, true);
  return report;
}
