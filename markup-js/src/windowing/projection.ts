import { type DOMOutputSpec, Fragment, type Node, Schema } from "prosemirror-model";
import { indexAt, offsetOfChild } from "../document/long-fragments";
import { isCode, isList } from "../document/nodes";
import { nodes } from "../document/schema";
import { drawnLine, hasLines, lineAt, lineStarts } from "./code-lines";

/** Guesses for the height of what is not drawn. They only shape the scroll bar. */
const PIXELS_PER_BLOCK = 22;
const PIXELS_PER_LINE = 20;
const PIXELS_PER_POSITION = 0.2;
/** WebView places things with single-precision numbers, which past this are no longer exact to the pixel. */
const MAX_PAGE_HEIGHT = 4_000_000;

/**
 * WebKit repaints all of a code block in view for each key, unless each line is a block. So from this many
 * lines on, each is.
 */
const MIN_SPLIT_LINES = 12;

/** Children by index; `to` is exclusive. */
export interface Run {
  from: number;
  to: number;
}

/** A position, and how many of the blocks before and after it are to be drawn. */
export interface DrawTarget {
  pos: number;
  before: number;
  after: number;
}

interface SpacerAttrs extends Run {
  size: number;
  height: number;
  tag: "div" | "li" | "tr" | "span";
  /** The number of the last item that it stands for, from which a numbered list counts on. */
  value: number | null;
}

function drawSpacer(node: Node): DOMOutputSpec {
  const { tag, height, value } = node.attrs.spacer as SpacerAttrs;
  const attributes = { class: "markup-spacer", style: `height: ${height}px`, value };
  return tag === "tr" ? [tag, attributes, ["td"]] : [tag, attributes];
}

const spacerType = new Schema({
  nodes: { doc: {}, text: {}, spacer: { selectable: false, attrs: { spacer: {} }, toDOM: drawSpacer } },
}).nodes.spacer;

const originals = new WeakMap<Node, Node>();
const lastLines = new WeakMap<Node, { key: string; drawn: Node }>();
const spansRows = new WeakMap<Node, boolean>();

/** The children that a spacer stands for; null for any other node. */
export function hiddenRangeOf(node: Node): Run | null {
  return node.type === spacerType ? (node.attrs.spacer as Run) : null;
}

/** Whether a drawn node differs from the document's: it holds a spacer, or code lines that are drawn as blocks. */
export function isProjected(node: Node): boolean {
  return originals.has(node);
}

/** The node of the document that a drawn one stands for. */
export function originalOf(node: Node): Node {
  return originals.get(node) ?? node;
}

/** A leaf as large as the children that it stands for, so that every position after it stays what it is. */
function spacer(parent: Node, { from, to }: Run, size: number, scale: number): Node {
  const attrs: SpacerAttrs = {
    from,
    to,
    size,
    height: Math.ceil(
      scale *
        (isCode(parent) ? (to - from) * PIXELS_PER_LINE : (to - from) * PIXELS_PER_BLOCK + size * PIXELS_PER_POSITION),
    ),
    tag: isList(parent) ? "li" : parent.type === nodes.table ? "tr" : isCode(parent) ? "span" : "div",
    value: parent.type === nodes.ordered_list ? (parent.attrs.start as number) + to - 1 : null,
  };
  return Object.defineProperty(spacerType.create({ spacer: attrs }), "nodeSize", { value: size });
}

/** Rows that share a merged cell must be drawn together, and so must the cells of a row. */
function canHaveGaps(node: Node): boolean {
  const ties = (row: Node): boolean => {
    if (!spansRows.has(row))
      spansRows.set(
        row,
        row.children.some((cell) => cell.attrs.rowspan !== 1),
      );
    return spansRows.get(row) === true;
  };
  return node.type === nodes.table ? !node.children.some(ties) : node.type !== nodes.table_row;
}

/**
 * The document as it is drawn. In every node with more than `maxChildren` children or lines of code, a spacer replaces
 * each run that is far from the node's ends and from all targets.
 */
export function project(doc: Node, maxChildren: number, targets: DrawTarget[]): Node {
  const estimate = doc.childCount * PIXELS_PER_BLOCK + doc.content.size * PIXELS_PER_POSITION;
  // A power of two, so that it stays the same while the document is edited.
  const scale = Math.min(1, 2 ** Math.floor(Math.log2(MAX_PAGE_HEIGHT / estimate)));

  const runsIn = (node: Node, start: number): Run[] => {
    const count = node.isTextblock ? lineStarts(node).length - 1 : node.childCount;
    if (count <= maxChildren || !canHaveGaps(node)) return [{ from: 0, to: count }];
    const near = targets.map(({ pos, before, after }) => {
      // Whole steps keep what is drawn the same while a target moves a little.
      const step = Math.ceil(before / 2);
      const first = Math.floor((node.isTextblock ? lineAt : indexAt)(node, pos - start) / step) * step;
      return { from: Math.max(0, first - before), to: Math.min(count, first + step + after) };
    });
    return [{ from: 0, to: 1 }, ...near, { from: count - 1, to: count }].sort((a, b) => a.from - b.from);
  };

  const drawLines = (block: Node, start: number): Node => {
    const offsets = lineStarts(block);
    if (maxChildren === Infinity || offsets.length <= Math.min(maxChildren, MIN_SPLIT_LINES)) return block;
    const runs = runsIn(block, start);
    const key = JSON.stringify([runs, scale]);
    const last = lastLines.get(block);
    if (last?.key === key) return last.drawn;
    const parts: Node[] = [];
    let next = 0;
    for (const { from, to } of runs) {
      if (from > next)
        parts.push(spacer(block, { from: next, to: from }, (offsets[from] ?? 0) - (offsets[next] ?? 0), scale));
      for (next = Math.max(from, next); next < to; next++) parts.push(...drawnLine(block, next));
    }
    const drawn = block.copy(Fragment.fromArray(parts));
    originals.set(drawn, block);
    lastLines.set(block, { key, drawn });
    return drawn;
  };

  const draw = (node: Node, start: number): Node => {
    if (node.content.size <= maxChildren) return node;
    if (node.inlineContent) return hasLines(node) ? drawLines(node, start) : node;
    const children: Node[] = [];
    let [next, offset, whole] = [0, 0, true];
    for (const run of runsIn(node, start)) {
      if (run.from > next) {
        const size = offsetOfChild(node, run.from) - offset;
        children.push(spacer(node, { from: next, to: run.from }, size, scale));
        [next, offset, whole] = [run.from, offset + size, false];
      }
      for (; next < run.to; next++) {
        const child = draw(node.child(next), start + offset + 1);
        whole &&= child === node.child(next);
        children.push(child);
        offset += child.nodeSize;
      }
    }
    if (whole) return node;
    const drawn = node.copy(Fragment.fromArray(children));
    originals.set(drawn, node);
    return drawn;
  };
  return draw(doc, 0);
}
