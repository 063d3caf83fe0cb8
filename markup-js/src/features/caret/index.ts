import { selectAll } from "prosemirror-commands";
import { CellSelection } from "prosemirror-tables";
import { command, type Edit, firstOf, withArguments } from "../../editing/edit";
import { type Settings, wordModifier } from "../../host/settings";
import type { Feature, Keys } from "../feature";
import { clicksBesideContent, select } from "./commands";
import { gapCarets } from "./gaps";
import {
  byParagraph,
  outOfRightToLeftInCell,
  stepOverObject,
  stopBeforeNotes,
  toDocumentEdge,
  toParagraphEdge,
  wordFromGap,
} from "./moves";
import { byShapedWord, doubleClickOnUnspacedWord } from "./shaped-words";
import { verticalMoves } from "./vertical";

/** Every text field on macOS has these keys, and WebView does not. */
const MAC_KEYS: Record<string, Edit> = {
  "Ctrl-a": toParagraphEdge(-1, false),
  "Ctrl-e": toParagraphEdge(1, false),
  "Ctrl-Shift-a": toParagraphEdge(-1, true),
  "Ctrl-Shift-e": toParagraphEdge(1, true),
};

function caretKeys(settings: Settings): Keys {
  const [mac, word] = [settings.system === "MAC", wordModifier(settings)];
  const edits: Record<string, Edit> = {
    ArrowLeft: firstOf(stepOverObject("left"), stopBeforeNotes("left"), outOfRightToLeftInCell("left")),
    ArrowRight: firstOf(stepOverObject("right"), stopBeforeNotes("right"), outOfRightToLeftInCell("right")),
    [`${word}-ArrowLeft`]: firstOf(wordFromGap("left"), byShapedWord("left", false, settings)),
    [`${word}-ArrowRight`]: firstOf(wordFromGap("right"), byShapedWord("right", false, settings)),
    [`${word}-Shift-ArrowLeft`]: byShapedWord("left", true, settings),
    [`${word}-Shift-ArrowRight`]: byShapedWord("right", true, settings),
    [`${word}-ArrowUp`]: byParagraph(-1, false),
    [`${word}-ArrowDown`]: byParagraph(1, false),
    [`${word}-Shift-ArrowUp`]: byParagraph(-1, true),
    [`${word}-Shift-ArrowDown`]: byParagraph(1, true),
    [mac ? "Meta-ArrowUp" : "Ctrl-Home"]: toDocumentEdge(-1, false),
    [mac ? "Meta-ArrowDown" : "Ctrl-End"]: toDocumentEdge(1, false),
    [mac ? "Meta-Shift-ArrowUp" : "Ctrl-Shift-Home"]: toDocumentEdge(-1, true),
    [mac ? "Meta-Shift-ArrowDown" : "Ctrl-Shift-End"]: toDocumentEdge(1, true),
    ...(mac && MAC_KEYS),
  };
  return Object.fromEntries(Object.entries(edits).map(([key, edit]) => [key, command(edit)]));
}

/** Selecting, and the caret moves that WebKit lacks or gets wrong. */
export const caret = {
  nonEditingCommands: { select: withArguments(select), selectAll: () => selectAll },
  keys: ({ host }) => ({ normal: caretKeys(host.settings) }),
  plugins: ({ host }) => ({
    pointer: [clicksBesideContent(), doubleClickOnUnspacedWord()],
    input: [verticalMoves(host), gapCarets()],
  }),
  selectionState: ({ state: { selection } }) => ({
    selection:
      selection instanceof CellSelection
        ? { anchor: selection.$anchorCell.pos + 2, head: selection.$headCell.pos + 2 }
        : { anchor: selection.anchor, head: selection.head },
    empty: selection.empty,
  }),
} satisfies Feature;
