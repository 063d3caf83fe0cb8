import { type Command, TextSelection } from "prosemirror-state";
import { command, type Edit } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import { OPENS_STEP } from "../../editing/undo-steps";
import { type ExtensionKind, insertElement } from "../extensions/commands";
import { undoneByBackspace } from "../input-rules/plugin";
import { triggerKey, typedFrom } from "./trigger";

/** Deletes the trigger and its query, and makes an edit in their place, with their formats. */
function inPlaceOfQuery(edit: Edit): Command {
  return (state, dispatch) => {
    const from = triggerKey.getState(state);
    if (typeof from !== "number" || typedFrom(state, from) === null) return false;
    const formats = state.doc.nodeAt(from)?.marks ?? [];
    return command((tr) =>
      edit(tr.delete(from, state.selection.head).setStoredMarks(formats).setMeta(triggerKey, null)),
    )(state, dispatch);
  };
}

export function suggestText(text: string): Command {
  return inPlaceOfQuery(insertText(text));
}

/** For a query that is complete by itself, such as `:smile:`. Nothing was chosen, so Backspace takes it back. */
export function completeQuery(text: string): Command {
  return inPlaceOfQuery((tr) => insertText(text)(tr) && Boolean(undoneByBackspace(tr)));
}

export function suggestElement(kind: ExtensionKind, openingTag: string, text: string): Command {
  return inPlaceOfQuery((tr) => {
    insertElement(kind, openingTag, text)(tr);
    if (kind !== "INLINE_ATOM") return true;
    const { $to } = tr.selection;
    if ($to.nodeAfter?.text?.startsWith(" ")) tr.setSelection(TextSelection.create(tr.doc, $to.pos + 1));
    else insertText(" ")(tr);
    return true;
  });
}

/** For an action, which the next command carries out in the same undo step. */
export const deleteSuggestionQuery: Command = inPlaceOfQuery((tr) => Boolean(tr.setMeta(OPENS_STEP, true)));

export const endSuggesting: Command = (state, dispatch) => {
  if (triggerKey.getState(state) === null) return false;
  dispatch?.(state.tr.setMeta(triggerKey, null));
  return true;
};
