import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { command } from "../src/editing/edit";
import { dropNeighbour } from "../src/features/block-moving/drop-target";
import { movableAt, moveTo } from "../src/features/block-moving/move";
import { select } from "../src/features/caret/commands";
import { copy } from "../src/features/clipboard/copy";
import { drop, paste } from "../src/features/clipboard/paste";
import { TestEditor } from "./support/editor";

const reference = (n) =>
  `<a class="markup-footnote-ref" data-markupfx-atom="md:footnote-ref" href="#fn-${n}">[${n}]</a>`;
const note = (n, text) =>
  `<div class="markup-footnote" data-markupfx="md:footnote" id="fn-${n}" data-label="${n}"><p>${text}</p></div>`;
const row = (...cells) => `<tr>${cells.map((cell) => `<td><p>${cell}</p></td>`).join("")}</tr>`;

/** Each capital letter is there once. */
const START =
  `<h2>A${reference(1)}B</h2><ul><li><p>C</p></li><li><p>D${reference(2)}</p></li></ul>` +
  `<table>${row("E", "F" + reference(3), "")}${row("G", "H", "I")}</table><p>J${reference(4)}K</p>` +
  `${note(1, "L")}${note(2, "M")}${note(3, "N" + reference(5))}${note(4, "OP")}${note(5, "Q")}`;

const lettersOf = ({ doc }) => [...new Set(doc.textContent.match(/[A-Z]/g))].sort().join("");

/** Tries a move from every selection to a third of all places, which differs from one selection to the next. */
function assertNothingIsLost(move) {
  const editor = new TestEditor(START);
  const start = editor.state;
  const places = [];
  start.doc.descendants((node, pos) => {
    if (node.isTextblock) for (let offset = 0; offset <= node.content.size; offset++) places.push(pos + 1 + offset);
  });
  const lost = [];
  for (const [index, from] of places.entries()) {
    for (const to of places.slice(index + 1)) {
      editor.state = start;
      editor.run(command(select(from, to)));
      const selected = editor.state;
      for (const target of places.filter((_, each) => (each + from + to) % 3 === 0)) {
        editor.state = selected;
        editor.run(command(move(selected, target)));
        if (lettersOf(editor.state) !== lettersOf(start))
          lost.push(`${from}-${to} to ${target} leaves ${lettersOf(editor.state)}`);
      }
    }
  }
  assert.deepEqual(lost, []);
}

describe("no text or note is lost", () => {
  it("by dragging a selection", () => {
    assertNothingIsLost(({ selection }, target) =>
      drop(target, true, paste({ ...copy(selection), text: "", markdownHtml: null }, false, null)),
    );
  });

  it("by dragging a block's handle", () => {
    assertNothingIsLost(({ doc, selection }, target) => (tr) => {
      const ends = selection.ranges.flatMap(({ $from, $to }) => [$from.pos, $to.pos]);
      const moved = movableAt(doc, Math.min(...ends), Math.max(...ends));
      const neighbour = moved && dropNeighbour(doc.resolve(target), moved);
      return Boolean(neighbour) && moveTo(tr, moved, target % 2 ? neighbour.from : neighbour.to);
    });
  });
});
