import type { Fragment, Node } from "prosemirror-model";
import { layoutOf } from "../document/layout";
import { isLeafBlock, isList } from "../document/nodes";
import { nodes } from "../document/schema";
import { type Block, withChildren } from "./restructure";

export type ListType = "BULLET" | "NUMBER" | "TASK";

export function listTypeOf(list: Node, item: Node | null): ListType {
  if (item && item.attrs.checked !== null) return "TASK";
  return list.type === nodes.ordered_list ? "NUMBER" : "BULLET";
}

/** The item as a member of a list of the given type. A task that stays a task keeps its tick. */
export function itemAs(type: ListType, item: Node): Node {
  const checked = type === "TASK" ? item.attrs.checked === true : null;
  return checked === item.attrs.checked ? item : nodes.list_item.create({ checked }, item.content);
}

/** Whether the selection is on the item's own text, as opposed to only in its sublists. */
export function isOwnTextSelected(block: Block): boolean {
  return block.selected && !isList(block.node) && (block.isOpaqueBlock || block.children.some(isOwnTextSelected));
}

/** Appends blocks to `target`, joining the two lists that meet at the seam when they are of one type. */
export function appendJoining(target: Node[], blocks: readonly Node[]): Node[] {
  const [last, first] = [target.at(-1), blocks[0]];
  const joins = last && first && canJoinLists(last, first);
  if (joins)
    target[target.length - 1] = last.type.create(
      { ...last.attrs, layout: (last.attrs.layout ?? first.attrs.layout) as unknown },
      last.content.append(first.content),
    );
  for (const block of blocks.slice(joins ? 1 : 0)) target.push(block);
  return target;
}

/** Whether two blocks are lists of the same type where they meet. One with no style of its own takes the other's. */
export function canJoinLists(first: Node, second: Node): boolean {
  const isSameType = isList(first) && first.type === second.type;
  const [own, other] = isSameType ? [first, second].map((list) => layoutOf(list)["list-style-type"]) : [];
  return (
    isSameType &&
    (!own || !other || own === other) &&
    listTypeOf(first, first.lastChild) === listTypeOf(second, second.firstChild)
  );
}

/** An item for the list that `item` is in. A new task is not done. */
export function newItemLike(item: Node, content: Node | Fragment): Node {
  return nodes.list_item.create({ checked: item.attrs.checked === null ? null : false }, content);
}

export function appendToItem(item: Node, blocks: readonly Node[]): Node {
  return withChildren(item, appendJoining([...item.children], blocks));
}

/**
 * Rebuilds a list. A part is an item that stays, or the blocks of an item that leaves and splits the list. Numbering
 * continues across the split.
 */
export function splitList(list: Node, parts: readonly (Node | Node[])[]): Node[] {
  const result: Node[] = [];
  let items: Node[] = [];
  let start = (list.attrs.start as number | undefined) ?? 1;
  const endList = (): void => {
    if (items.length) appendJoining(result, [list.type.create({ ...list.attrs, start }, items)]);
    start += items.length;
    items = [];
  };
  for (const part of parts) {
    if (Array.isArray(part)) {
      endList();
      appendJoining(result, part);
    } else {
      items.push(part);
    }
  }
  endList();
  return result;
}

/** Numbering carries on over an interruption of up to this many blocks. */
export const MAX_NUMBERING_GAP = 200;

/** The nearest numbered list before a child. */
export function listAbove(parent: Node, index: number): Node | undefined {
  const above = parent.children.slice(Math.max(0, index - MAX_NUMBERING_GAP), index);
  return above.findLast((block) => block.type === nodes.ordered_list);
}

export function numberAfter(list: Node): number {
  return (list.attrs.start as number) + list.childCount;
}

/** An item that begins with a list would show a bullet with no text. This replaces it by that list's items. */
export function liftLeadingLists(blocks: readonly Node[], applies: (item: Node) => boolean = () => true): Node[] {
  return blocks.map((block) => {
    if (isLeafBlock(block)) return block;
    if (!isList(block)) return withChildren(block, liftLeadingLists(block.children, applies));
    let kind = block;
    const items = block.children.flatMap((item) => {
      const children = liftLeadingLists(item.children, applies);
      const [first, ...rest] = children;
      if (!first?.lastChild || !isList(first) || !applies(item)) return withChildren(item, children);
      if (block.childCount === 1) kind = first;
      return first.children.with(-1, appendToItem(first.lastChild, rest));
    });
    return withChildren(kind, items);
  });
}
