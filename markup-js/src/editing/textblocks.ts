import { type Attrs, Fragment, type Mark, type Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { layoutForOtherStyle } from "../document/layout";
import { isCode, isInlineObject } from "../document/nodes";
import { eachTextblock } from "../document/positions";
import { marks, nodes, schema } from "../document/schema";
import type { Edit } from "./edit";
import { editableRanges } from "./editable-ranges";
import { makeLineInGap } from "./insert";
import { detachFromCode } from "./paired-tags";
import { type Block, blockRange, moveSelection, restructure, withChildren } from "./restructure";

export type ParagraphStyle = "P" | `H${1 | 2 | 3 | 4 | 5 | 6}` | "PRE";

export function styleOf(block: Node): ParagraphStyle {
  if (block.type === nodes.heading) return `H${block.attrs.level}` as ParagraphStyle;
  return isCode(block) ? "PRE" : "P";
}

/** Replaces each selected paragraph, heading and code block, also in tables, by one of the same size. */
export function mapTextblocks(change: (block: Node) => Node): Edit {
  const map = (block: Block): Node => {
    if (!block.selected || block.node.isLeaf) return block.node;
    return block.node.isTextblock ? change(block.node) : withChildren(block.node, block.children.map(map));
  };
  return (tr) => restructure(tr, (blocks) => blocks.map(map));
}

function selectedTextblocks(tr: Transaction): { block: Node; pos: number }[] {
  const found: { block: Node; pos: number }[] = [];
  for (const range of editableRanges(tr.selection)) {
    const { from, to } = blockRange(range);
    eachTextblock(tr.doc, from, to, (block, pos) => found.push({ block, pos }));
  }
  return found.sort((a, b) => a.pos - b.pos);
}

/** A code block cannot hold an image or atom, so a paragraph with one is left as it is. */
function asCode(block: Node): Node {
  if (isCode(block) || block.children.some(isInlineObject)) return block;
  const text = block.textBetween(0, block.content.size);
  return nodes.code_block.create(null, text ? schema.text(text) : null);
}

/** The number of positions in a sorted list that are before `pos`. */
function countBefore(positions: number[], pos: number): number {
  return positions.findLastIndex((each) => each < pos) + 1;
}

/** Paragraphs that become code together become the lines of one block. */
const toCodeBlock: Edit = (tr) => {
  detachFromCode(tr);
  if (!mapTextblocks(asCode)(tr)) return false;
  const { selection } = tr;
  const runs: { from: number; to: number; first: Node; lines: string[] }[] = [];
  const seams: number[] = [];
  for (const { block, pos } of selectedTextblocks(tr).filter(({ block }) => isCode(block))) {
    let run = runs.at(-1);
    if (run?.to === pos) seams.push(pos);
    else runs.push((run = { from: pos, to: pos, first: block, lines: [] }));
    run.lines.push(block.textContent);
    run.to += block.nodeSize;
  }
  for (const { from, to, first, lines } of runs.reverse()) {
    if (lines.length > 1) tr.replaceWith(from, to, withChildren(first, [schema.text(lines.join("\n"))]));
  }
  tr.setSelection(moveSelection(selection, tr.doc, (pos) => pos - countBefore(seams, pos)));
  return true;
};

/** A size that most of the text has would hide a heading's own. One that sets a few words apart stays. */
function withoutMainSize(content: Fragment): Fragment {
  const sizeOf = (inline: Node): Mark | undefined => marks.font_size.isInSet(inline.marks);
  const lengths = new Map<unknown, number>();
  for (const inline of content.content) {
    const size: unknown = sizeOf(inline)?.attrs.value;
    lengths.set(size, (lengths.get(size) ?? 0) + inline.nodeSize);
  }
  const [main] = [...lengths].reduce((most, each) => (each[1] > most[1] ? each : most), [undefined, 0]);
  return Fragment.fromArray(
    content.content.map((inline) =>
      sizeOf(inline)?.attrs.value === main ? inline.mark(marks.font_size.removeFromSet(inline.marks)) : inline,
    ),
  );
}

export function setParagraphStyle(style: ParagraphStyle): Edit {
  const restyle = (block: Node, content = block.content): Node => {
    const attrs = styleOf(block) === style ? block.attrs : { ...block.attrs, layout: layoutForOtherStyle(block) };
    return style === "P"
      ? nodes.paragraph.create(attrs, content)
      : nodes.heading.create({ ...attrs, level: Number(style[1]) }, withoutMainSize(content));
  };
  return (tr) => {
    makeLineInGap(tr);
    if (style === "PRE") return toCodeBlock(tr);
    const multiline = selectedTextblocks(tr).filter(({ block }) => isCode(block) && block.textContent.includes("\n"));
    mapTextblocks(restyle)(tr);
    if (style !== "P" && tr.storedMarks) tr.setStoredMarks(marks.font_size.removeFromSet(tr.storedMarks));
    if (!multiline.length) return tr.docChanged;
    // Each line of a code block becomes a block of its own.
    const { selection } = tr;
    const newlines = multiline.flatMap(({ block, pos }) =>
      [...block.textContent.matchAll(/\n/g)].map(({ index }) => pos + 1 + index),
    );
    for (const { block, pos } of multiline.reverse()) {
      const lines = block.textContent
        .split("\n")
        .map((line) => restyle(block, Fragment.from(line ? schema.text(line) : null)));
      tr.replaceWith(pos, pos + block.nodeSize, lines);
    }
    tr.setSelection(moveSelection(selection, tr.doc, (pos) => pos + countBefore(newlines, pos)));
    return true;
  };
}

/** Changes attributes of the selected paragraphs and headings, which keep their others. Code has none of them. */
export function setParagraphAttributes(changes: (block: Node) => Attrs): Edit {
  const change = mapTextblocks((block) =>
    isCode(block) ? block : block.type.create({ ...block.attrs, ...changes(block) }, block.content),
  );
  return (tr) => {
    const hasNewLine = makeLineInGap(tr);
    return change(tr) || hasNewLine;
  };
}
