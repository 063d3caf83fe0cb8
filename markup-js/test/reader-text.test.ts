import assert from "node:assert/strict";
import { it } from "node:test";
import { Transform } from "prosemirror-transform";
import { parseHtml } from "../src/document/parse";
import { command } from "../src/editing/edit";
import { setText } from "../src/features/screen-reader/set-text";
import { ReaderText } from "../src/features/screen-reader/text";
import { TestEditor } from "./support/editor";

const NAMES = { picture: "Picture", rule: "Rule" };
const HTML = `<h1>a</h1><hr><hr><ul><li><p>b<img src="x" alt="cat">c<br>d</p><p></p></li></ul><table><tr><td><p>e</p></td><td><p><img src="x"></p></td></tr></table><hr>`;

it("each position in text leads to an offset, and that back to it", () => {
  const doc = parseHtml(HTML);
  const text = new ReaderText(doc, NAMES);
  assert.equal(text.toString(), "a\nRule\nRule\nb cat c\nd\n\ne\nPicture\nRule");
  for (let pos = 0; pos <= doc.content.size; pos++)
    if (doc.resolve(pos).parent.isTextblock) assert.equal(text.positionAt(text.offsetAt(pos), -1), pos);
});

it("a change turns the last text into the next, whatever was deleted or split", () => {
  const doc = parseHtml(HTML);
  const first = new ReaderText(doc, NAMES);
  const applied = (old, next) => {
    const { from, to, text } = next.changeFrom(old);
    return (old?.toString() ?? "").slice(0, from) + text + (old?.toString() ?? "").slice(to);
  };
  assert.equal(applied(undefined, first), first.toString());
  for (let from = 0; from < doc.content.size; from++) {
    for (let to = from; to <= doc.content.size; to++) {
      const next = new ReaderText(new Transform(doc).delete(from, to).doc, NAMES, first);
      assert.equal(applied(first, next), next.toString());
      assert.equal(applied(next, first), first.toString());
    }
  }
});

function afterSetting(html, wanted) {
  const editor = new TestEditor(html);
  editor.run(command(setText(new ReaderText(editor.state.doc, NAMES), wanted)));
  return editor.html;
}

it("setting the text keeps what lies between two corrections", () => {
  const html = `<p>teh <img src="x" alt="a chart"> and <a href="https://example.org">link</a> <em>it</em> teh</p>`;
  assert.equal(afterSetting(html, "the a chart and link it the"), html.replaceAll("teh", "the"));
  assert.equal(afterSetting("<p>我<em>很</em>好</p>", "你很高"), "<p>你<em>很</em>高</p>");
});

it("an object whose description is changed twice becomes that text once", () => {
  assert.equal(afterSetting(`<p>a <img src="x" alt="one and two"> b</p>`, "a won and too b"), "<p>a won and too b</p>");
});

it("a line that is rewritten becomes the new one", () => {
  const [old, wanted] = ["a", "b"].map((word) => Array(600).fill(word).join(" "));
  assert.equal(afterSetting(`<p>${old}</p>`, wanted), `<p>${wanted}</p>`);
});
