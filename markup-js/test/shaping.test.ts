import assert from "node:assert/strict";
import { it } from "node:test";
import { clustersOf } from "../src/document/clusters";
import { partEnds, WordFinder } from "../src/shaping/words";

const wordsIn = (text, webViewShapes = false) => new WordFinder(webViewShapes).wordsIn(text).map((word) => word.text);

it("a cluster is a letter with its marks and its joined consonants", () => {
  const cases = [
    "स्त्रि यों",
    "क्\u200c ष",
    "क् a",
    "க் ச",
    "ஸ்ரீ க",
    "க்ஷ க்",
    "ශ්\u200dරී ලං",
    "ක් ර",
    "น้ำ ที่",
    "ស្រ ឡា",
    "ل اً",
    "😀 e\u0301",
  ];
  for (const clusters of cases) assert.deepEqual(clustersOf(clusters.replace(" ", "")), clusters.split(" "));
});

it("a word is of one script, and has no digits or punctuation", () => {
  assert.deepEqual(wordsIn("aकि১২কি। ب،ܒ 😀"), ["कि", "কি", "ب", "ܒ"]);
  assert.deepEqual(wordsIn("می\u200cروم كـتاب"), ["می\u200cروم", "كـتاب"]);
});

it("a dotted circle belongs to the mark that it shows", () => {
  assert.deepEqual(wordsIn("◌ि ◌ு ◌ क◌"), ["◌ि", "◌ு", "क"]);
});

it("Thai is cut where a line may break", () => {
  assert.deepEqual(wordsIn("น้ำที่ป่า เย็น"), ["น้ำ", "ที่", "ป่า", "เย็น"]);
});

it("Hebrew is shaped only in a text that has points", () => {
  assert.deepEqual(wordsIn("ספר חדש कि"), ["कि"]);
  assert.deepEqual(wordsIn("סֵפֶר חדש"), ["סֵפֶר", "חדש"]);
});

it("a WebView that shapes keeps the scripts that it draws right", () => {
  assert.deepEqual(wordsIn("कि କି", true), ["କି"]);
});

it("a word is cut only between clusters", () => {
  assert.deepEqual(partEnds("किताब", []), [5]);
  assert.deepEqual(partEnds("किताब", [1]), [2, 5]);
  assert.deepEqual(partEnds("किताब", [1, 2, 4]), [2, 4, 5]);
  assert.deepEqual(partEnds("कि".repeat(100), []), [96, 192, 200]);
});
