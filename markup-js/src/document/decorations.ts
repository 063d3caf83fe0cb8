import type { Node } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import { type Decoration, DecorationSet } from "prosemirror-view";

/** The part of a state's document that is on the page. */
export type Drawn = (state: EditorState) => Node;

/** The library builds a set only from a flat list, in time that grows with blocks times decorations. */
const NestedSet = DecorationSet as unknown as new (
  local: Decoration[],
  children: (number | DecorationSet)[],
) => DecorationSet;

/** Decorations that depend on one block's content alone, and so are made again only for a block that changed. */
export class BlockDecorations {
  private readonly sets = new WeakMap<Node, DecorationSet>();

  /** Positions count from the start of the block's content. */
  constructor(
    private readonly decorate: (textblock: Node) => Decoration[],
    private readonly skips?: (node: Node) => boolean,
  ) {}

  of(node: Node): DecorationSet {
    if (node.isLeaf || this.skips?.(node)) return DecorationSet.empty;
    let set = this.sets.get(node);
    if (!set) this.sets.set(node, (set = node.isTextblock ? this.ofText(node) : this.ofChildren(node)));
    return set;
  }

  private ofText(block: Node): DecorationSet {
    const decorations = this.decorate(block);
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
