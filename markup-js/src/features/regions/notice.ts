import type { EditorView } from "prosemirror-view";

const SHOWN_MILLIS = 1500;

/** Tells the writer, beside the caret, why a key has done nothing. */
export class LockedNotice {
  private readonly label = Object.assign(document.createElement("div"), { className: "markup-locked-notice" });
  private timer: number | undefined;

  constructor(private readonly view: EditorView) {}

  show(text: string): void {
    const { label, view } = this;
    const caret = view.coordsAtPos(view.state.selection.head);
    label.textContent = text;
    document.body.append(label);
    const fitsBelow = caret.bottom + label.offsetHeight + 4 <= window.innerHeight;
    label.style.left = `${Math.max(0, Math.min(caret.left, view.dom.clientWidth - label.offsetWidth))}px`;
    label.style.top = `${fitsBelow ? caret.bottom + 4 : caret.top - label.offsetHeight - 4}px`;
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.hide(), SHOWN_MILLIS);
  }

  hide(): void {
    this.label.remove();
  }

  destroy(): void {
    this.hide();
  }
}
