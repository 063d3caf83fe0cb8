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

it("setting the text splits and joins paragraphs, and keeps their formats", () => {
  const [first, second] = [`See <a href="https://example.org">plan</a> <em>now</em>.`, "Costs <em>fell</em> a lot."];
  const cell = `<table><tr><td><p>Head</p></td></tr></table>`;
  for (const before of ["<h2>Head</h2>", "<pre><code>Head</code></pre>", cell]) {
    const [joined, split] = [`<p>${first} ${second}</p>`, `<p>${first}</p><p>${second}</p>`].map(
      (html) => new TestEditor(before + html).html,
    );
    assert.equal(afterSetting(joined, "Head\nSee plan now.\nCosts fell a lot."), split);
    assert.equal(afterSetting(split, "Head\nSee plan now. Costs fell a lot."), joined);
    assert.equal(afterSetting(joined, "Heap\nSee plan now.\nCosts fell a lot."), split.replace("Head", "Heap"));
  }
  assert.equal(
    afterSetting(`<p>${first} ${second}</p><p>The end.</p>`, "See plan now.\nCosts fell a lot. The end."),
    `<p>${first}</p><p>${second} The end.</p>`,
  );
});

it("a picture that the text has in another place is moved there", () => {
  const picture = `<img src="x" alt="a chart">`;
  assert.equal(
    afterSetting(`<p>${picture}: one two three</p>`, "one two three: a chart"),
    `<p>one two three: ${picture}</p>`,
  );
  assert.equal(
    afterSetting(`<p>${picture}</p><p>one two three</p>`, "one two three\na chart"),
    `<p>one two three</p><p>${picture}</p>`,
  );
});

it("a word keeps its formats whichever end of it changes", () => {
  for (const html of [`<p>a <a href="#x">happy</a> day</p>`, "<p>a <em>happy</em> day</p>"])
    for (const word of ["unhappy", "happyish", "appy", "happier", "sad"])
      assert.equal(afterSetting(html, `a ${word} day`), html.replace("happy", word));
});

it("a line beside a rule is one paragraph", () => {
  assert.equal(afterSetting("<p>a</p><hr><p>c</p>", "a\nRule\nb\nc"), "<p>a</p><hr><p>b</p><p>c</p>");
  assert.equal(afterSetting("<hr><p>c</p>", "b\nRule\nc"), "<p>b</p><hr><p>c</p>");
});

it("lines that are rewritten keep their kinds of block", () => {
  assert.equal(afterSetting("<h2>a b c</h2><p>d</p>", "w\nx y z"), "<h2>w</h2><p>x y z</p>");
});

it("the caret ends after the last change", () => {
  const editor = new TestEditor("<p>a big red car</p>");
  editor.run(command(setText(new ReaderText(editor.state.doc, NAMES), "a small blue car")));
  assert.equal(editor.state.doc.textBetween(0, editor.state.selection.head), "a small blue");
});

it("an object whose description is changed twice becomes that text once", () => {
  assert.equal(afterSetting(`<p>a <img src="x" alt="one and two"> b</p>`, "a won and too b"), "<p>a won and too b</p>");
});

it("a line that is rewritten becomes the new one", () => {
  const [old, wanted] = ["a", "b"].map((word) => Array(600).fill(word).join(" "));
  assert.equal(afterSetting(`<p>${old}</p>`, wanted), `<p>${wanted}</p>`);
});

it("any few corrections, splits and joins give the wanted text and keep every link", () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (...choices) => choices[below(choices.length)];
  const linksOf = (html) => html.match(/<a .*?<\/a>/g);
  for (let round = 0; round < 500; round++) {
    let links = 0;
    const word = () => pick("the", "cat", "a", "sat", `<a href="https://example.org/${++links}">L${links}</a>`);
    const line = () => Array.from({ length: 1 + below(5) }, word).join(" ");
    const block = () =>
      pick(`<p>${line()}</p>`, `<h2>${line()}</h2>`, `<ul><li><p>${line()}</p></li><li><p>${line()}</p></li></ul>`);
    const editor = new TestEditor(Array.from({ length: 4 }, block).join(""));
    const [html, text] = [editor.html, new ReaderText(editor.state.doc, NAMES)];
    const parts = text.toString().split(/(\s)/);
    for (let edit = below(3); edit >= 0; edit--) {
      const at = below(parts.length);
      parts[at] = { " ": "\n", "\n": " " }[parts[at]] ?? parts[at].replace(/^[a-z]+/, "dog");
    }
    const wanted = parts.join("");
    editor.run(command(setText(text, wanted)));
    assert.equal(new ReaderText(editor.state.doc, NAMES).toString(), wanted, html);
    assert.deepEqual(linksOf(editor.html), linksOf(html), `${html}\n${wanted}`);
  }
});
