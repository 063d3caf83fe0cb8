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

  const starts = (text, query, wholeWord = false) =>
    searchKey.getState(searching(`<p>${text}</p>`, query, false, wholeWord).state).matches.map(({ from }) => from - 1);

  it("takes a joiner for a part of its word", () => {
    assert.deepEqual(starts("می\u200cخواهم می", "می", true), [9]);
    assert.deepEqual(starts("क्\u200dकम कम\u200c", "कम", true), [6]);
  });

  it("finds whole words where there are no spaces", () => {
    assert.deepEqual(starts("ภาษาไทยเป็นภาษา", "ไทย", true), [4]);
    assert.deepEqual(starts("ภาษาไทยเป็นภาษา", "ภาษา", true), [0, 11]);
    assert.deepEqual(starts("ภาษาไทยเป็นภาษา", "ภา", true), []);
    assert.deepEqual(starts("我用Java和JavaFX", "Java", true), [2]);
  });

  it("finds a letter however Unicode spells it", () => {
    for (const pair of [
      "হ\u09df হ\u09af\u09bc",
      "\u095bि \u091c\u093cि",
      "caf\u00e9 cafe\u0301",
      "ক\u09cb ক\u09c7\u09be",
    ])
      for (const query of pair.split(" ")) assert.deepEqual(starts(pair, query), [0, pair.indexOf(" ") + 1]);
    assert.deepEqual(starts("cafe", "café"), []);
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
