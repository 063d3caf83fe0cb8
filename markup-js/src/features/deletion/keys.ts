import type { ResolvedPos } from "prosemirror-model";
import type { Command } from "prosemirror-state";
import { caretOf, type Direction } from "../../document/positions";
import { deleteSelection, deleteText } from "../../editing/delete-range";
import { type Edit, firstOf } from "../../editing/edit";
import { asStep } from "../../editing/undo-steps";
import { paragraphEdge } from "../caret/moves";
import { deleteEdge, unwrapAtStart } from "./edges";
import { character, deleteBy, word } from "./text";

/** The key is consumed even if nothing can be deleted, because WebKit's own deletion ignores the schema. */
function deleteKey(inText: Edit, direction: Direction): Command {
  const atEdge = direction < 0 ? firstOf(unwrapAtStart, deleteEdge(-1)) : deleteEdge(1);
  return (state, dispatch) => {
    const tr = state.tr;
    const isInText = inText(tr);
    if (isInText || deleteSelection(tr) || atEdge(tr))
      dispatch?.(asStep(tr, isInText ? "deleting" : "whole").scrollIntoView());
    return true;
  };
}

export function deleteCharacter(direction: Direction): Command {
  return deleteKey(deleteBy(character, direction), direction);
}

export function deleteWord(direction: Direction): Command {
  return deleteKey(deleteBy(word, direction), direction);
}

/** If the caret is already at the edge, this deletes the line break there. */
function deleteTo(edge: ($caret: ResolvedPos) => number, direction: Direction): Command {
  const upToEdge: Edit = (tr) => {
    const $caret = caretOf(tr);
    const other = $caret && edge($caret);
    if (!$caret || other === null || other === $caret.pos) return false;
    deleteText(tr, Math.min($caret.pos, other), Math.max($caret.pos, other));
    return true;
  };
  return deleteKey(firstOf(upToEdge, deleteBy(character, direction)), direction);
}

export const deleteToParagraphEnd = deleteTo(($caret) => paragraphEdge($caret, 1), 1);

/** To the edge of the line as it is drawn. */
export function deleteToLineEdge(direction: Direction): Command {
  return (state, dispatch, view) =>
    deleteTo(($caret) => {
      const limit = paragraphEdge($caret, direction);
      if (!view) return limit;
      const line = view.coordsAtPos($caret.pos, -1);
      const isOnLine = ({ top, bottom }: typeof line): boolean => top < line.bottom - 2 && bottom > line.top + 2;
      let pos = $caret.pos;
      // A character is on the line where it ends.
      while (pos !== limit && isOnLine(view.coordsAtPos(Math.max(pos, pos + direction), -1))) pos += direction;
      return pos;
    }, direction)(state, dispatch);
}
