import assert from "node:assert/strict";
import { describe, it } from "node:test";
import "../src/features/code/highlighter";
import { Highlighter } from "../src/features/code/highlighting";
import { editingCommands } from "./support/commands";
import { TestEditor } from "./support/editor";

const code = (text) => `<pre><code class="language-java">${text}</code></pre>`;

function setUp(html) {
  const [editor, highlighter] = [new TestEditor(html), new Highlighter()];
  const found = () => highlighter.decorations(editor.state.doc).find();
  return {
    editor,
    highlighter,
    found,
    coloured: () => found().map(({ from, to }) => editor.state.doc.textBetween(from, to)),
  };
}

describe("highlighting", () => {
  it("redoes only the block that changed", () => {
    const { editor, found, coloured } = setUp(`${code("retur|")}<blockquote>${code("new A")}</blockquote>`);
    const [untouched] = found();
    editor.run(editingCommands.insertText("n"));
    assert.deepEqual(coloured().slice(0, 2), ["return", "new"]);
    assert.equal(found()[1].type, untouched.type);
  });

  it("goes with the language, and with the code block", () => {
    for (const command of [editingCommands.setCodeLanguage("unknown"), editingCommands.setParagraphStyle("P")]) {
      const { editor, coloured } = setUp(code("return|"));
      assert.deepEqual(coloured(), ["return"]);
      editor.run(command);
      assert.deepEqual(coloured(), []);
    }
  });

  it("keeps a long block's old colours until typing pauses", () => {
    const { editor, highlighter, coloured } = setUp(code(`|${"x; ".repeat(3000)}return`));
    highlighter.refresh(editor.state.doc);
    editor.run(editingCommands.insertText("break;"));
    assert.deepEqual([coloured(), highlighter.isStale], [["return"], true]);
    highlighter.refresh(editor.state.doc);
    assert.deepEqual([coloured(), highlighter.isStale], [["break", "return"], false]);
  });
});
