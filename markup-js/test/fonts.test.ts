import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { describeSelection } from "../src/assembly/describe";
import { FEATURES } from "../src/assembly/features";
import { editingCommands } from "./support/commands";
import { TestEditor } from "./support/editor";

const inFont = (family) =>
  `<p><span style="font-family: ${family.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}">a</span></p>`;

describe("a font family", () => {
  for (const family of [
    `"Architect's Daughter", serif`,
    `'Times New Roman'`,
    `'A;B', 'C; color: red'`,
    String.raw`"A \"B\" C's", 'D\\E', '\3c F'`,
    `'A &amp; B'`,
  ]) {
    it(`is read, drawn, reported and saved as ${family}`, () => {
      const editor = new TestEditor(inFont(family));
      const [mark] = editor.state.doc.nodeAt(1).marks;
      const drawn = `${family}, sans-serif`;
      assert.equal(mark.type.spec.toDOM(mark)[1].style, `font-family: ${drawn}; --text-font: ${drawn}`);
      assert.deepEqual(describeSelection(FEATURES, editor.state).styles, { FONT_FAMILY: family });
      assert.equal(editor.html, inFont(family));
    });

    it(`is set to ${family}`, () => {
      const editor = new TestEditor("<p>|a|</p>");
      editor.run(editingCommands.setTextStyle("FONT_FAMILY", family));
      assert.equal(editor.html, inFont(family));
    });
  }
});
