// A read-only document has no caret, so Tab goes through what can be activated, as it does in a browser.
import { NodeSelection, Plugin, PluginKey, Selection, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet, type EditorView } from "prosemirror-view";
import type { Direction } from "../../document/positions";
import type { Drawn } from "../../drawing/decorations";
import type { Host } from "../../host/messages";
import { character } from "../deletion/text";
import { focusButton, pressButton } from "../regions/view";
import { click, drawnAfter } from "./press";
import { inOrder, type Stop, stopsOf } from "./stops";

/** Where Tab goes on from: a stop, the selection that a click, search or link has set, or else the top of the view. */
type Place = Stop | "selection" | "view";

const placeKey = new PluginKey<Place>("tabStop");

function currentStop(view: Pick<EditorView, "state">): Stop | null {
  const place = placeKey.getState(view.state);
  return typeof place === "object" ? place : null;
}

function nextStop(view: EditorView, host: Host, direction: Direction): Stop | undefined {
  const [stops, current] = [stopsOf(view.state, host), currentStop(view)];
  if (current)
    return direction > 0
      ? stops.find((stop) => inOrder(stop, current) > 0)
      : stops.findLast((stop) => inOrder(stop, current) < 0);
  if (placeKey.getState(view.state) === "selection") {
    const { from, empty } = view.state.selection;
    // A match leads to the link that it is in, but a caret has been there.
    const isAhead = (stop: Stop): boolean => (empty && stop.button === undefined ? stop.from >= from : stop.to > from);
    return direction > 0 ? stops.find(isAhead) : stops.findLast((stop) => stop.from < from);
  }
  const top = window.scrollY ? (view.posAtCoords({ left: 1, top: 1 })?.pos ?? 0) : 0;
  return direction > 0 ? stops.find((stop) => stop.from >= top) : undefined;
}

/** The caret goes into a link, so that the context menu is about that. */
function selectionAt({ state: { doc } }: EditorView, { from, to, button }: Stop): Selection {
  const $from = doc.resolve(from);
  if (button !== undefined) return Selection.near($from);
  if (!$from.parent.isTextblock) return NodeSelection.create(doc, from);
  const first = $from.nodeAfter?.text ? character($from.nodeAfter.text, 1) : 1;
  return TextSelection.create(doc, to - from > first ? from + first : from);
}

/** False when there is no further stop, and the focus is to leave the editor. */
export function tabToStop(view: EditorView, host: Host, direction: Direction): boolean {
  const stop = nextStop(view, host, direction);
  const { tr } = view.state;
  if (stop) tr.setSelection(selectionAt(view, stop)).scrollIntoView();
  view.dispatch(focusButton(tr, stop?.button ?? null).setMeta(placeKey, stop ?? "view"));
  return Boolean(stop);
}

export function pressStop(view: EditorView): boolean {
  const stop = currentStop(view);
  if (!stop) return false;
  return stop.button === undefined ? click(drawnAfter(view, stop.from)) : pressButton(view);
}

/** Keeps the place, and draws a ring around a stop. A button and a selected block draw their own. */
export function tabStops(drawn: Drawn): Plugin {
  return new Plugin<Place>({
    key: placeKey,
    state: {
      init: () => "view",
      apply(tr, old, before) {
        const next = tr.getMeta(placeKey) as Place | undefined;
        if (next) return next;
        return tr.docChanged ? "view" : tr.selection.eq(before.selection) ? old : "selection";
      },
    },
    props: {
      decorations(state) {
        const stop = currentStop({ state });
        if (!stop || stop.button !== undefined) return null;
        return DecorationSet.create(drawn(state), [
          Decoration.inline(stop.from, stop.to, { class: "markup-tab-stop" }),
        ]);
      },
    },
  });
}
