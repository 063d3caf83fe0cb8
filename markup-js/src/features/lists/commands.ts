import type { Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { isList, isListBoundary } from "../../document/nodes";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { editableRanges } from "../../editing/editable-ranges";
import { outdent, sinkItems } from "../../editing/indentation";
import {
  appendJoining,
  appendToItem,
  isOwnTextSelected,
  itemAs,
  type ListType,
  listTypeOf,
  splitList,
} from "../../editing/list-parts";
import { detachPairedTags } from "../../editing/paired-tags";
import { type Block, restructure, selectedRuns, withChildren } from "../../editing/restructure";

/** The list type of each selected block; null for one that is in no list. */
function selectedTypes(blocks: Block[], type: ListType | null): (ListType | null)[] {
  return blocks.flatMap((block) => {
    if (!block.selected) return [];
    if (block.isOpaqueBlock) return [type];
    if (!isList(block.node)) return selectedTypes(block.children, type);
    return block.children.flatMap((item) => selectedTypes([item], listTypeOf(block.node, item.node)));
  });
}

/** Takes the outermost selected items out of their lists. Their sublists come along, still as lists. */
function unlist(blocks: Block[]): Node[] {
  return blocks.flatMap((block) => {
    if (!block.selected || block.isOpaqueBlock) return block.node;
    if (!isList(block.node)) return withChildren(block.node, unlist(block.children));
    const parts = block.children.flatMap<Node | Node[]>((item) =>
      isOwnTextSelected(item) ? [[...item.node.children]] : unlist([item]),
    );
    return splitList(block.node, parts);
  });
}

function listNode(type: ListType, items: Node[], old?: Node): Node {
  const nodeType = type === "NUMBER" ? nodes.ordered_list : nodes.bullet_list;
  const converted = items.map((item) => itemAs(type, item));
  return nodeType.create(old?.type === nodeType ? old.attrs : null, converted);
}

/** Converts the lists with selected items. A sublist follows its parent list when the two were of one type. */
function convert(block: Block, type: ListType, follows: ListType | null = null): Node {
  const { node } = block;
  if (block.isOpaqueBlock || !(block.selected || follows)) return node;
  const inner = (next: ListType | null): Node[] => block.children.map((child) => convert(child, type, next));
  if (!isList(node)) return withChildren(node, inner(follows));
  const oldType = listTypeOf(node, node.firstChild);
  const converts = oldType === follows || block.children.some(isOwnTextSelected);
  return converts ? listNode(type, inner(oldType), node) : withChildren(node, inner(null));
}

/** Makes one list of several selected blocks. A list that follows a paragraph becomes its sublist. */
function gather(selected: Block[], type: ListType): Node {
  const items: Node[] = [];
  for (const block of selected) {
    const parent = items.at(-1);
    if (!isList(block.node)) items.push(nodes.list_item.create(null, block.node));
    else if (parent) items[items.length - 1] = appendToItem(parent, [block.node]);
    else for (const item of convert(block, type).children) items.push(item);
  }
  return listNode(type, items);
}

function makeList(blocks: Block[], type: ListType): Node[] {
  const first = blocks.findIndex((block) => block.selected);
  const selected = blocks.filter((block) => block.selected);
  const result = blocks.slice(0, first).map((block) => block.node);
  const rest = blocks.slice(first + selected.length).map((block) => block.node);
  const only = selected.length === 1 ? selected[0] : undefined;
  if (only?.node.type === nodes.blockquote) {
    return [...result, withChildren(only.node, makeList(only.children, type)), ...rest];
  }
  const lists = selected.filter((block) => isList(block.node));
  if (lists.length === selected.length) {
    return [...result, ...lists.reduce<Node[]>((all, list) => appendJoining(all, [convert(list, type)]), []), ...rest];
  }
  const list = gather(selected, type);
  return appendJoining(appendJoining(result, [list]), rest);
}

export const removeList: Edit = (tr) => restructure(tr, unlist);

export function toggleList(type: ListType): Edit {
  return (tr) => {
    detachPairedTags(tr);
    const types = selectedRuns(tr.selection).flatMap((blocks) => selectedTypes(blocks, null));
    return types.every((each) => each === type) ? removeList(tr) : restructure(tr, (blocks) => makeList(blocks, type));
  };
}

export function toggleTaskAt(tr: Transaction, pos: number): boolean {
  const checked = tr.doc.nodeAt(pos)?.attrs.checked as boolean | null | undefined;
  if (typeof checked !== "boolean") return false;
  tr.setNodeAttribute(pos, "checked", !checked);
  return true;
}

/** Ticks the selected tasks, or clears them when all are ticked. */
export const toggleTaskDone: Edit = (tr) => {
  const tasks = new Map<number, boolean>();
  for (const { $from, $to } of editableRanges(tr.selection)) {
    tr.doc.nodesBetween($from.pos, $to.pos, (node, pos) => {
      if (!node.isTextblock) return true;
      const $block = tr.doc.resolve(pos);
      const depth = depthOf($block, (ancestor) => ancestor.type === nodes.list_item);
      const checked: unknown = $block.node(depth).attrs.checked;
      if (typeof checked === "boolean") tasks.set($block.before(depth), checked);
      return false;
    });
  }
  const done = [...tasks.values()].includes(false);
  for (const [pos, checked] of tasks) if (checked !== done) toggleTaskAt(tr, pos);
  return tasks.size > 0;
};

/** Tab and Shift+Tab in a list. The key is consumed even if nothing can move, so that the focus stays in the editor. */
export function tabInList(backward: boolean): Edit {
  return (tr) => {
    const { $from } = tr.selection;
    if (depthOf($from, isList) <= depthOf($from, isListBoundary)) return false;
    (backward ? outdent : sinkItems)(tr);
    return true;
  };
}
