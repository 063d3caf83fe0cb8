import type { EditorView } from "prosemirror-view";
import { isFootnote, isReference } from "../../document/footnotes";
import { depthOf } from "../../document/positions";
import { command } from "../../editing/edit";
import { HOST_ELEMENTS } from "../extensions/clicks";
import { goToCounterpart } from "../footnotes/commands";
import { MARKED } from "../range-marks/mark";

/** The innermost element that draws the character or atom after a position. */
export function drawnAfter(view: EditorView, pos: number): Element | null {
  const drawn = view.state.doc.nodeAt(pos)?.isText ? view.domAtPos(pos + 1, -1).node : view.nodeDOM(pos);
  return drawn instanceof Element ? drawn : (drawn?.parentElement ?? null);
}

/** As a browser does for Enter on a link, so that a key reaches all that listens for a click. */
export function click(element: Element | null | undefined): boolean {
  element?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  return Boolean(element);
}

/** The start of the selected atom, or of what is after and before the caret. */
function positionsAt({ state: { selection } }: EditorView): number[] {
  const { $from, from, to, empty } = selection;
  if (!empty) return to - from === 1 && !$from.nodeAfter?.isText ? [from] : [];
  return [...($from.nodeAfter?.isInline ? [from] : []), ...($from.nodeBefore?.isInline ? [from - 1] : [])];
}

/** What is in the line comes before a footnote or container around it. Says whether there was anything. */
export function activateAtSelection(view: EditorView): boolean {
  const { state, dispatch } = view;
  const { $from, empty } = state.selection;
  const line = view.domAtPos($from.start()).node;
  for (const pos of positionsAt(view)) {
    if (isReference(state.doc.nodeAt(pos))) return command(goToCounterpart(pos))(state, dispatch);
    const drawn = drawnAfter(view, pos);
    const target = drawn?.closest(`.${MARKED}, ${HOST_ELEMENTS}`);
    if (target && !target.contains(line)) return click(drawn);
  }
  const note = depthOf($from, isFootnote);
  if (note) return command(goToCounterpart($from.before(note)))(state, dispatch);
  return empty && line instanceof Element && click(line.closest(HOST_ELEMENTS));
}
