import type { Node } from "prosemirror-model";
import { isList, nodes } from "../document/schema";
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
  return block.selected && !isList(block.node) && (block.isUnit || block.children.some(isOwnTextSelected));
}

/** Appends blocks to `target`, joining the two lists that meet at the seam when they are of one type. */
export function appendJoining(target: Node[], blocks: readonly Node[]): Node[] {
  const [last, first] = [target.at(-1), blocks[0]];
  const joins = last && first && isList(last) && last.type === first.type && hasSameItems(last, first);
  if (joins) target[target.length - 1] = last.copy(last.content.append(first.content));
  for (const block of blocks.slice(joins ? 1 : 0)) target.push(block);
  return target;
}

function hasSameItems(last: Node, first: Node): boolean {
  return listTypeOf(last, last.lastChild) === listTypeOf(first, first.firstChild);
}

export function appendToItem(item: Node, blocks: readonly Node[]): Node {
  return withChildren(item, appendJoining([...item.children], blocks));
}

/** Builds a list again from parts, each an item that stays or the blocks of one that leaves and so splits the list. */
export function splitList(list: Node, parts: readonly (Node | Node[])[]): Node[] {
  const result: Node[] = [];
  let items: Node[] = [];
  const endList = (): void => {
    if (items.length) appendJoining(result, [list.type.create(result.length ? null : list.attrs, items)]);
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
