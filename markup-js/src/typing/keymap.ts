import * as base from "prosemirror-commands";
import { undoInputRule } from "prosemirror-inputrules";
import { keymap } from "prosemirror-keymap";
import type { Command, Plugin } from "prosemirror-state";
import { backspaceAtStart, deleteAtEnd, enter, insertLineBreak, tabInList } from "../blocks/keys";
import { leaveCodeOnBlankLines, tabInCode } from "../code/keys";
import { command, type Edit, firstOf } from "../document/edit";
import type { Host } from "../host/messages";
import { linkTypedAddress } from "../links/autolink";
import { stepActiveSearch } from "../search/commands";
import { toDocumentEdge } from "../selection/commands";
import { tabInTable } from "../tables/commands";

/** The keys that edit text, by name. Shortcuts for actions are Java's, from its action table. */
export function editingKeys(host: Host): Record<string, Command> {
  const afterLinking =
    (edit: Edit): Edit =>
    (tr) => {
      if (!host.settings.leftOut.includes("LINK")) linkTypedAddress(tr);
      return edit(tr);
    };
  const tab = (backward: boolean): Command => {
    const inList: Edit = (tr) =>
      !host.settings.leftOut.includes(backward ? "OUTDENT" : "INDENT") && tabInList(backward)(tr);
    return command(firstOf(tabInCode(backward), inList, tabInTable(backward)));
  };
  const backspace = base.chainCommands(
    base.deleteSelection,
    command(backspaceAtStart),
    base.joinBackward,
    base.selectNodeBackward,
  );
  const forwardDelete = base.chainCommands(
    base.deleteSelection,
    command(deleteAtEnd),
    base.joinForward,
    base.selectNodeForward,
  );
  // The library's "Mod" asks the browser which system this is.
  const mac = host.settings.system === "MAC";
  const mod = mac ? "Meta" : "Ctrl";
  return {
    Enter: base.chainCommands(
      stepActiveSearch("FORWARD"),
      command(firstOf(leaveCodeOnBlankLines, afterLinking(enter))),
    ),
    "Shift-Enter": base.chainCommands(stepActiveSearch("BACKWARD"), command(afterLinking(insertLineBreak))),
    [`${mod}-Enter`]: base.exitCode,
    Backspace: base.chainCommands(undoInputRule, backspace),
    "Shift-Backspace": backspace,
    [`${mod}-Backspace`]: backspace,
    "Alt-Backspace": backspace,
    Delete: forwardDelete,
    [`${mod}-Delete`]: forwardDelete,
    "Alt-Delete": forwardDelete,
    [mac ? "Meta-ArrowUp" : "Ctrl-Home"]: command(toDocumentEdge("start", false)),
    [mac ? "Meta-ArrowDown" : "Ctrl-End"]: command(toDocumentEdge("end", false)),
    [mac ? "Meta-Shift-ArrowUp" : "Ctrl-Shift-Home"]: command(toDocumentEdge("start", true)),
    [mac ? "Meta-Shift-ArrowDown" : "Ctrl-Shift-End"]: command(toDocumentEdge("end", true)),
    Tab: tab(false),
    "Shift-Tab": tab(true),
  };
}

export function editingKeymap(host: Host): Plugin {
  return keymap(editingKeys(host));
}
