import { chainCommands, exitCode } from "prosemirror-commands";
import { undoInputRule } from "prosemirror-inputrules";
import { keymap } from "prosemirror-keymap";
import type { Command, Plugin } from "prosemirror-state";
import { asEdit, command, type Edit, firstOf } from "../editing/edit";
import { wholeStep } from "../editing/undo-steps";
import { byParagraph, stepOverObject, toDocumentEdge, toParagraphEdge } from "../features/caret/moves";
import { enterInCode, tabInCode } from "../features/code/keys";
import { deleteCharacter, deleteToLineEdge, deleteToParagraphEnd, deleteWord } from "../features/deletion/keys";
import { crossCodeEdge } from "../features/formats/code-edges";
import { endingWord, enterAtFence, takeBackAutomatic } from "../features/input-rules/plugin";
import { tabInList } from "../features/lists/commands";
import { enter, insertLineBreak } from "../features/paragraphs/enter";
import { tabToButton } from "../features/regions/view";
import { stepActiveSearch } from "../features/search/commands";
import { tabInTable } from "../features/tables/commands";
import { extendSideways, extendToRowEdge } from "../features/tables/selection";
import { isOffered } from "../host/actions";
import type { Host } from "../host/messages";

function caretKeys(mac: boolean): Record<string, Command> {
  const word = mac ? "Alt" : "Ctrl";
  const edits: Record<string, Edit> = {
    ArrowLeft: firstOf(crossCodeEdge("left"), stepOverObject("left")),
    ArrowRight: firstOf(crossCodeEdge("right"), stepOverObject("right")),
    "Shift-ArrowLeft": extendSideways("left"),
    "Shift-ArrowRight": extendSideways("right"),
    [`${word}-Shift-ArrowLeft`]: extendSideways("left"),
    [`${word}-Shift-ArrowRight`]: extendSideways("right"),
    "Shift-Home": extendToRowEdge(-1),
    "Shift-End": extendToRowEdge(1),
    [`${word}-ArrowUp`]: byParagraph(-1, false),
    [`${word}-ArrowDown`]: byParagraph(1, false),
    [`${word}-Shift-ArrowUp`]: byParagraph(-1, true),
    [`${word}-Shift-ArrowDown`]: byParagraph(1, true),
    [mac ? "Meta-ArrowUp" : "Ctrl-Home"]: toDocumentEdge(-1, false),
    [mac ? "Meta-ArrowDown" : "Ctrl-End"]: toDocumentEdge(1, false),
    [mac ? "Meta-Shift-ArrowUp" : "Ctrl-Shift-Home"]: toDocumentEdge(-1, true),
    [mac ? "Meta-Shift-ArrowDown" : "Ctrl-Shift-End"]: toDocumentEdge(1, true),
  };
  return Object.fromEntries(Object.entries(edits).map(([key, edit]) => [key, command(edit)]));
}

/** What every text field does there, and WebView does not. */
const macKeys: Record<string, Command> = {
  "Meta-Backspace": deleteToLineEdge(-1),
  "Meta-Delete": deleteToLineEdge(1),
  "Ctrl-h": deleteCharacter(-1),
  "Ctrl-d": deleteCharacter(1),
  "Ctrl-k": deleteToParagraphEnd,
  "Ctrl-a": command(toParagraphEdge(-1, false)),
  "Ctrl-e": command(toParagraphEdge(1, false)),
  "Ctrl-Shift-a": command(toParagraphEdge(-1, true)),
  "Ctrl-Shift-e": command(toParagraphEdge(1, true)),
};

/** The keys that edit text and move the caret, by name. Shortcuts for actions are Java's, from its action table. */
export function editingKeys(host: Host): Record<string, Command> {
  const tab = (backward: boolean): Command => {
    const inList: Edit = (tr) => isOffered(host, backward ? "OUTDENT" : "INDENT") && tabInList(backward)(tr);
    const edit = wholeStep(firstOf(tabInCode(backward), inList, tabInTable(backward)));
    return endingWord(backward ? edit : chainCommands(edit, tabToButton(host, 1)), true);
  };
  // The library's "Mod" asks the browser which system this is.
  const mac = host.settings.system === "MAC";
  const word = mac ? "Alt" : "Ctrl";
  return {
    ...caretKeys(mac),
    Enter: chainCommands(
      stepActiveSearch("FORWARD"),
      enterAtFence(host),
      endingWord(wholeStep(firstOf(enterInCode, enter))),
    ),
    "Shift-Enter": chainCommands(stepActiveSearch("BACKWARD"), endingWord(wholeStep(insertLineBreak))),
    [mac ? "Meta-Enter" : "Ctrl-Enter"]: wholeStep(asEdit(exitCode)),
    // A script's input rules are taken back as ours are.
    Backspace: chainCommands(undoInputRule, takeBackAutomatic, deleteCharacter(-1)),
    "Shift-Backspace": deleteCharacter(-1),
    Delete: deleteCharacter(1),
    [`${word}-Backspace`]: deleteWord(-1),
    [`${word}-Shift-Backspace`]: deleteWord(-1),
    [`${word}-Delete`]: deleteWord(1),
    ...(mac && macKeys),
    Tab: tab(false),
    "Shift-Tab": tab(true),
  };
}

export function editingKeymap(host: Host): Plugin {
  return keymap(editingKeys(host));
}
