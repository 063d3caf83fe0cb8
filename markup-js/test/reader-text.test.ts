import assert from "node:assert/strict";
import { it } from "node:test";
import { Transform } from "prosemirror-transform";
import { parseHtml } from "../src/document/parse";
import { ReaderText } from "../src/features/screen-reader/text";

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
