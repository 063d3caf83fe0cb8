import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { highlightingKey } from "../src/code/highlighting";
import { editingCommands } from "../src/commands";
import { TestEditor } from "./support/editor";

const code = (text) => `<pre><code class="language-java">${text}</code></pre>`;
const decorations = (editor) => highlightingKey.getState(editor.state).decorations.find();
const coloured = (editor) => decorations(editor).map(({ from, to }) => editor.state.doc.textBetween(from, to));

describe("highlighting", () => {
  it("redoes only the block that changed", () => {
    const editor = new TestEditor(code("retur|") + code("new A"));
    const [untouched] = decorations(editor);
    editor.run(editingCommands.insertText("n"));
    assert.deepEqual(coloured(editor).slice(0, 2), ["return", "new"]);
    assert.equal(decorations(editor)[1].type, untouched.type);
  });

  it("goes with the language, and with the code block", () => {
    for (const command of [editingCommands.setCodeLanguage("unknown"), editingCommands.setParagraphStyle("P")]) {
      const editor = new TestEditor(code("return|"));
      assert.deepEqual(coloured(editor), ["return"]);
      editor.run(command);
      assert.deepEqual(coloured(editor), []);
    }
  });

  it("waits for a pause in a long block", () => {
    const editor = new TestEditor(code(`${"x ".repeat(3000)}return|`));
    assert.deepEqual(coloured(editor), []);
    editor.run((state, dispatch) => dispatch(state.tr.setMeta(highlightingKey, true)));
    assert.deepEqual(coloured(editor), ["return"]);
  });
});
