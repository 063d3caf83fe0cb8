import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { redo, undo } from "prosemirror-history";
import { matchesBetween } from "../src/features/search/matches";
import { searchKey } from "../src/features/search/state";
import { editingCommands, nonEditingCommands } from "./support/commands";
import { TestEditor } from "./support/editor";

function searching(html, ...args) {
  const editor = new TestEditor(html);
  editor.run(nonEditingCommands.search(args[0], "FORWARD", false, ...args.slice(1)));
  return editor;
}

describe("search", () => {
  it("honours case and whole words", () => {
    const count = (...options) =>
      searchKey.getState(searching("<p>Cat cat cats cat2 écat</p>", "cat", ...options).state).matches.length;
    assert.deepEqual([count(false, false), count(true, false), count(false, true), count(true, true)], [5, 4, 2, 1]);
  });

  it("keeps its matches right through edits", () => {
    const editor = searching("<p>a cat</p><p>|cat b cat</p><p>cat</p>", "cat");
    for (const command of [editingCommands.insertText("cat\ncat"), editingCommands.toggleList("BULLET"), undo, redo]) {
      const before = editor.html;
      editor.run(command);
      const { query, matches } = searchKey.getState(editor.state);
      assert.notEqual(editor.html, before);
      assert.ok(matches.length > 3);
      assert.deepEqual(matches, matchesBetween(query, editor.state.doc, 0, editor.state.doc.content.size));
    }
  });

  it("replaces literally, in the match's format, and does not chase its own replacement", () => {
    const editor = searching("<p>|<em>a</em> a</p><ul><li><p>ba</p></li></ul>", "a");
    editor.run(editingCommands.replaceMatch("aa"));
    assert.equal(editor.state.selection.from, 4);
    editor.run(undo);
    editor.run(editingCommands.replaceAllMatches("$&a"));
    assert.equal(editor.html, "<p><em>$&amp;a</em> $&amp;a</p><ul><li><p>b$&amp;a</p></li></ul>");
  });
});
