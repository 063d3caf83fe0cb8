import assert from "node:assert/strict";
import { it } from "node:test";
import { command } from "../src/editing/edit";
import { setText } from "../src/features/screen-reader/set-text";
import { ReaderText } from "../src/features/screen-reader/text";
import { TestEditor } from "./support/editor";

const NAMES = { picture: "Picture", rule: "Rule" };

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

it("the caret ends after the last word that changed", () => {
  for (const [old, marked] of [
    ["a big red car", "a small blue| car"],
    ["She walking home", "She running| home"],
    ["यह स्त्रियों की", "यह महिलाओं| की"],
    ["ผมกินข้าว", "ผมบิ|นข้าว"],
  ]) {
    const editor = new TestEditor(`<p>${old}</p>`);
    editor.run(command(setText(new ReaderText(editor.state.doc, NAMES), marked.replace("|", ""))));
    assert.equal(editor.state.selection.head - 1, marked.indexOf("|"));
  }
});

it("a deletion takes a row or a format's word, and not the same text from their neighbours", () => {
  const table = (...rows) =>
    new TestEditor(
      `<table>${rows.map(([a, b]) => `<tr><td><p>${a}</p></td><td><p>${b}</p></td></tr>`).join("")}</table>`,
    ).html;
  assert.equal(afterSetting(table("a5", "b5", "c7"), "a\n5\nc\n7"), table("a5", ["", ""], "c7"));
  assert.equal(afterSetting(table("a5", "b5", "b7"), "a\n5\nb\n7"), table("a5", ["", ""], "b7"));
  assert.equal(afterSetting(table("a5", "b5"), "b\n5"), table(["", ""], "b5"));
  assert.equal(afterSetting(table("a5", "b5"), "a\n5"), table("a5", ["", ""]));
  assert.equal(afterSetting("<p>a <em>very big</em> cat</p>", "a big cat"), "<p>a <em>big</em> cat</p>");
  assert.equal(afterSetting("<p>a <em>very big</em> cat</p>", "a very cat"), "<p>a <em>very</em> cat</p>");
});

it("deleting any row of a table with repeated values leaves the other rows", () => {
  const table = (rows) =>
    `<p>p</p><table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td><p>${cell}</p></td>`).join("")}</tr>`).join("")}</table><p>q</p>`;
  const rowsOf = (html) => html.match(/<tr>.*?<\/tr>/g).filter((row) => /[01]/.test(row));
  for (let bits = 0; bits < 256; bits++) {
    const rows = bits
      .toString(2)
      .padStart(8, "0")
      .match(/../g)
      .map((row) => [...row]);
    for (const gone of rows.keys()) {
      const left = rows.toSpliced(gone, 1);
      const html = afterSetting(table(rows), ["p", ...left.flat(), "q"].join("\n"));
      assert.deepEqual(rowsOf(html), rowsOf(table(left)), `${rows.join(" ")} without ${gone}`);
    }
  }
});

it("a line break that becomes a space leaves the blocks as they are", () => {
  for (const before of ["<h1>T</h1>", "<pre><code>T</code></pre>", "<ul><li><p>T</p></li></ul>"])
    assert.equal(afterSetting(`${before}<p>a<br>b</p><p>c</p>`, "T\na b\nc"), `${before}<p>a b</p><p>c</p>`);
});

it("an object whose description is changed twice becomes that text once", () => {
  assert.equal(afterSetting(`<p>a <img src="x" alt="one and two"> b</p>`, "a won and too b"), "<p>a won and too b</p>");
});

it("a line that is rewritten becomes the new one", () => {
  const [old, wanted] = ["a", "b"].map((word) => Array(600).fill(word).join(" "));
  assert.equal(afterSetting(`<p>${old}</p>`, wanted), `<p>${wanted}</p>`);
});

it("a deleted line takes its own block, whatever is beside it", () => {
  const blocks = [
    "<h2>a</h2>",
    "<p>a</p>",
    "<p><em>b</em></p>",
    "<ul><li><p>c</p></li></ul>",
    "<blockquote><p>d</p></blockquote>",
    "<pre><code>e</code></pre>",
  ];
  const text = (html) => html.replace(/<.*?>/g, "");
  for (const first of blocks)
    for (const gone of blocks.map((block) => block.replace(/>\w</, ">x<")))
      for (const last of blocks.filter((block) => block !== first))
        assert.equal(
          afterSetting(first + gone + last, `${text(first)}\n${text(last)}`),
          first + last,
          first + gone + last,
        );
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

it("the selection says where a line is added, and which of two equal lines goes", () => {
  assert.equal(afterSetting("<h1>T</h1><p>|Body</p>", "T\nNew\nBody"), "<h1>T</h1><p>New</p><p>Body</p>");
  assert.equal(
    afterSetting("<pre><code>T</code></pre><p>|B</p>", "T\nN\nB"),
    "<pre><code>T</code></pre><p>N</p><p>B</p>",
  );
  assert.equal(afterSetting("<p>|<em>a</em></p><p>|a</p><p>b</p>", "a\nb"), "<p>a</p><p>b</p>");
  assert.equal(afterSetting("<p><em>a</em></p><p>|a</p><p>|b</p>", "a\nb"), "<p><em>a</em></p><p>b</p>");
});
