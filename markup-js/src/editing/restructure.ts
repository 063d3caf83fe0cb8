import { GapCursor } from "prosemirror-gapcursor";
import { Fragment, type Node, type ResolvedPos } from "prosemirror-model";
import { AllSelection, NodeSelection, type Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { isFootnote } from "../document/footnotes";
import { isCell, isLeafBlock, isListBoundary, isOpaqueBlock } from "../document/nodes";
import { depthOf, type Range } from "../document/positions";
import { editableRanges } from "./editable-ranges";

/** A block, and whether the selection reaches into it. */
export class Block {
  constructor(
    readonly node: Node,
    readonly pos: number,
    private readonly selection: Range,
  ) {}

  get selected(): boolean {
    return this.selection.from < this.pos + this.node.nodeSize && this.selection.to > this.pos;
  }

  get children(): Block[] {
    const children: Block[] = [];
    this.node.forEach((child, offset) => children.push(new Block(child, this.pos + 1 + offset, this.selection)));
    return children;
  }

  /** Whether block commands take this as a whole. A table or container is entered only when the selection lies within it. */
  get isOpaqueBlock(): boolean {
    return isOpaqueBlock(this.node);
  }
}

export function withChildren(parent: Node, children: readonly Node[]): Node {
  return parent.copy(Fragment.from(children));
}

/** A selection that ends at the very start of a paragraph, as Shift+Down makes, does not include that paragraph. */
export function blockRange({ $from, $to }: { $from: ResolvedPos; $to: ResolvedPos }): Range {
  const stopsShort = $to.parent.isTextblock && $to.parentOffset === 0 && $to.parent.content.size > 0;
  return { from: $from.pos, to: stopsShort && !$from.sameParent($to) ? $to.before() : $to.pos };
}

/** A selection may pass over footnotes, which must not end up in a list or a quote. */
function betweenFootnotes(blocks: Block[]): Block[][] {
  const runs: Block[][] = [[]];
  for (const block of blocks) {
    if (isFootnote(block.node)) runs.push([]);
    else runs.at(-1)?.push(block);
  }
  return runs.length === 1 ? runs : runs.filter((run) => run.some(({ selected }) => selected));
}

/** The selected children of each selected cell, region or container, or of the document, with one neighbour on either side. */
export function selectedRuns(selection: Selection): Block[][] {
  return editableRanges(selection).flatMap(({ $from, $to }) => {
    const depth = depthOf($from.doc.resolve($from.start($from.sharedDepth($to.pos))), isListBoundary);
    const parent = $from.node(depth);
    const range = blockRange({ $from, $to });
    const first = Math.max(0, $from.index(depth) - 1);
    let pos = $from.posAtIndex(first, depth);
    const blocks = parent.children.slice(first, $to.index(depth) + 2).map((child) => {
      const block = new Block(child, pos, range);
      pos += child.nodeSize;
      return block;
    });
    return betweenFootnotes(blocks);
  });
}

/**
 * Where each leaf block and cell starts. Restructuring keeps their order, so the same index finds the same block
 * afterwards.
 */
function leafStarts(doc: Node, { from, to }: Range): number[] {
  const starts: number[] = [];
  doc.nodesBetween(from, to, (node, pos) => {
    if (pos >= from && (isLeafBlock(node) || isCell(node))) starts.push(pos);
    return !node.isTextblock;
  });
  return starts;
}

/** Makes the same kind of selection in a changed document. */
export function moveSelection(selection: Selection, doc: Node, move: (pos: number) => number): Selection {
  if (selection instanceof AllSelection) return new AllSelection(doc);
  if (selection instanceof CellSelection) {
    return CellSelection.create(doc, move(selection.$anchorCell.pos), move(selection.$headCell.pos));
  }
  if (selection instanceof NodeSelection && selection.node.isLeaf)
    return NodeSelection.create(doc, move(selection.from));
  return TextSelection.between(doc.resolve(move(selection.anchor)), doc.resolve(move(selection.head)));
}

/** Neighbouring blocks, and what they become. */
interface Run {
  from: number;
  before: readonly Node[];
  after: readonly Node[];
}

/** Only the blocks that differ are replaced, so that positions in the others can be followed. */
function withoutUnchangedEnds({ from, before, after }: Run): Range & { content: readonly Node[] } {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start]?.eq(after[start] as Node)) start++;
  while (start + end < most && before.at(-1 - end)?.eq(after.at(-1 - end) as Node)) end++;
  const positionOf = (index: number): number => from + Fragment.from(before.slice(0, index)).size;
  return {
    from: positionOf(start),
    to: positionOf(before.length - end),
    content: after.slice(start, after.length - end),
  };
}

/** Replaces runs of blocks by others with the same leaf blocks in the same order. The selection stays on its text. */
export function rearrange(tr: Transaction, runs: Run[]): boolean {
  const { selection, doc, storedMarks } = tr;
  const changes = runs.map(withoutUnchangedEnds).filter(({ from, to }) => from < to);
  for (const { from, to, content } of changes.sort((a, b) => b.from - a.from)) tr.replaceWith(from, to, content);
  if (tr.doc === doc) return false;

  const [from, to] = [changes.at(-1)?.from ?? 0, changes[0]?.to ?? 0];
  const growth = tr.doc.content.size - doc.content.size;
  const [before, after] = [leafStarts(doc, { from, to }), leafStarts(tr.doc, { from, to: to + growth })];
  const move = (pos: number): number => {
    const index = before.findLastIndex((start) => start <= pos);
    return Math.min(pos + (pos >= to ? growth : (after[index] ?? 0) - (before[index] ?? 0)), tr.doc.content.size);
  };
  tr.setSelection(moveSelection(selection, tr.doc, move)).setStoredMarks(storedMarks);
  return true;
}

/** Rearranges the containers around the selected blocks. `rebuild` must keep every leaf block, and their order. */
export function restructure(tr: Transaction, rebuild: (blocks: Block[]) => Node[]): boolean {
  if (tr.selection instanceof GapCursor) return false;
  const runs = selectedRuns(tr.selection).map((blocks) => ({
    from: blocks[0]?.pos ?? 0,
    before: blocks.map((block) => block.node),
    after: rebuild(blocks),
  }));
  return rearrange(tr, runs);
}
