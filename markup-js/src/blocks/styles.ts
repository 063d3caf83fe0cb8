import { GapCursor } from "prosemirror-gapcursor";
import type { Attrs, Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { type Edit, eachTextblock } from "../document/edit";
import { type Alignment, isCode, nodes, schema, type TextblockAttrs } from "../document/schema";
import { type Block, blockRange, moveSelection, restructure, withChildren } from "./restructure";

export type ParagraphStyle = "P" | `H${1 | 2 | 3 | 4 | 5 | 6}` | "PRE";

export function styleOf(block: Node): ParagraphStyle {
  if (block.type === nodes.heading) return `H${block.attrs.level}` as ParagraphStyle;
  return isCode(block) ? "PRE" : "P";
}

/** Replaces each selected paragraph, heading and code block, also in tables, by one of the same size. */
function mapTextblocks(change: (block: Node) => Node): Edit {
  const map = (block: Block): Node => {
    if (!block.selected || block.node.isLeaf) return block.node;
    return block.node.isTextblock ? change(block.node) : withChildren(block.node, block.children.map(map));
  };
  return (tr) => restructure(tr, (blocks) => blocks.map(map));
}

function selectedTextblocks(tr: Transaction): { block: Node; pos: number }[] {
  const found: { block: Node; pos: number }[] = [];
  for (const range of tr.selection.ranges) {
    const { from, to } = blockRange(range);
    eachTextblock(tr.doc, from, to, (block, pos) => found.push({ block, pos }));
  }
  return found.sort((a, b) => a.pos - b.pos);
}

/** A code block cannot hold an image, so a paragraph with one is left as it is. */
function asCode(block: Node): Node {
  if (isCode(block) || block.children.some((child) => child.type === nodes.image)) return block;
  const text = block.textBetween(0, block.content.size);
  return nodes.code_block.create(null, text ? schema.text(text) : null);
}

/** Paragraphs that become code together become the lines of one block. */
const toCodeBlock: Edit = (tr) => {
  if (!mapTextblocks(asCode)(tr)) return false;
  for (const { block, pos } of selectedTextblocks(tr).slice(1).reverse()) {
    if (isCode(block) && isCode(tr.doc.resolve(pos).nodeBefore)) tr.replaceWith(pos - 1, pos + 1, schema.text("\n"));
  }
  tr.setStoredMarks(null);
  return true;
};

/** Each line of a code block becomes a block of its own. */
function splitCodeLines(tr: Transaction, newlines: number[]): void {
  const { selection } = tr;
  for (const pos of newlines.toReversed()) tr.delete(pos, pos + 1).split(pos);
  const move = (pos: number): number => pos + newlines.filter((newline) => newline < pos).length;
  if (newlines.length) tr.setSelection(moveSelection(selection, tr.doc, move));
}

export function setParagraphStyle(style: ParagraphStyle): Edit {
  return (tr) => {
    if (tr.selection instanceof GapCursor) tr.replaceSelectionWith(nodes.paragraph.create());
    if (style === "PRE") return toCodeBlock(tr);
    const newlines = selectedTextblocks(tr).flatMap(({ block, pos }) =>
      isCode(block) ? [...block.textContent.matchAll(/\n/g)].map(({ index }) => pos + 1 + index) : [],
    );
    const type = style === "P" ? nodes.paragraph : nodes.heading;
    mapTextblocks((block) => type.create({ ...block.attrs, level: Number(style[1]) }, block.content))(tr);
    splitCodeLines(tr, newlines);
    return tr.docChanged;
  };
}

function setAttributes(attrs: Attrs, applies: (block: Node) => boolean): Edit {
  return mapTextblocks((block) =>
    applies(block) ? block.type.create({ ...block.attrs, ...attrs }, block.content) : block,
  );
}

export function setLayout(attrs: Partial<TextblockAttrs>): Edit {
  return setAttributes(attrs, (block) => !isCode(block));
}

/** The format has no left alignment: it is what a left-to-right paragraph has when none is set. */
export function setAlignment(alignment: "LEFT" | "CENTER" | "RIGHT" | "JUSTIFY"): Edit {
  return setLayout({ align: alignment === "LEFT" ? null : (alignment.toLowerCase() as Alignment) });
}

export function setCodeLanguage(language: string | null): Edit {
  return setAttributes({ language }, isCode);
}
