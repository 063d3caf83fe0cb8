// Everything that is here only because of how JavaFX's WebView behaves.
import type { EditorState } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

export const [PAGE_UP, PAGE_DOWN, END, HOME, LEFT, UP, RIGHT, DOWN] = [33, 34, 35, 36, 37, 38, 39, 40];

function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * WebKit freezes the scroll bars when it starts to type, and frees them only once it has changed the page. We cancel its
 * `beforeinput`, so it never would. This takes the key before WebKit starts, and sends that event itself.
 */
function typeWithoutWebKit(view: EditorView): void {
  window.addEventListener("keypress", (event) => {
    // `key` is always empty in WebView.
    const { charCode, target, defaultPrevented } = event;
    if (defaultPrevented || !charCode || target !== view.dom || !view.editable) return;
    event.preventDefault();
    const data = String.fromCodePoint(charCode);
    target.dispatchEvent(
      new InputEvent("beforeinput", { inputType: "insertText", data, bubbles: true, cancelable: true }),
    );
  });
}

/** WebKit measures a wrapped line's first letter from the line above, so ProseMirror would put a clicked caret there. */
function keepClicksOnTheirLine(view: EditorView): void {
  const posAtCoords = view.posAtCoords.bind(view);
  view.posAtCoords = (coords) => {
    const found = posAtCoords(coords);
    if (!found || found.affinity >= 0 || !view.state.doc.resolve(found.pos).nodeAfter?.isText) return found;
    return view.coordsAtPos(found.pos, -1).bottom < coords.top ? { ...found, affinity: 1 } : found;
  };
}

/** Hebrew to Arabic's extensions, and the presentation forms, which stand in for shaped text. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/**
 * ProseMirror does not know that presentation forms run from the right, and would measure a letter's wrong edge. And
 * WebKit has no box for a caret at the end of such text.
 */
function measureRightToLeft(view: EditorView): void {
  const coordsAtPos = view.coordsAtPos.bind(view);
  view.coordsAtPos = (pos, side = 1) => {
    const { nodeBefore, nodeAfter } = view.state.doc.resolve(pos);
    // At a block's edge, the text is only on one side.
    const { node, offset } = view.domAtPos(pos, (side < 0 ? nodeBefore : !nodeAfter) ? -1 : 1);
    if (!(node instanceof Text) || !RIGHT_TO_LEFT.test(node.data)) return coordsAtPos(pos, side);
    const range = document.createRange();
    range.setStart(node, offset);
    range.collapse(true);
    const caret = [...range.getClientRects()].at(side < 0 ? 0 : -1);
    if (caret) return caret;
    range.setStart(node, 0);
    // There is a box for each word, from the left.
    const boxes = [...range.getClientRects()];
    const last = boxes.find(({ top }) => top === boxes.at(-1)?.top);
    return last ? { left: last.left, right: last.left, top: last.top, bottom: last.bottom } : coordsAtPos(pos, side);
  };
}

/** Neither WebKit nor ProseMirror would focus a read-only view, which would then get no keys. */
function focusWhenReadOnly(view: EditorView): void {
  const focus = view.focus.bind(view);
  view.dom.tabIndex = 0;
  view.focus = () => {
    if (!view.editable) view.dom.focus({ preventScroll: true });
    focus();
  };
  // A link takes the focus when the selection enters it, and leaves it to the body when it is drawn anew.
  window.addEventListener("keydown", (key) => {
    if (view.editable || key.target !== document.body) return;
    view.focus();
    view.dispatchEvent(key);
  });
}

export function installWorkarounds(view: EditorView): void {
  // Java owns the clipboard and drags: here `setData` empties the clipboard, and a paste has lost its HTML.
  for (const type of ["copy", "cut", "paste", "dragstart", "dragover", "drop"])
    window.addEventListener(type, block, true);

  // WebKit has formatting and undo keys of its own, which know nothing of the schema or the history.
  window.addEventListener("beforeinput", (event) => /^(format|history)/.test(event.inputType) && block(event), true);

  typeWithoutWebKit(view);
  measureRightToLeft(view);
  keepClicksOnTheirLine(view);
  focusWhenReadOnly(view);

  // Following a link would replace the page.
  for (const type of ["click", "auxclick"]) {
    window.addEventListener(
      type,
      (event) => event.target instanceof Element && event.target.closest("a") && event.preventDefault(),
    );
  }

  // For a moment after getting the focus, ProseMirror takes a caret that goes to the start for the browser's mistake.
  const { input } = view as unknown as { input: { lastFocus: number; lastSelectionTime: number } };
  window.addEventListener("keydown", () => (input.lastFocus = 0), true);

  // A Page key can leave the caret out of view. ProseMirror scrolls to it only if WebKit tells of the move within 50 ms.
  window.addEventListener("keydown", ({ keyCode }) => {
    if (keyCode === PAGE_UP || keyCode === PAGE_DOWN) input.lastSelectionTime = Infinity;
  });

  // Without scroll anchoring, ProseMirror hit-tests the page on every caret move to do its own.
  view.dom.style.overflowAnchor = "none";
}

/** WebKit announces a moved caret late, so a command straight after an arrow key or a click would miss it. */
export function flushSelection(): void {
  document.dispatchEvent(new Event("selectionchange"));
}

/** Blocks in a selection go on being painted as selected if its ends are removed first. Call this before that can happen. */
export function releaseSelection({ selection }: EditorState): void {
  const shown = window.getSelection();
  if (shown?.rangeCount && !selection.$from.sameParent(selection.$to)) shown.collapseToStart();
}

/** WebView tells that the pointer has left by a move to this place. */
export const OUTSIDE = -32768;

/** The `keyCode` of Escape. */
export const ESCAPE = 27;
