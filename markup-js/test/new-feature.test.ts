// Adds a made-up paragraph attribute, and checks that no other feature loses it. A page has one schema, so this file runs
// in a process of its own.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import "./support/dom";
import { editingCommandsOf } from "../src/assembly/commands";
import { describeSelection } from "../src/assembly/describe";
import { FEATURES } from "../src/assembly/features";
import { PARAGRAPHS, styleOfElement } from "../src/document/attributes";
import { defineSchema } from "../src/document/schema";
import { command } from "../src/editing/edit";
import { setParagraphAttributes } from "../src/editing/textblocks";
import { copy } from "../src/features/clipboard/copy";
import { TestEditor } from "./support/editor";

const wordSpacing = {
  attributes: {
    spacing: {
      nodes: PARAGRAPHS,
      isFormatting: true,
      parse: (element) => styleOfElement(element, "word-spacing"),
      save: (spacing) => ({ style: `word-spacing: ${spacing}` }),
    },
  },
  commands: { setWordSpacing: (spacing) => command(setParagraphAttributes(() => ({ spacing }))) },
  selectionState: ({ $first }) => ({ wordSpacing: $first.parent.attrs.spacing ?? null }),
};

const features = [...FEATURES, wordSpacing];
defineSchema(features);
const commands = editingCommandsOf(features);

/** In these cases `*` stands for the attribute. */
const spaced = (html) => html.replaceAll("*", ' style="word-spacing: 2"');
const open = (html) => new TestEditor(spaced(html), {}, features);
const paste = (html) =>
  commands.paste(JSON.stringify({ html: spaced(html), text: "", openStart: -1, openEnd: -1 }), true);
const inCell = (html) => `<table><tr><td>${html}</td></tr></table>`;

describe("a new paragraph attribute", () => {
  for (const [name, start, keyOrCommand, expected] of [
    ["is set", "<p>|a</p><h1>b|</h1>", commands.setWordSpacing("2"), "<p*>a</p><h1*>b</h1>"],
    ["is cleared", '<p* dir="rtl">a|</p>', commands.clearFormatting(), '<p dir="rtl">a</p>'],
    [
      "shares the style",
      "<p*>a|</p>",
      commands.setAlignment("CENTER"),
      '<p style="text-align: center; word-spacing: 2">a</p>',
    ],
    [
      "is read from a shared style",
      '<p style="text-align: right; word-spacing: 2">a|</p>',
      commands.setAlignment("LEFT"),
      "<p*>a</p>",
    ],
    ["survives a change of direction", "<p*>a|</p>", commands.setRightToLeft(true), '<p* dir="rtl">a</p>'],
    ["survives a change of style", "<p*>a|</p>", commands.setParagraphStyle("H2"), "<h2*>a</h2>"],
    ["survives Enter", "<p*>a|b</p>", "Enter", "<p*>a</p><p*>b</p>"],
    ["survives Enter before a heading", "<h1*>|a</h1>", "Enter", "<p*></p><h1*>a</h1>"],
    ["survives Enter after a heading", "<h1*>a|</h1>", "Enter", "<h1*>a</h1><p*></p>"],
    [
      "survives Enter in a list",
      "<ul><li><p*>a|</p></li></ul>",
      "Enter",
      "<ul><li><p*>a</p></li><li><p*></p></li></ul>",
    ],
    ["survives joining", "<p*>a</p><p>|b</p>", "Backspace", "<p*>ab</p>"],
    ["enters a list", "<p*>a|</p>", commands.toggleList("BULLET"), "<ul><li><p*>a</p></li></ul>"],
    ["leaves a list", "<ul><li><p*>|a</p></li></ul>", "Backspace", "<p*>a</p>"],
    ["is indented", "<p*>a|</p>", commands.indent(), "<blockquote><p*>a</p></blockquote>"],
    ["moves", "<p>a</p><p*>b|</p>", commands.moveUp(), "<p*>b</p><p>a</p>"],
    ["is split by a rule", "<p*>a|b</p>", commands.insertHorizontalRule(), "<p*>a</p><hr><p*>b</p>"],
    ["goes to inserted lines", "<p*>a|</p>", commands.insertText("b\nc"), "<p*>ab</p><p*>c</p>"],
    ["is pasted", "<p>|</p>", paste("<p*>a</p>"), "<p*>a</p>"],
    ["is pasted from a lone cell", "<p>|</p>", paste(inCell("<p*>a</p>")), "<p*>a</p>"],
    ["is split by a paste", "<p*>a|b</p>", paste("<h1>c</h1><h1>d</h1>"), "<p*>a</p><h1>c</h1><h1>d</h1><p*>b</p>"],
  ]) {
    it(name, () => {
      const editor = open(start);
      editor.run(editor.keys[keyOrCommand] ?? keyOrCommand);
      assert.equal(editor.html, spaced(expected));
    });
  }

  it("is saved on the summary of details", () => {
    const html = '<details class="markup-details" data-markupfx="md:details"><summary*>a</summary><p>b</p></details>';
    assert.equal(open(html).html, spaced(html));
  });

  it("is copied", () => assert.equal(copy(open("<p*>a|b|</p>").state.selection).html, spaced("<p*>b</p>")));

  it("is reported", () => assert.equal(describeSelection(features, open("<p*>a|</p>").state).wordSpacing, "2"));
});

describe("assembly", () => {
  it("gets each field of the selection's state from one feature", () => {
    const { state } = open("<p>a</p>");
    const fields = features.flatMap((feature) => Object.keys(describeSelection([feature], state)));
    assert.deepEqual(fields, Object.keys(describeSelection(features, state)));
  });

  it("refuses two commands of one name", () =>
    assert.throws(() => editingCommandsOf([...features, wordSpacing]), /Two features declare "setWordSpacing"/));

  it("refuses two specs for one node", () =>
    assert.throws(() => defineSchema([...features, { nodes: { heading: {} } }]), /one feature must declare "heading"/));
});
