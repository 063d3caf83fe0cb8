import { Fragment, type Node, Schema } from "prosemirror-model";

/** Top-level blocks by index; `to` is exclusive. */
export interface Run {
  from: number;
  to: number;
}

/** Blocks that are not drawn, with the positions that they take up. */
export interface Gap extends Run {
  start: number;
  size: number;
}

const spacerType = new Schema({
  nodes: {
    doc: {},
    text: {},
    spacer: {
      selectable: false,
      attrs: { gap: {}, height: {} },
      toDOM: (node) => ["div", { class: "markup-spacer", style: `height: ${node.attrs.height}px` }],
    },
  },
}).nodes.spacer;

export function gapOf(node: Node): Gap | null {
  return node.type === spacerType ? (node.attrs.gap as Gap) : null;
}

/** A leaf as large as the blocks that it stands for, so that every position after it stays what it is. */
function spacer(gap: Gap, height: number): Node {
  return Object.defineProperty(spacerType.create({ gap, height }), "nodeSize", { value: gap.size });
}

/**
 * The document as it is drawn: the blocks in `runs`, and a spacer for each stretch between them. The runs must take in
 * the first and the last block.
 */
export function project(
  doc: Node,
  runs: Run[],
  offsetOf: (index: number) => number,
  heightOf: (gap: Gap) => number,
): Node {
  const children: Node[] = [];
  let [next, pos] = [0, 0];
  for (const run of runs.toSorted((a, b) => a.from - b.from)) {
    if (run.from > next) {
      const gap = { from: next, to: run.from, start: pos, size: offsetOf(run.from) - pos };
      children.push(spacer(gap, heightOf(gap)));
      [next, pos] = [run.from, pos + gap.size];
    }
    for (; next < Math.min(run.to, doc.childCount); next++) {
      children.push(doc.child(next));
      pos += doc.child(next).nodeSize;
    }
  }
  return doc.copy(Fragment.fromArray(children));
}
