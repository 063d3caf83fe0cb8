import type { Node } from "prosemirror-model";
import { isList } from "../document/nodes";
import { nodes } from "../document/schema";
import type { Edit } from "./edit";
import { appendJoining, appendToItem, isOwnTextSelected, itemAs, listTypeOf, splitList } from "./list-parts";
import { type Block, restructure, withChildren } from "./restructure";

/** Gives a block one more level of indentation. */
type Shift = (block: Node) => Node;

const inQuote: Shift = (block) => nodes.blockquote.create(null, block);

/** In an item, only the sublists are indented, and not its own text. */
function indentBlock(block: Block, shift: Shift, mayShift: boolean, inItem = false): Node {
  if (!block.selected) return block.node;
  if (block.isOpaqueBlock) return inItem ? block.node : shift(block.node);
  return isList(block.node)
    ? indentList(block, shift, mayShift)
    : withChildren(
        block.node,
        block.children.map((child) => indentBlock(child, shift, mayShift, inItem)),
      );
}

/** Selected items move under the item before them. A first item has none, so on its own it may shift the whole list. */
function indentList(list: Block, shift: Shift, mayShift: boolean): Node {
  const groups: { parent: Node; sunk: Node[] }[] = [];
  const items = list.children;
  for (const item of items) {
    const previous = groups.at(-1);
    if (previous && isOwnTextSelected(item)) previous.sunk.push(item.node);
    else groups.push({ parent: indentBlock(item, shift, mayShift, true), sunk: [] });
  }
  const rebuilt = withChildren(
    list.node,
    groups.map(({ parent, sunk }) =>
      sunk.length ? appendToItem(parent, [list.node.type.create(null, sunk)]) : parent,
    ),
  );
  const shifts = mayShift && groups.length === items.length && items.some(isOwnTextSelected);
  return shifts ? shift(rebuilt) : rebuilt;
}

export function startsSelected(block: Block): boolean {
  return isList(block.node) && block.children.slice(0, 1).some(isOwnTextSelected);
}

/** Splits a quote. The children for which `lift` gives a block leave it; the others stay, as `keep` rebuilds them. */
function splitQuote(quote: Block, lift: (child: Block) => Node | null, keep: (child: Block) => Node[]): Node[] {
  const result: Node[] = [];
  let kept: Node[] = [];
  const endQuote = (): void => {
    if (kept.length) result.push(withChildren(quote.node, kept));
    kept = [];
  };
  for (const child of quote.children) {
    const lifted = child.selected ? lift(child) : null;
    if (lifted) {
      endQuote();
      result.push(lifted);
    } else {
      appendJoining(kept, keep(child));
    }
  }
  endQuote();
  return result;
}

/**
 * Content that moves with an outdented item keeps its level, but loses the quotes that indent its selected sublists.
 */
function unshift(block: Block): Node[] {
  if (!block.selected || block.isOpaqueBlock) return [block.node];
  if (block.node.type !== nodes.blockquote) return [unshiftWithin(block)];
  return splitQuote(block, (child) => (startsSelected(child) ? unshiftWithin(child) : null), unshift);
}

function unshiftWithin(block: Block): Node {
  return withChildren(block.node, block.children.flatMap(unshift));
}

function outdentBlock(block: Block): Node[] {
  if (!block.selected || block.isOpaqueBlock) return [block.node];
  if (isList(block.node)) {
    const parts = block.children.flatMap<Node | Node[]>((item) =>
      leavesList(item) ? [[...unshiftWithin(item).children]] : promoteWithin(item, block.node),
    );
    return splitList(block.node, parts);
  }
  const lift = (child: Block): Node | null =>
    child.isOpaqueBlock ? child.node : startsSelected(child) ? unshiftWithin(child) : null;
  return splitQuote(block, lift, outdentBlock);
}

/** Selected text in a quote inside an item leaves the quote first. */
function leavesList(item: Block): boolean {
  return item.selected && item.children.some((child) => child.selected && child.isOpaqueBlock);
}

/** The item, followed by the selected items of its sublists as its siblings. What came after those goes with them. */
function promoteWithin(item: Block, list: Node): Node[] {
  if (!item.selected) return [item.node];
  const type = listTypeOf(list, item.node);
  let current = { item: item.node, blocks: [] as Node[] };
  const siblings = [current];
  for (const child of item.children) {
    if (!child.selected || !isList(child.node)) {
      current.blocks.push(...outdentBlock(child));
      continue;
    }
    let staying: Node[] = [];
    const endSublist = (): void => {
      const attrs = siblings.length === 1 ? child.node.attrs : null;
      if (staying.length) appendJoining(current.blocks, [child.node.type.create(attrs, staying)]);
      staying = [];
    };
    for (const subitem of child.children) {
      if (leavesList(subitem)) {
        endSublist();
        current = { item: itemAs(type, subitem.node), blocks: [...unshiftWithin(subitem).children] };
        siblings.push(current);
      } else {
        staying.push(...promoteWithin(subitem, child.node));
      }
    }
    endSublist();
  }
  return siblings.filter(({ blocks }) => blocks.length).map((sibling) => withChildren(sibling.item, sibling.blocks));
}

export function indentWith(shift: Shift): Edit {
  return (tr) => restructure(tr, (blocks) => blocks.map((block) => indentBlock(block, shift, true)));
}

export const indent = indentWith(inQuote);

/** Like `indent`, but a first item stays where it is. */
export const sinkItems: Edit = (tr) =>
  restructure(tr, (blocks) => blocks.map((block) => indentBlock(block, inQuote, false)));

export const outdent: Edit = (tr) => restructure(tr, (blocks) => blocks.flatMap(outdentBlock));
