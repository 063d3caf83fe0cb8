import type { Node } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import { type Decoration, DecorationSet } from "prosemirror-view";
import type { Range } from "../document/positions";
import { hiddenRangeOf, originalOf } from "../windowing/projection";

/** The part of a state's document that is on the page. */
export type Drawn = (state: EditorState) => Node;

/** The library builds a set only from a flat list, in time that grows with blocks times decorations. */
const NestedSet = DecorationSet as unknown as new (
  local: Decoration[],
  children: (number | DecorationSet)[],
) => DecorationSet;

export function overlaps(ranges: Range[], { from, to }: Range): boolean {
  return ranges.some((range) => from < range.to && to > range.from);
}

/** Decorations that depend on one block's content alone, and so are made again only for a block that changed. */
export class BlockDecorations {
  private readonly sets = new WeakMap<Node, DecorationSet>();

  /** Positions count from the start of the block's content. Of long code only some ranges are drawn. */
  constructor(
    private readonly decorate: (textblock: Node, drawn: Range[]) => Decoration[],
    private readonly skips?: (node: Node) => boolean,
  ) {}

  of(node: Node): DecorationSet {
    if (node.isLeaf || this.skips?.(node)) return DecorationSet.empty;
    let set = this.sets.get(node);
    if (!set) this.sets.set(node, (set = node.isTextblock ? this.ofText(node) : this.ofChildren(node)));
    return set;
  }

  private ofText(block: Node): DecorationSet {
    const drawn: Range[] = [];
    let from = 0;
    block.forEach((part, offset) => {
      if (!hiddenRangeOf(part)) return;
      drawn.push({ from, to: offset });
      from = offset + part.nodeSize;
    });
    drawn.push({ from, to: block.content.size });
    const decorations = this.decorate(originalOf(block), drawn).filter((each) => overlaps(drawn, each));
    return decorations.length ? new NestedSet(decorations, []) : DecorationSet.empty;
  }

  private ofChildren(parent: Node): DecorationSet {
    const children: (number | DecorationSet)[] = [];
    parent.forEach((child, offset) => {
      const set = this.of(child);
      if (set !== DecorationSet.empty) children.push(offset, offset + child.nodeSize, set);
    });
    return children.length ? new NestedSet([], children) : DecorationSet.empty;
  }
}
