import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Node } from "prosemirror-model";
import { speedUpLongFragments } from "../src/document/long-fragments";
import { hiddenRangeOf, project } from "../src/windowing/projection";
import { TestEditor } from "./support/editor";
import { libraryReplace } from "./support/library";

const longEditor = () =>
  new TestEditor(Array.from({ length: 600 }, (_, i) => (i % 7 ? `<p>${"x".repeat(i % 5)}</p>` : "<hr>")).join(""));

describe("windowing", () => {
  it("leaves every drawn block at its position", () => {
    const { doc } = longEditor().state;
    const list = new TestEditor(`<p></p><ol>${"<li><p>x</p></li>".repeat(500)}</ol>`).state.doc;
    for (const whole of [doc, list]) {
      const drawn = project(whole, 100, [{ pos: 1000, before: 4, after: 4 }]);
      let blocks = 0;
      drawn.descendants((node, pos) => {
        if (node.isTextblock) assert.equal(whole.nodeAt(pos), node);
        if (node.isTextblock) blocks++;
        return !hiddenRangeOf(node);
      });
      assert.equal(drawn.content.size, whole.content.size);
      assert.ok(blocks > 5 && blocks < 20);
    }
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
    assert.equal(Node.prototype.replace, libraryReplace, "the library must still be unpatched, to compare with");
    const plain = survey();
    speedUpLongFragments();
    assert.deepEqual(survey(), plain);
  });
});
