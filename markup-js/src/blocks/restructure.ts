import { GapCursor } from "prosemirror-gapcursor";
import { Fragment, type Node, type ResolvedPos } from "prosemirror-model";
import { AllSelection, NodeSelection, type Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { depthOf } from "../document/edit";
import { isCell, isLeafBlock, nodes } from "../document/schema";

export interface Range {
  from: number;
  to: number;
}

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

  /** Whether block commands take this as a whole. A table is entered only when the selection lies within it. */
  get isUnit(): boolean {
    return isLeafBlock(this.node) || this.node.type === nodes.table;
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

/** The selected children of each selected cell, or of the document, with one neighbour on either side. */
export function selectedRuns(selection: Selection): Block[][] {
  return selection.ranges.map(({ $from, $to }) => {
    const depth = depthOf($from.doc.resolve($from.start($from.sharedDepth($to.pos))), isCell);
    const parent = $from.node(depth);
    const range = blockRange({ $from, $to });
    const first = Math.max(0, $from.index(depth) - 1);
    let pos = $from.posAtIndex(first, depth);
    return parent.children.slice(first, $to.index(depth) + 2).map((child) => {
      const block = new Block(child, pos, range);
      pos += child.nodeSize;
      return block;
    });
  });
}

/** Where each leaf block and cell starts. Restructuring keeps their order, so an index finds the same one again. */
function landmarks(doc: Node, { from, to }: Range): number[] {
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

/**
 * Rearranges the containers around the selected blocks. `rebuild` must keep every leaf block, and their order; the
 * selection then stays on the same text.
 */
export function restructure(tr: Transaction, rebuild: (blocks: Block[]) => Node[]): boolean {
  const { selection, doc, storedMarks } = tr;
  if (selection instanceof GapCursor) return false;
  const runs = selectedRuns(selection).map((blocks) => {
    const before = Fragment.from(blocks.map((block) => block.node));
    const from = blocks[0]?.pos ?? 0;
    return { from, to: from + before.size, before, after: Fragment.from(rebuild(blocks)) };
  });
  for (const run of runs.sort((a, b) => b.from - a.from)) {
    if (!run.after.eq(run.before)) tr.replaceWith(run.from, run.to, run.after);
  }
  if (tr.doc === doc) return false;

  // One position earlier takes in the first cell of a cell selection.
  const from = Math.max(0, (runs.at(-1)?.from ?? 0) - (selection instanceof CellSelection ? 1 : 0));
  const to = runs[0]?.to ?? 0;
  const before = landmarks(doc, { from, to });
  const after = landmarks(tr.doc, { from, to: to + tr.doc.content.size - doc.content.size });
  const move = (pos: number): number => {
    const index = before.findLastIndex((start) => start <= pos);
    return Math.min(pos + (after[index] ?? 0) - (before[index] ?? 0), tr.doc.content.size);
  };
  tr.setSelection(moveSelection(selection, tr.doc, move)).setStoredMarks(storedMarks);
  return true;
}
