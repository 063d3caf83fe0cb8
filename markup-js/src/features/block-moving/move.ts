// Moving whole blocks, list items and table rows, by key or by their handle.
import { Fragment, type Node, type ResolvedPos } from "prosemirror-model";
import { Selection, type Transaction } from "prosemirror-state";
import { isFigure, isUnstyled } from "../../document/layout";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCell, isList, isListOrQuote } from "../../document/nodes";
import { type Direction, outsideBlock } from "../../document/positions";
import { isLocked, isRegion, regionAround } from "../../document/regions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { detachLoneTag } from "../../editing/paired-tags";
import { blockRange, moveSelection } from "../../editing/restructure";
import { isAttachedAt } from "../../editing/marker-lines";
import { rowGroup } from "../tables/rows";

/** Neighbouring children of one parent: the positions before the first and after the last. */
export interface Siblings {
  $from: ResolvedPos;
  $to: ResolvedPos;
}

function children($in: ResolvedPos, depth: number, first: number, end: number): Siblings {
  const at = (index: number): ResolvedPos => $in.doc.resolve($in.posAtIndex(index, depth));
  return { $from: at(first), $to: at(end) };
}

export function isFixed(block: Node | null | undefined): boolean {
  return isRegion(block) || isMarkdownElement("front-matter", block);
}

/**
 * The siblings to move for a range: the item for text in a list, the row for text in a cell, and the quote or container
 * if all its content is selected.
 */
export function movableAt(doc: Node, from: number, to: number): Siblings | null {
  const [$from, $to] = [doc.resolve(from), doc.resolve(to)];
  for (let depth = $from.sharedDepth(to); depth >= 0; depth--) {
    const parent = $from.node(depth);
    const [first, end] = [$from.index(depth), $to.indexAfter(depth)];
    const isAll = first === 0 && end === parent.childCount;
    if (parent.type === nodes.table) {
      const rows = rowGroup(parent, first, end);
      if (rows) return isLocked(regionAround($from)) ? null : children($from, depth, rows.first, rows.end);
    }
    // One cell may hold all of a mail.
    const isLayoutCell = isCell(parent) && isUnstyled($from.node(depth - 2));
    const isContainer = parent.type === nodes.container && !isFigure(parent);
    const holdsBlocks = parent.type === nodes.doc || isContainer || isRegion(parent) || isLayoutCell;
    if (!isListOrQuote(parent) && !holdsBlocks) continue;
    if (isAll && depth > 0 && !isRegion(parent) && !isList(parent)) continue;
    if (first >= end || isLocked(regionAround($from)) || parent.children.slice(first, end).some(isFixed)) return null;
    return children($from, depth, first, end);
  }
  return null;
}

/** Removes blocks, with the lists and quotes that hold nothing else. */
function remove(tr: Transaction, $from: ResolvedPos, $to: ResolvedPos): void {
  if ($from.index() > 0 || $to.index() < $to.parent.childCount) tr.delete($from.pos, $to.pos);
  else if (isListOrQuote($from.parent)) remove(tr, tr.doc.resolve($from.before()), tr.doc.resolve($from.after()));
  else tr.replaceWith($from.pos, $to.pos, nodes.paragraph.create());
}

/** Items keep their numbers when they leave a list at either end. */
function wrapped({ $from }: Siblings, content: Fragment): Node {
  const { type, attrs } = $from.parent;
  return type.create(type === nodes.ordered_list ? { start: (attrs.start as number) + $from.index() } : attrs, content);
}

/** Items that land outside a list get one of their kind. With `keepsQuote`, so do the blocks of a quote. */
export function moveTo(tr: Transaction, moved: Siblings, target: number, keepsQuote = false): boolean {
  const { $from, $to } = moved;
  if (target >= $from.pos && target <= $to.pos) return false;
  const { selection, storedMarks } = tr;
  const content = $from.parent.content.cut($from.parentOffset, $to.parentOffset);
  const $target = tr.doc.resolve(target);
  const wraps = isList($from.parent) ? !isList($target.parent) : keepsQuote;
  const inserted = wraps ? Fragment.from(wrapped(moved, content)) : content;
  if (!$target.parent.canReplace($target.index(), $target.index(), inserted)) return false;
  const losesItsStart = wraps && $from.parent.type === nodes.ordered_list && $from.index() === 0;
  if (losesItsStart && target < $from.pos)
    tr.setNodeAttribute($from.before(), "start", ($from.parent.attrs.start as number) + content.childCount);
  tr.insert(target, inserted);
  const [steps, shift] = [tr.steps.length, target < $from.pos ? inserted.size : 0];
  remove(tr, tr.doc.resolve($from.pos + shift), tr.doc.resolve($to.pos + shift));
  const start = tr.mapping.slice(steps).map(target) + (wraps ? 1 : 0);
  const follow = (pos: number): number => start + Math.max(0, Math.min(pos - $from.pos, content.size));
  tr.setSelection(moveSelection(selection, tr.doc, follow)).setStoredMarks(storedMarks);
  return true;
}

