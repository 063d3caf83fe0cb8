import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { outline } from "../src/features/headings/outline";
import { editingCommands } from "./support/commands";
import { limits, marked, TestEditor } from "./support/editor";

describe("the document", () => {
  for (const [input, output = input] of [
    ["", "<p></p>"],
    ["<p>  a\tb&nbsp; </p><p><br></p>"],
    ["<p><b><i>a</i></b><del>b</del></p>", "<p><em><strong>a</strong></em><s>b</s></p>"],
    ['<pre><code class="language-c++">\n a\n</code></pre>'],
    ['<ol start="0"><li data-checked="true"><h2 id="a" dir="rtl">a</h2></li></ol>'],
    ['<table><tr><td colspan="2" data-colwidth="10,0"><p>a</p></td></tr></table>'],
  ]) {
    it(`reads ${JSON.stringify(input)}`, () => assert.equal(new TestEditor(input).html, output));
  }

  for (const html of ["<p>a", "loose", "<p>a</p>b", "<li><p>a</p></li>", "<p><object></object></p>"]) {
    it(`refuses ${html}, which the cleaner never writes`, () => assert.throws(() => new TestEditor(html), RangeError));
  }

  it("keeps its text out of error messages", () => {
    const { doc } = new TestEditor("<p>secret</p>").state;
    assert.throws(
      () => doc.content.findIndex(99),
      (error) => /paragraph/.test(error.message) && !/secret/.test(error.message),
    );
  });

  for (const [name, command] of [
    ["bold", editingCommands.toggleFormat("BOLD")],
    ["a link", editingCommands.insertLink("a")],
    ["code", editingCommands.setParagraphStyle("PRE")],
  ]) {
    it(`applies ${name} to many blocks in few steps`, () => {
      const editor = new TestEditor(`<p>|a</p>${"<p>b</p>".repeat(200)}<p>c|</p>`);
      let steps = 0;
      command(editor.state, (tr) => (steps += tr.steps.length));
      assert.ok(steps === 1 || steps === 2, `${steps} steps`);
    });
  }

  it("gives headings distinct anchors", () => {
    const { doc } = new TestEditor('<h1>Größe &amp; Co.</h1><h2>Größe &amp; Co.</h2><h2 id="x">b</h2>').state;
    assert.deepEqual(
      outline(doc).map(({ anchor }) => anchor),
      ["größe--co", "größe--co-1", "x"],
    );
  });

  for (const [limit, value, command] of [
    ["nesting", 0, editingCommands.indent()],
    ["blocks", 2, editingCommands.insertText("a\nb\nc")],
    ["cells", 3, editingCommands.insertTable(2, 2)],
    ["columns", 1, editingCommands.insertTable(1, 2)],
    ["characters", 50, editingCommands.insertImage("x".repeat(50), null)],
  ]) {
    it(`refuses an edit past the limit on ${limit}`, () => {
      const editor = new TestEditor("<p>a|</p>", { limits: { ...limits, [limit]: value } });
      editor.run(command);
      assert.equal(editor.html, "<p>a</p>");
      assert.deepEqual(editor.posted, [{ type: "limitReached", limit: limit.toUpperCase() }]);
    });
  }
});

it("inserts blocks as the example in insert-blocks.ts shows", () => {
  const editor = new TestEditor("<p>ab|cd</p>");
  const incoming = { html: "<p>1</p><h2>2</h2><p>3</p>", text: "", openStart: -1, openEnd: -1 };
  editor.run(editingCommands.paste(JSON.stringify(incoming), true));
  const { html, positions } = marked("<p>ab1</p><h2>2</h2><p>3|cd</p>");
  assert.deepEqual([editor.html, editor.state.selection.head], [html, positions[0]]);
});
