import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { it } from "node:test";
import { parseHtml } from "../src/document/parse";
import { joinArabic } from "../src/shaping/arabic-forms";
import { EmojiPictures } from "../src/drawing/emoji";
import { TextSubstitution } from "../src/drawing/substitution";

function draw(html, marksCjk = false) {
  const wanted = [];
  const doc = parseHtml(html);
  const host = {
    post: ({ names }) => wanted.push(...names),
    settings: { cjkFonts: marksCjk ? ["A"] : [] },
    shaping: {},
  };
  const drawn = new TextSubstitution(new EmojiPictures(host), host).of(doc);
  assert.equal(drawn.nodeSize, doc.nodeSize);
  return { doc, drawn, wanted };
}

it("each emoji of the picture set is found whole", () => {
  const names = Object.keys(createRequire(import.meta.url)("@iconify-json/twemoji/chars.json"))
    .map((name) => name.split("-").map((code) => parseInt(code, 16)))
    // The set also has a logo in the private use area.
    .filter(([first]) => first !== 0xe50a)
    .map((codes) => codes.filter((code) => code !== 0xfe0f));
  assert.ok(names.length > 3900);
  for (const [first, ...rest] of names) {
    const selector = first <= 0xffff && !(rest[0] >= 0x1f3fb && rest[0] <= 0x1f3ff) ? [0xfe0f] : [];
    const { wanted } = draw(`<p>a${String.fromCodePoint(first, ...selector, ...rest)}b</p>`);
    assert.deepEqual(wanted, [[first, ...rest].map((code) => code.toString(16)).join("-")]);
  }
});

it("text that needs no stand-in is drawn as it is", () => {
  const { doc, drawn } = draw("<p>© 1 # ↔ ☑ 中文 한글 é שלום</p>");
  assert.equal(drawn, doc);
});

it("an accent is drawn on its letter", () => {
  assert.equal(draw("<p>e\u0301 e\u0302\u0301</p>").drawn.textContent, "\u00e9\u200c \u1ebf\u200c\u200c");
});

it("Arabic letters join as their neighbours allow", () => {
  const cases = {
    "\u0628\u0628\u0628 \u0628": "\ufe91\ufe92\ufe90 \ufe8f",
    "\u0628\u062f\u0628": "\ufe91\ufeaa\ufe8f",
    "\u0628\u064e\u0651\u0628": "\ufe91\u064e\u0651\ufe90",
    "\u06cc\u200c\u06cc\u200d": "\ufbfc\u200c\ufbfe\u200d",
    "\u0640\u0647\u0640": "\u0640\ufeec\u0640",
    "\u0644\u0623\u0628\u0621": "\ufef7\ufeff\ufe8f\u0621",
  };
  for (const [text, forms] of Object.entries(cases)) assert.equal(joinArabic(text), forms);
});

it("CJK gets a span only where its fonts need one", () => {
  const { drawn } = draw("<p>a中文、한b</p>", true);
  const spans = drawn.firstChild.children.map(({ text, marks }) => [text, marks[0]?.attrs.attributes.class]);
  assert.deepEqual(spans, [
    ["a", undefined],
    ["中文、한", "markup-cjk"],
    ["b", undefined],
  ]);
});
