import { type Command, Plugin, PluginKey, type Selection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { asStep } from "../../editing/undo-steps";
import type { Host } from "../../host/messages";
import { flushSelection } from "../../host/webview";
import type { Feature } from "../feature";
import { type Paint, paint, pickUp } from "./paint";

interface Painter extends Paint {
  pickedAt: number;
  /** Whether it stays on after a stroke. */
  isLocked: boolean;
}

const painterKey = new PluginKey<Painter | null>("formatPainter");
const DOUBLE_CLICK_MILLIS = 400;
const SHIFT = 16;

/** Picks up the selection's formats, or puts the painter away. A double click locks it on. */
const toggleFormatPainter: Command = (state, dispatch) => {
  const [old, tr] = [painterKey.getState(state), state.tr];
  const isDoubleClick = old && !old.isLocked && tr.time - old.pickedAt < DOUBLE_CLICK_MILLIS;
  const picked = old ? null : { ...pickUp(tr), pickedAt: tr.time, isLocked: false };
  dispatch?.(tr.setMeta(painterKey, isDoubleClick ? { ...old, isLocked: true } : picked));
  return true;
};

const putAway: Command = (state, dispatch) => {
  if (painterKey.getState(state)) dispatch?.(state.tr.setMeta(painterKey, null));
  return Boolean(painterKey.getState(state));
};

function stroke(view: EditorView, painter: Painter, host: Host): void {
  const { tr } = view.state;
  paint(tr, painter, host);
  view.dispatch(asStep(tr, "whole").setMeta(painterKey, painter.isLocked ? painter : null));
}

/** A stroke ends when the mouse button, or Shift, is let go with something else selected than before. */
function strokes(view: EditorView, host: Host): { destroy(): void } {
  let start: Selection | null = null;
  /** The first click of a triple click puts the painter away, but the others still paint. */
  let ofClick: Painter | null = null;
  const begin = (event: MouseEvent | KeyboardEvent): void => {
    const isPress = event instanceof MouseEvent && event.button === 0;
    if (!isPress || event.detail < 2) ofClick = isPress ? (painterKey.getState(view.state) ?? null) : null;
    const isShift = event instanceof KeyboardEvent && event.keyCode === SHIFT;
    if (ofClick ?? (isShift && painterKey.getState(view.state))) start ??= view.state.selection;
  };
  const end = (event: MouseEvent | KeyboardEvent): void => {
    if (!start || (event instanceof KeyboardEvent && event.keyCode !== SHIFT)) return;
    flushSelection();
    const [hasMoved, painter] = [!view.state.selection.eq(start), painterKey.getState(view.state) ?? ofClick];
    start = null;
    if (hasMoved && painter) stroke(view, painter, host);
  };
  const listeners = Object.entries({ mousedown: begin, keydown: begin, mouseup: end, keyup: end }) as [
    string,
    EventListener,
  ][];
  // The start is noted before ProseMirror moves the selection, and the end after it has.
  for (const [type, listener] of listeners) window.addEventListener(type, listener, listener === begin);
  return {
    destroy() {
      for (const [type, listener] of listeners) window.removeEventListener(type, listener, listener === begin);
    },
  };
}

function painterPlugin(host: Host): Plugin {
  return new Plugin<Painter | null>({
    key: painterKey,
    state: {
      init: () => null,
      apply(tr, old) {
        const next = tr.getMeta(painterKey) as Painter | null | undefined;
        return next !== undefined ? next : tr.docChanged && !tr.getMeta("appendedTransaction") ? null : old;
      },
    },
    props: {
      attributes: (state): Record<string, string> => (painterKey.getState(state) ? { class: "markup-painting" } : {}),
    },
    view: (view) => strokes(view, host),
  });
}

/** Copies the formats of one piece of text to the next that is selected. */
export const formatPainter = {
  commands: { toggleFormatPainter: () => toggleFormatPainter },
  keys: () => ({ high: { Escape: putAway } }),
  plugins: ({ host }) => ({ display: [painterPlugin(host)] }),
  selectionState: ({ state }) => ({ paintingFormat: Boolean(painterKey.getState(state)) }),
} satisfies Feature;
