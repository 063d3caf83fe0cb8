// The document as the plain text that a screen reader gets, and the offsets in that text of the document's positions.
import type { Node } from "prosemirror-model";
import { countBefore } from "../../document/binary-search";
import type { ElementAttrs } from "../../document/elements";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isAnchor } from "../../document/nodes";
import type { Direction } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Settings } from "../../host/settings";

export type Names = Settings["objectNames"];

/** A paragraph, heading or code block, or a block with no text, such as a rule. Each starts a line. */
export interface Block {
  node: Node;
  /** Where its content starts. For a block with no text, the position before it. */
  pos: number;
  offset: number;
  /** What each of its children is read as. */
  parts: string[];
  length: number;
}

/** The text between two offsets becomes another. */
export interface Change {
  from: number;
  to: number;
  text: string;
}

const WORD_END = /[\p{L}\p{N}\p{M}]$/u;
const WORD_START = /^[\p{L}\p{N}]/u;

/** What a picture, an atom or a rule is read as. */
export function describeObject(node: Node, names: Names): string {
  if (node.type === nodes.horizontal_rule) return names.rule ?? "";
  if (isAnchor(node)) return "";
  const { alt, title, text, html } = node.attrs as Partial<ElementAttrs> & Record<"alt" | "title", string | null>;
  const own =
    node.type === nodes.image
      ? [alt, title, names.picture]
      : [text, html?.title, names[html?.class ?? ""], names.object];
  return own.find((each) => each?.trim())?.replace(/\s+/g, " ") ?? "";
}

/** Spaces keep an object's description apart from the words beside it. */
function partsOf(block: Node, names: Names): string[] {
  if (block.isLeaf) return [describeObject(block, names)];
  let before = "";
  return block.children.map((child, index) => {
    if (child.isText || child.type === nodes.hard_break) return (before = child.text ?? "\n");
    if (isMarkdownElement("soft-break", child)) return (before = " ");
    const description = describeObject(child, names);
    if (!description) return "";
    const after = block.maybeChild(index + 1)?.text ?? "";
    return (before = (WORD_END.test(before) ? " " : "") + description + (WORD_START.test(after) ? " " : ""));
  });
}

/** The index of the last item whose value is at most this, or 0. */
export function lastAtMost<T>(items: readonly T[], valueOf: (item: T) => number, most: number): number {
  return Math.max(0, countBefore(items, (item) => valueOf(item) <= most) - 1);
}

/** One version of the document. */
export class ReaderText {
  readonly blocks: Block[] = [];
  readonly length: number;
  private readonly parts: WeakMap<Node, string[]>;

  /** The blocks that `previous` has are not read again. */
  constructor(
    readonly doc: Node,
    readonly names: Names,
    previous?: ReaderText,
  ) {
    this.parts = previous?.names === names ? previous.parts : new WeakMap();
    let offset = 0;
    doc.descendants((node, pos) => {
      if (!node.isTextblock && !node.isLeaf) return true;
      let parts = this.parts.get(node);
      if (!parts) this.parts.set(node, (parts = partsOf(node, names)));
      const length = parts.reduce((sum, part) => sum + part.length, 0);
      this.blocks.push({ node, pos: node.isLeaf ? pos : pos + 1, offset, parts, length });
      offset += length + 1;
      return false;
    });
    this.length = offset - 1;
  }

  toString(): string {
    return this.blocks.map(({ parts }) => parts.join("")).join("\n");
  }

  /** How to make this text from an earlier one: by replacing the part between two offsets. */
  changeFrom(old: ReaderText | undefined): Change {
    const [before, after] = [old?.blocks ?? [], this.blocks];
    // One block of each is always replaced, so that no line end needs special care.
    const most = Math.min(before.length, after.length) - 1;
    let [start, end] = [0, 0];
    while (start < most && before[start]?.parts === after[start]?.parts) start++;
    while (start + end < most && before.at(-1 - end)?.parts === after.at(-1 - end)?.parts) end++;
    const last = before.at(-1 - end);
    const changed = after.slice(start, after.length - end);
    return {
      from: after[start]?.offset ?? 0,
      to: last ? last.offset + last.length : 0,
      text: changed.map(({ parts }) => parts.join("")).join("\n"),
    };
  }

  /** A position between blocks counts to the block on this side of it. */
  offsetAt(pos: number, side: Direction = 1): number {
    const index = lastAtMost(this.blocks, (block) => block.pos, pos - Number(side < 0 && this.isLeafAt(pos)));
    const [block, next] = [this.blocks[index], this.blocks[index + 1]];
    if (!block || pos <= block.pos) return block?.offset ?? 0;
    if (block.node.isLeaf || pos > block.pos + block.node.content.size)
      return side > 0 && next ? next.offset : block.offset + block.length;
    let [at, offset] = [block.pos, block.offset];
    for (const [child, { isText, nodeSize }] of block.node.children.entries()) {
      if (pos < at + nodeSize) return offset + (isText ? pos - at : 0);
      at += nodeSize;
      offset += block.parts[child]?.length ?? 0;
    }
    return offset;
  }

  /** An offset within an object's description gives the position on this side of the object. */
  positionAt(offset: number, side: Direction): number {
    const block = this.blockAt(offset);
    if (!block) return 0;
    let [pos, rest] = [block.pos, Math.max(0, Math.min(offset - block.offset, block.length))];
    const children = block.node.isLeaf ? [block.node] : block.node.children;
    for (const [child, { isText, nodeSize }] of children.entries()) {
      const length = block.parts[child]?.length ?? 0;
      if (rest < length || !rest) return pos + (isText ? rest : Number(rest > 0 && side > 0));
      pos += nodeSize;
      rest -= length;
    }
    return pos;
  }

  /** Visits the nodes whose text a change removes, and those around them. */
  eachRemoved({ from, to }: Change, visit: (node: Node) => void): void {
    if (from < to) this.doc.nodesBetween(this.positionAt(from, -1), this.positionAt(to, 1), visit);
  }

  blockAt(offset: number): Block | undefined {
    return this.blocks[lastAtMost(this.blocks, (block) => block.offset, offset)];
  }

  private isLeafAt(pos: number): boolean {
    const block = this.blocks[lastAtMost(this.blocks, (each) => each.pos, pos)];
    return block?.pos === pos && block.node.isLeaf;
  }
}
