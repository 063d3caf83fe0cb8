import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { offsetOfChild, speedUpLongFragments } from "../src/windowing/internals";
import { gapOf, project } from "../src/windowing/projection";
import { TestEditor } from "./support/editor";

const longEditor = () =>
  new TestEditor(Array.from({ length: 600 }, (_, i) => (i % 7 ? `<p>${"x".repeat(i % 5)}</p>` : "<hr>")).join(""));

describe("windowing", () => {
  it("leaves every drawn block at its position", () => {
    const { doc } = longEditor().state;
    const runs = [
      { from: 599, to: 600 },
      { from: 0, to: 1 },
      { from: 300, to: 310 },
      { from: 305, to: 320 },
    ];
    const drawn = project(
      doc,
      runs,
      (index) => offsetOfChild(doc, index),
      () => 1,
    );
    assert.deepEqual([drawn.childCount, drawn.content.size], [24, doc.content.size]);
    drawn.forEach((node, pos) => assert.equal(gapOf(node)?.start ?? doc.nodeAt(pos), gapOf(node) ? pos : node));
  });

  it("finds the same nodes as counting from the start", () => {
    const editor = longEditor();
    const survey = () => {
      const seen = [];
      let { state } = editor;
      for (let step = 0; step < 2000; step++) {
        const pos = (step * 7919) % (state.doc.content.size + 1);
        const $pos = state.doc.resolve(pos);
        seen.push($pos.index(0), $pos.parentOffset);
        state.doc.nodesBetween(
          pos,
          Math.min(pos + (step % 9), state.doc.content.size),
          (_, at, __, index) => void seen.push(at, index),
        );
        if ($pos.parent.isTextblock) state = state.apply(state.tr.insertText("y", pos));
      }
      return seen;
    };
    const plain = survey();
    speedUpLongFragments();
    assert.deepEqual(survey(), plain);
  });
});
