import type { Command } from "prosemirror-state";
import { deleteSelection } from "../../editing/delete-range";
import { command } from "../../editing/edit";
import { markdownHost } from "../../editing/markdown-mode";
import { clearBesideMarker } from "../../editing/marker-ranges";
import { wordModifier } from "../../host/settings";
import type { Feature, Keys } from "../feature";
import { deleteCharacter, deleteToLineEdge, deleteToParagraphEnd, deleteWord } from "./keys";

/** Every text field on macOS has these keys, and WebView does not. */
const MAC_KEYS: Keys = {
  "Meta-Backspace": deleteToLineEdge(-1),
  "Meta-Delete": deleteToLineEdge(1),
  "Ctrl-h": deleteCharacter(-1),
  "Ctrl-d": deleteCharacter(1),
  "Ctrl-k": deleteToParagraphEnd,
};

const cut: Command = (state, dispatch) =>
  command((tr) => clearBesideMarker(tr, markdownHost(state)) || deleteSelection(tr))(state, dispatch);

/** Backspace and Delete. */
export const deletion = {
  commands: { deleteSelection: () => cut },
  keys({ host: { settings } }) {
    const word = wordModifier(settings);
    return {
      normal: {
        Backspace: deleteCharacter(-1),
        "Shift-Backspace": deleteCharacter(-1),
        Delete: deleteCharacter(1),
        [`${word}-Backspace`]: deleteWord(-1),
        [`${word}-Shift-Backspace`]: deleteWord(-1),
        [`${word}-Delete`]: deleteWord(1),
        ...(settings.system === "MAC" && MAC_KEYS),
      },
    };
  },
} satisfies Feature;