/** The far side of the neighbour, for a position between blocks. */
function beyondNeighbour($edge: ResolvedPos, direction: Direction): number | null {
  const neighbour = direction < 0 ? $edge.nodeBefore : $edge.nodeAfter;
  if (!neighbour || isFixed(neighbour)) return null;
  if ($edge.parent.type !== nodes.table) return $edge.pos + direction * neighbour.nodeSize;
  const index = $edge.index() + Math.min(0, direction);
  const rows = rowGroup($edge.parent, index, index + 1);
  return rows && $edge.posAtIndex(direction < 0 ? rows.first : rows.end);
}

/** An item that leaves its sublist moves under the previous or next item of the outer list. */
function inNextItem($list: ResolvedPos, direction: Direction): number | null {
  const $item = $list.doc.resolve(direction < 0 ? $list.before() : $list.after());
  if (direction < 0) return $item.nodeBefore && $item.pos - 1;
  const text = $item.nodeAfter?.firstChild;
  return text ? $item.pos + 1 + text.nodeSize : null;
}

/** Moves a position that is between a block and its attribute line out of the way. */
function outsideAttached($pos: ResolvedPos, direction: Direction): ResolvedPos {
  const passed = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
  return passed && isAttachedAt($pos) ? $pos.doc.resolve($pos.pos + direction * passed.nodeSize) : $pos;
}

/** A quote that is moved next to another is joined with it, as lists are. */
function joinQuoteAhead(tr: Transaction, depth: number, direction: Direction): void {
  const $from = direction < 0 ? tr.selection.$from : tr.selection.$to;
  if ($from.depth < depth) return;
  const $edge = tr.doc.resolve(direction < 0 ? $from.before(depth) : $from.after(depth));
  if ([$edge.nodeBefore, $edge.nodeAfter].every((node) => node?.type === nodes.blockquote)) tr.join($edge.pos);
}

/** A closing tag would otherwise go along with its paragraph, and pass the opening one. */
function detachTagsInTheWay(tr: Transaction, direction: Direction): void {
  detachLoneTag(tr, tr.selection.to);
  detachLoneTag(tr, tr.selection.from);
  const $edge = direction < 0 ? tr.selection.$from : tr.selection.$to;
  const neighbour = Selection.findFrom(outsideBlock($edge, direction), direction, true);
  if (neighbour) detachLoneTag(tr, neighbour.head);
}

/**
 * Swaps the selected blocks with their neighbour. At the end of a list or quote they leave it, in a list or quote of
 * their own. With `keepsAttached`, a block and its attribute line count as one.
 */
export function moveBlocks(direction: Direction, keepsAttached = false): Edit {
  return (tr) => {
    if (keepsAttached) detachTagsInTheWay(tr, direction);
    const ranges = tr.selection.ranges.map(blockRange);
    const selected = movableAt(
      tr.doc,
      Math.min(...ranges.map(({ from }) => from)),
      Math.max(...ranges.map(({ to }) => to)),
    );
    if (!selected) return false;
    const widen = ($pos: ResolvedPos, side: Direction): ResolvedPos =>
      keepsAttached ? outsideAttached($pos, side) : $pos;
    const moved = { $from: widen(selected.$from, -1), $to: widen(selected.$to, 1) };
    const $edge = direction < 0 ? moved.$from : moved.$to;
    const leaves = isListOrQuote($edge.parent) && !(direction < 0 ? $edge.nodeBefore : $edge.nodeAfter);
    const $outer = leaves ? tr.doc.resolve(direction < 0 ? $edge.before() : $edge.after()) : $edge;
    const inItem = $outer.parent.type === nodes.list_item;
    if (inItem && !isList($edge.parent)) return false;
    const target = inItem ? inNextItem($outer, direction) : beyondNeighbour($outer, direction);
    if (target === null || !moveTo(tr, moved, widen(tr.doc.resolve(target), direction).pos, leaves)) return false;
    const isQuote = (leaves ? $edge.parent : moved.$from.nodeAfter)?.type === nodes.blockquote;
    if (isQuote) joinQuoteAhead(tr, $outer.depth + 1, direction);
    return true;
  };
}
