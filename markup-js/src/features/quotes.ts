import type { Node, ResolvedPos } from "prosemirror-model";
import { isListBoundary } from "../document/nodes";
import { depthOf } from "../document/positions";
import { nodes } from "../document/schema";
import { type Edit, withoutArguments } from "../editing/edit";
import { detachPairedTags } from "../editing/paired-tags";
import { type Block, restructure, selectedRuns, withChildren } from "../editing/restructure";
import type { Feature } from "./feature";

function isQuote(node: Node): boolean {
  return node.type === nodes.blockquote;
}

/** Whether a position is in a quote, within its cell or container. */
function isQuoted($pos: ResolvedPos): boolean {
  return depthOf($pos, isQuote) > depthOf($pos, isListBoundary);
}

function isAllQuoted(block: Block): boolean {
  return !block.selected || isQuote(block.node) || (!block.isOpaqueBlock && block.children.every(isAllQuoted));
}

/** Takes the selected blocks out of every quote around them. A list leaves as a whole. */
function unquote(block: Block): Node[] {
  if (!block.selected || block.isOpaqueBlock) return [block.node];
  if (!isQuote(block.node)) return [withChildren(block.node, block.children.flatMap(unquote))];
  const { children } = block;
  const first = children.findIndex(({ selected }) => selected);
  const end = children.findLastIndex(({ selected }) => selected) + 1;
  if (first < 0) return [block.node];
  const rest = (from: number, to?: number): Node[] => {
    const kept = block.node.children.slice(from, to);
    return kept.length ? [withChildren(block.node, kept)] : [];
  };
  return [...rest(0, first), ...children.slice(first, end).flatMap(unquote), ...rest(end)];
}

/** The selected blocks become one quote, which takes in the quotes among them. */
function quote(blocks: Block[]): Node[] {
  const selected = blocks.filter((block) => block.selected).map(({ node }) => node);
  const all = blocks.map(({ node }) => node);
  if (!selected.length) return all;
  const content = selected.flatMap((node) => (isQuote(node) ? node.children : node));
  const first = blocks.findIndex((block) => block.selected);
  return all.toSpliced(first, selected.length, nodes.blockquote.create(null, content));
}

const toggleQuote: Edit = (tr) => {
  detachPairedTags(tr);
  const isOn = selectedRuns(tr.selection).flat().every(isAllQuoted);
  return restructure(tr, isOn ? (blocks) => blocks.flatMap(unquote) : quote);
};

export const quotes = {
  nodes: {
    blockquote: {
      group: "block",
      content: "block+",
      defining: true,
      parseDOM: [{ tag: "blockquote" }],
      toDOM: () => ["blockquote", 0],
    },
  },
  commands: { toggleQuote: withoutArguments(toggleQuote) },
  selectionState: ({ $first }) => ({ quoted: isQuoted($first) }),
} satisfies Feature;
