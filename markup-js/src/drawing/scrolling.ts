import { NodeSelection, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

const MARGIN = 24;

/** On a transaction that scrolls: the selection is to be seen with the text above and below it. */
export const WITH_CONTEXT = "markupWithContext";

function excess(low: number, high: number, least: number, most: number): number {
  return low < least ? low - least - MARGIN : high > most ? Math.min(high - most + MARGIN, low - least) : 0;
}

/** For a selected rule or other block, the block's bounds. */
function caretBox(view: EditorView): Record<"left" | "top" | "right" | "bottom", number> {
  const { selection } = view.state;
  const block = selection instanceof NodeSelection && selection.node.isBlock ? view.nodeDOM(selection.from) : null;
  if (block instanceof Element) return block.getBoundingClientRect();
  const box = view.coordsAtPos(selection.head);
  // Beside a picture the caret is as tall as that, and the text stands at its foot.
  return selection.empty && box.bottom - box.top > window.innerHeight - MARGIN
    ? { ...box, top: box.bottom - MARGIN }
    : box;
}

/**
 * Brings the caret into view, and says whether the page moved. ProseMirror's own scrolling does nothing while the focus
 * is elsewhere, as it is during a search.
 */
export function scrollToCaret(view: EditorView, pageScrolls: boolean, withContext = false): boolean {
  const caret = caretBox(view);
  const { node } = view.domAtPos(view.state.selection.head);
  const wide = (node instanceof Element ? node : node.parentElement)?.closest("pre, .tableWrapper");
  if (wide) {
    const { left, right } = wide.getBoundingClientRect();
    wide.scrollLeft += excess(caret.left, caret.right + 2, left, right);
  }
  const height = window.innerHeight;
  const isNearEdge = withContext && excess(caret.top, caret.bottom, height / 5, height - height / 5) !== 0;
  const down = !pageScrolls
    ? 0
    : isNearEdge
      ? (caret.top + caret.bottom - height) / 2
      : excess(caret.top, caret.bottom, 0, height);
  if (down) window.scrollBy(0, down);
  return down !== 0;
}

/** For popups at the selection. A long selection that is partly in view is not scrolled. */
export function revealSelection(view: EditorView): void {
  const { from, to } = view.state.selection;
  if (view.coordsAtPos(to).bottom <= 0 || view.coordsAtPos(from).top >= window.innerHeight)
    view.dispatch(view.state.tr.scrollIntoView().setMeta(WITH_CONTEXT, true));
}

const DRAG_SCROLL_MILLIS = 30;

/** WebView scrolls a drag selection only as far as the pointer has moved, and not on while it rests outside the view. */
export function scrollWhileDragging(view: EditorView): void {
  let pointer: MouseEvent | undefined;
  let timer: number | undefined;
  const step = (): void => {
    const { selection, doc, tr } = view.state;
    const beyond = pointer ? excess(pointer.clientY, pointer.clientY, 0, window.innerHeight) : 0;
    if (!pointer || !beyond || !(selection instanceof TextSelection) || selection.empty) return;
    const top = beyond < 0 ? 1 : window.innerHeight - 1;
    const pos = view.posAtCoords({ left: Math.max(1, Math.min(pointer.clientX, view.dom.clientWidth - 1)), top })?.pos;
    if (pos !== undefined) view.dispatch(tr.setSelection(TextSelection.between(selection.$anchor, doc.resolve(pos))));
    window.scrollBy(0, Math.sign(beyond) * Math.min(Math.abs(beyond) / 2, window.innerHeight / 2));
  };
  const stop = (): void => {
    window.clearInterval(timer);
    [pointer, timer] = [undefined, undefined];
  };
  view.dom.addEventListener("mousedown", () => (timer ??= window.setInterval(step, DRAG_SCROLL_MILLIS)));
  window.addEventListener("mousemove", (event) => (event.buttons & 1 ? (pointer = event) : stop()));
  window.addEventListener("mouseup", stop);
}
