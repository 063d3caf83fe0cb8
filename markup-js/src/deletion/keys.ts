import type { Command } from "prosemirror-state";
import { type Direction, type Edit, firstOf } from "../document/edit";
import { asStep } from "../typing/undo-steps";
import { deleteEdge, unwrapAtStart } from "./edges";
import { deleteSelection } from "./range";
import { character, deleteBy, word } from "./text";

/** The key is used up even where nothing can go: WebKit's own deletion knows nothing of blocks and cells. */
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
