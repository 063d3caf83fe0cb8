import assert from "node:assert/strict";
import { it } from "node:test";
import { Slice } from "prosemirror-model";
import { ReplaceStep } from "prosemirror-transform";
import { difference } from "../src/document/difference";
import { speedUpLongFragments } from "../src/document/long-fragments";
import { parseHtml } from "../src/document/parse";
import { toHtml } from "../src/document/serialize";
import { libraryReplace } from "./support/library";

const items = "<li><p>item</p></li>".repeat(300);
const start = parseHtml(`${"<p>one <em>two</em></p><blockquote><p>q</p></blockquote>".repeat(200)}<ul>${items}</ul>`);

function attempt(replace) {
  try {
    return replace();
  } catch {
    return null;
  }
}

it("replaces in a long document as the library does, and knows what changed", () => {
  speedUpLongFragments();
  let [doc, seed, applied] = [start, 1, 0];
  const history = [start];
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (let round = 0; round < 3000; round++) {
    const [from, source] = [random(doc.content.size - 30), random(start.content.size - 30)];
    const [to, slice] = [from + random(30), random(4) ? start.slice(source, source + random(30)) : Slice.empty];
    const expected = attempt(() => libraryReplace.call(doc, from, to, slice));
    const next = new ReplaceStep(from, to, slice).apply(doc).doc;
    assert.equal(next && toHtml(next.content), expected && toHtml(expected.content));
    if (!next) continue;
    assert.equal(next.content.size, expected.content.size);
    const earlier = history[random(history.length)];
    const { removed, added } = difference(earlier, next);
    const size = (nodes) => nodes.reduce((sum, node) => sum + node.nodeSize, 0);
    assert.equal(earlier.content.size - size(removed) + size(added), next.content.size);
    assert.equal(next.eq(earlier), toHtml(next.content) === toHtml(earlier.content));
    history.push(next);
    doc = random(10) ? next : earlier;
    applied++;
  }
  assert.ok(applied > 300);
});
