import { type Node, Schema } from "prosemirror-model";
import { isCode } from "../document/nodes";
import { schema } from "../document/schema";

export const LINE = "markup-line";

/** Adjacent lines with the same mark would share a span, so two marks alternate. */
const lineType = new Schema({
  nodes: { doc: {}, text: {} },
  marks: { line: { attrs: { odd: {} }, toDOM: () => ["span", { class: LINE }] } },
}).marks.line;
const lineMarks = [0, 1].map((odd) => [lineType.create({ odd })]);

const starts = new WeakMap<Node, number[]>();

/** Source, front matter and formulas wrap or are typeset, and so are drawn whole. */
export function hasLines(node: Node): boolean {
  return isCode(node) && !node.attrs.kind;
}

/** The offset of each line of a code block, and then that of its end. */
export function lineStarts(block: Node): number[] {
  let offsets = starts.get(block);
  if (!offsets) {
    const text = block.textContent;
    offsets = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) offsets.push(at + 1);
    offsets.push(text.length);
    starts.set(block, offsets);
  }
  return offsets;
}

export function lineAt(block: Node, offset: number): number {
  const offsets = lineStarts(block);
  return Math.min(
    offsets.length - 2,
    Math.max(
      0,
      offsets.findLastIndex((start) => start <= offset),
    ),
  );
}

/** A line with its newline, as a block of its own. The last text stays beside the break that the view adds after it. */
export function drawnLine(block: Node, line: number): Node[] {
  const offsets = lineStarts(block);
  const text = (block.firstChild?.text ?? "").slice(offsets[line], offsets[line + 1]);
  return text ? [schema.text(text, offsets[line + 1] === block.content.size ? null : lineMarks[line % 2])] : [];
}
