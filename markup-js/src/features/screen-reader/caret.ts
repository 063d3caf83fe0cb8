// In screen reader mode another JavaFX node has the focus, and WebKit draws no caret in a page without it.
import { Plugin, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isRightToLeft } from "../../document/positions";
import type { Host } from "../../host/messages";
import { DOWN, END, flushSelection, HOME, PAGE_DOWN, PAGE_UP, RIGHT, UP } from "../../host/webview";
import { isBelow, type Rect, rectBetween } from "./geometry";

const BLINK_MILLIS = 500;

/** Says which of two places is meant by a position where a line wraps. */
type Preference = (lineEnd: Rect, lineStart: Rect) => boolean;

const AT_START: Preference = () => false;

/** Draws the caret, and gives the view the focus events that it would have got. */
class DrawnCaret {
  private readonly element = Object.assign(document.createElement("div"), { className: "markup-drawn-caret" });
  private timer: number | undefined;
  private hasFocus = false;
  private lastLeft = 0;
  /** What the key or the click that is under way asks for, and what the one that placed the caret did. */
  private asked = AT_START;
  private prefersEnd = AT_START;

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {
    for (const type of ["focus", "blur"])
      window.addEventListener(
        type,
        (event) => this.isOn() && event.isTrusted && event.stopImmediatePropagation(),
        true,
      );
    for (const type of ["scroll", "resize"]) window.addEventListener(type, () => this.place(), true);
    window.addEventListener("keydown", (key) => this.noteKey(key), true);
    window.addEventListener("mousedown", (press) => this.notePress(press), true);
  }

  setFocused(hasFocus: boolean): void {
    if (hasFocus === this.hasFocus) return;
    this.hasFocus = hasFocus;
    this.view.dom.dispatchEvent(new FocusEvent(hasFocus ? "focus" : "blur"));
    this.restart();
  }

  update(isEdited: boolean, isMoved: boolean): void {
    if (isEdited || isMoved) this.prefersEnd = isEdited ? AT_START : this.asked;
    if (this.hasFocus) this.restart();
  }

  private isOn(): boolean {
    return this.host.settings.screenReader;
  }

  private noteKey({ keyCode, metaKey }: KeyboardEvent): void {
    // The last key's move may not have been announced yet.
    flushSelection();
    const x = this.lastLeft;
    const isVertical = [PAGE_UP, PAGE_DOWN, UP, DOWN].includes(keyCode);
    if (isVertical) this.asked = (end, start) => Math.abs(end.left - x) < Math.abs(start.left - x);
    else this.asked = keyCode === END || (metaKey && keyCode === RIGHT) ? () => true : AT_START;
    // Home and End can move the caret from one line to the other, and leave its position as it is.
    if (this.hasFocus && (keyCode === END || keyCode === HOME)) this.update(false, true);
  }

  private notePress({ clientY }: MouseEvent): void {
    const y = clientY + window.scrollY;
    this.asked = (end, start) => y - window.scrollY < (end.bottom + start.top) / 2;
    if (this.hasFocus) this.update(false, true);
  }

  private restart(): void {
    window.clearInterval(this.timer);
    this.element.hidden = false;
    this.place();
    if (!this.hasFocus) return;
    this.timer = window.setInterval(() => {
      this.element.hidden = !this.element.hidden;
      // A picture or a font that has loaded may have moved the text.
      this.place();
    }, BLINK_MILLIS);
  }

  private place(): void {
    const { view, element } = this;
    const { selection } = view.state;
    if (!this.hasFocus || !view.editable || !(selection instanceof TextSelection) || !selection.empty)
      return element.remove();
    const { left, top, bottom } = this.caretRect(selection);
    const { node } = view.domAtPos(selection.head, -1);
    const { caretColor, color } = getComputedStyle(node instanceof Element ? node : (node.parentElement ?? view.dom));
    this.lastLeft = left;
    element.style.cssText = `left: ${left}px; top: ${top}px; height: ${bottom - top}px`;
    element.style.background = caretColor === "auto" ? color : caretColor;
    if (!element.isConnected) document.body.append(element);
  }

  private caretRect({ head, $head }: TextSelection): Rect {
    const { view } = this;
    const { nodeBefore, nodeAfter, parent } = $head;
    if (!nodeBefore) return view.coordsAtPos(head);
    const block = view.nodeDOM($head.before()) as Element;
    const followsText = nodeBefore.isText && !nodeBefore.text?.endsWith("\n");
    // After a line end at the end of code, only the break that the view adds is on the last line.
    if (!nodeAfter && nodeBefore.isText && !followsText)
      return (block.querySelector("br") ?? block).getBoundingClientRect();
    const [last, next] = [rectBetween(view, head - 1, head), nodeAfter && rectBetween(view, head, head + 1)];
    if (!last || !next || !isBelow(next, last)) return view.coordsAtPos(head, followsText ? -1 : 1);
    const isBackward = isRightToLeft(parent);
    const lineEnd = { ...edgesOf(last), left: isBackward ? last.left : last.right };
    const lineStart = {
      ...edgesOf(next),
      left: isBackward ? Math.min(next.right, block.getBoundingClientRect().right - 1) : next.left,
    };
    return followsText && this.prefersEnd(lineEnd, lineStart) ? lineEnd : lineStart;
  }
}

/** A DOMRect has them as accessors, which a spread would leave out. */
function edgesOf({ left, top, right, bottom }: Rect): Rect {
  return { left, top, right, bottom };
}

const carets = new WeakMap<EditorView, DrawnCaret>();

export function setReaderFocus(view: EditorView, host: Host, hasFocus: boolean): void {
  const caret = carets.get(view) ?? new DrawnCaret(view, host);
  carets.set(view, caret);
  caret.setFocused(hasFocus);
}

export function drawnCaret(): Plugin {
  return new Plugin({
    view(view) {
      carets.get(view)?.update(true, true);
      return {
        update: ({ state }, before) =>
          carets.get(view)?.update(state.doc !== before.doc, !state.selection.eq(before.selection)),
      };
    },
  });
}
