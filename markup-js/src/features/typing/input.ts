import { type EditorState, Plugin, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isRightToLeft } from "../../document/positions";
import { nodes } from "../../document/schema";
import { insertText } from "../../editing/insert-text";
import { markdownHost } from "../../editing/markdown-mode";
import { clearBesideMarker, makeRoomBeforeMarker } from "../../editing/marker-ranges";
import { isOffered } from "../../host/actions";
import { ESCAPE, flushSelection } from "../../host/webview";
import { asTyped } from "../input-rules/plugin";

const [ENTER, DOWN] = [13, 40];

/**
 * ProseMirror uses up Escape and Ctrl+Enter even when nothing handles them, and the host's buttons wait for them. Before
 * Down on an empty line within a paragraph it moves the caret on by itself, so that a line is skipped.
 */
function isMishandled({ keyCode, ctrlKey, metaKey, altKey }: KeyboardEvent, view: EditorView): boolean {
  if (keyCode !== DOWN) return keyCode === ESCAPE || (keyCode === ENTER && (ctrlKey || metaKey || altKey));
  const { nodeBefore, nodeAfter } = view.state.selection.$head;
  return nodeAfter?.type === nodes.hard_break && !nodeBefore?.isText;
}

const offered = new WeakSet<Event>();

/**
 * Lets the host's scripts use a shortcut before its action runs, and says whether one did. ProseMirror's own handling is
 * skipped, as it would use up any arrow that points towards a rule.
 */
export function offerKey(view: EditorView, key: KeyboardEventInit): boolean {
  const event = new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true });
  offered.add(event);
  return !view.dom.dispatchEvent(event);
}

/** In Markdown, a paragraph with a direction is saved as HTML. */
function maySetDirection(state: EditorState): boolean {
  const host = markdownHost(state);
  return !host || isOffered(host, "RIGHT_TO_LEFT");
}

/** The first text typed in a paragraph on a right-to-left page sets its `dir`, so that it looks the same elsewhere. */
export function typing(state: EditorState, text: string): Transaction {
  const tr = state.tr;
  clearBesideMarker(tr, markdownHost(state));
  makeRoomBeforeMarker(tr, markdownHost(state));
  insertText(text)(tr);
  const { $head } = tr.selection;
  const isBegun = $head.parent.attrs.dir === null && $head.parent.content.size === text.length;
  const { storedMarks } = tr;
  if (isBegun && isRightToLeft($head.parent) && maySetDirection(state))
    tr.setNodeAttribute($head.before(), "dir", "rtl").setStoredMarks(storedMarks);
  return asTyped(tr, state, text).scrollIntoView();
}

/** Types at the selection, unless a script's plugin takes the text. */
export function type(view: EditorView, text: string): void {
  const { $from, $to } = view.state.selection;
  if (!view.editable) return;
  view.someProp("handleTextInput", (handle) =>
    handle(view, $from.pos, $to.pos, text, () => view.state.tr.insertText(text)),
  );
}

/** Types by transaction. If WebKit edited the DOM, the change would have to be guessed from the result. */
export function textInput(): Plugin {
  return new Plugin({
    props: {
      handleTextInput({ state, dispatch }, from, to, text) {
        if (from !== state.selection.$from.pos || to !== state.selection.$to.pos) return false;
        dispatch(typing(state, text));
        return true;
      },
      handleDOMEvents: {
        beforeinput(view, event) {
          if (event.inputType !== "insertText" || !event.data) return false;
          event.preventDefault();
          flushSelection();
          type(view, event.data);
          return true;
        },
        keydown(view, event) {
          if ([ENTER, ESCAPE, DOWN].includes(event.keyCode)) flushSelection();
          if (!offered.has(event) && !isMishandled(event, view)) return false;
          if (view.editable && view.someProp("handleKeyDown", (handle) => handle(view, event))) event.preventDefault();
          return true;
        },
      },
    },
  });
}
