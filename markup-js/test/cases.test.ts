import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { redo, undo } from "prosemirror-history";
import { editingCommands, nonEditingCommands } from "./support/commands";
import { marked, TestEditor } from "./support/editor";

const cases = readFileSync("../src-test-resources/editing.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const pasting = (html, text) => editingCommands.paste(JSON.stringify({ html, text, openStart: -1, openEnd: -1 }), true);
const ACTIONS = { QUOTE: "toggleQuote" };
const commands = {
  ...editingCommands,
  ...nonEditingCommands,
  pasteHtml: (html) => pasting(html, ""),
  perform: (action) =>
    editingCommands[ACTIONS[action] ?? action.toLowerCase().replace(/_(.)/g, (_, first) => first.toUpperCase())](),
  pasteText: (text) => pasting(null, text),
};

describe("editing cases", () => {
  it("are found", () => assert.ok(cases.length > 100));

  for (const { id, start, command, args, expected, selectedText } of cases) {
    it(id, () => {
      const editor = new TestEditor(start);
      const before = editor.state.selection.toJSON();
      const key = /^press(Shift)?(\w+)$/.exec(command);
      editor.run(key ? editor.keys[(key[1] ? "Shift-" : "") + key[2]] : commands[command](...args));
      const { doc, selection } = editor.state;
      if (expected === undefined) return assert.equal(doc.textBetween(selection.from, selection.to), selectedText);

      const { html, positions } = marked(expected);
      doc.check();
      assert.equal(editor.html, html);
      if (positions.length) assert.deepEqual([selection.from, selection.to], [positions[0], positions.at(-1)]);
      if (html === marked(start).html) return assert.equal(undo(editor.state), false);
      editor.run(undo);
      assert.equal(editor.html, marked(start).html);
      assert.deepEqual(editor.state.selection.toJSON(), before);
      editor.run(redo);
      assert.equal(editor.html, html);
    });
  }
});
