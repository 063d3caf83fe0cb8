import assert from "node:assert/strict";
import { it } from "node:test";
import { addressesIn } from "../src/editing/addresses";
import { applyInlineShortcut } from "../src/features/input-rules/emphasis";
import { applyPunctuation } from "../src/features/input-rules/punctuation";
import { TestEditor } from "./support/editor";

const QUOTES = { open: "“", close: "”", openSingle: "‘", closeSingle: "’" };

function typed(text) {
  const editor = new TestEditor("<p>|</p>");
  for (const character of text) {
    const tr = editor.state.tr.insertText(character);
    if (!applyInlineShortcut(tr, () => true)) applyPunctuation(tr, QUOTES);
    editor.state = editor.state.apply(tr);
  }
  return editor.html.slice("<p>".length, -"</p>".length);
}

it("any script's punctuation after an address belongs to the sentence", () => {
  for (const sign of ".,;:!?।॥،؛؟۔։።។၊။།")
    assert.equal(addressesIn(`https://example.org/a${sign}b${sign} x`)[0].text, `https://example.org/a${sign}b`);
});

it("a quotation opens within text that has no spaces", () => {
  assert.equal(typed('เขาพูดที่"สวัสดี"และ"ลา"'), "เขาพูดที่“สวัสดี”และ“ลา”");
  assert.equal(typed('他说"好"'), "他说“好”");
});

it("two delimiters open a format within text that has no spaces, and one does not", () => {
  assert.equal(typed("นี่**สำคัญ**มาก"), "นี่<strong>สำคัญ</strong>มาก");
  assert.equal(typed("这~~不~~是"), "这<s>不</s>是");
  assert.equal(typed("长*宽*高"), "长*宽*高");
  assert.equal(typed("ab**cd**ef"), "ab**cd**ef");
});
