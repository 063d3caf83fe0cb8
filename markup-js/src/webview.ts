// Everything that is here only because of how JavaFX's WebView behaves.
import { Plugin } from "prosemirror-state";
import { Decoration, type EditorView } from "prosemirror-view";
import { BlockDecorations, type Drawn } from "./document/decorations";
import type { Host } from "./host/messages";

function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function installWorkarounds(view: EditorView): void {
  // Java owns the clipboard and drags: here `setData` empties the clipboard, and a paste has lost its HTML.
  for (const type of ["copy", "cut", "paste", "dragstart", "dragover", "drop"])
    window.addEventListener(type, block, true);

  // WebKit has formatting and undo keys of its own, which know nothing of the schema or the history.
  window.addEventListener("beforeinput", (event) => /^(format|history)/.test(event.inputType) && block(event), true);

  // Following a link would replace the page.
  for (const type of ["click", "auxclick"]) {
    window.addEventListener(
      type,
      (event) => event.target instanceof Element && event.target.closest("a") && event.preventDefault(),
    );
  }

  // WebKit would not focus a read-only view, which could then not be scrolled by key.
  view.dom.tabIndex = 0;

  // Without scroll anchoring, ProseMirror hit-tests the page on every caret move to do its own.
  view.dom.style.overflowAnchor = "none";
}

/** WebKit announces a moved caret late, so a command straight after an arrow key or a click would miss it. */
export function catchUpWithSelection(): void {
  document.dispatchEvent(new Event("selectionchange"));
}

const BEYOND_BMP = /\p{RI}{2}|[\u{10000}-\u{10ffff}](?:\p{M}|\p{EMod}|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict})*/gu;

/** On Linux, WebView draws a box after each character beyond the BMP. In a span of its own, that can be clipped off. */
export function wideCharacterClipping(drawn: Drawn, host: Host): Plugin {
  const clips = new BlockDecorations((block) => {
    const found: Decoration[] = [];
    block.forEach(({ text }, offset) => {
      if (!text || !/[\ud800-\udbff]/.test(text) || host.settings.system !== "LINUX") return;
      for (const { 0: character, index } of text.matchAll(BEYOND_BMP)) {
        found.push(Decoration.inline(offset + index, offset + index + character.length, { class: "markup-wide" }));
      }
    });
    return found;
  });
  return new Plugin({ props: { decorations: (state) => clips.of(drawn(state)) } });
}
