// What every edit owes to the lists around it. A document that was loaded with the same flaws keeps them.
import { isHistoryTransaction } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import { edgeBlock, isList } from "../../document/nodes";
import type { Range } from "../../document/positions";
import { nodes } from "../../document/schema";
import { changedBy, isPlainTyping } from "../../document/transactions";
import { areOneKind, liftLeadingLists, listAbove, numberAfter, NUMBERING_REACH } from "../../editing/list-parts";
import { rearrange } from "../../editing/restructure";

/** On a transaction that has parted two lists on purpose. */
export const KEEPS_APART = "markupKeepsApart";

/** An edit's range in the document before and after it. */
interface Change {
  before: Node;
  oldRange: Range;
  range: Range;
  keepsApart: boolean;
  map(pos: number): number;
}

/** Gives the blocks that a flaw at this node can be known by again, or null when it has none. */
type Flaw = (node: Node, previous: Node | null) => Node[] | null;

function repair(mend: (tr: Transaction, change: Change) => void): Plugin {
  return new Plugin({
    appendTransaction(transactions, { doc: before }, state) {
      if (transactions.every(isPlainTyping) || transactions.some(isHistoryTransaction)) return null;
      const range = changedBy(transactions);
      if (!range) return null;
      const tr = state.tr;
      const oldRange = { from: range.from, to: range.to + before.content.size - state.doc.content.size };
      mend(tr, {
        before,
        oldRange,
        range,
        keepsApart: transactions.some((each) => each.getMeta(KEEPS_APART)),
        map: (pos) => transactions.reduce((at, { mapping }) => mapping.map(at), pos),
      });
      return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null;
    },
  });
}

function find(flaw: Flaw, doc: Node, { from, to }: Range): { pos: number; signs: Node[] }[] {
  const found: { pos: number; signs: Node[] }[] = [];
  doc.nodesBetween(Math.max(0, from - 1), Math.min(doc.content.size, to + 1), (node, pos, parent, index) => {
    const signs = flaw(node, parent?.maybeChild(index - 1) ?? null);
    if (signs) found.push({ pos, signs });
    return !node.isTextblock;
  });
  return found;
}

/** The positions of the flaws that the edit made. */
function madeBy(change: Change, flaw: Flaw, doc: Node): number[] {
  const now = find(flaw, doc, change.range);
  const old = now.length ? find(flaw, change.before, change.oldRange) : [];
  if (now.length <= old.length) return [];
  // Each old flaw accounts for one, as items within each other have the same first block.
  const known = new Map<number | Node, number>();
  for (const { pos, signs } of old)
    for (const sign of [change.map(pos), ...signs]) known.set(sign, (known.get(sign) ?? 0) + 1);
  const takeKnown = (sign: number | Node): boolean => (known.set(sign, (known.get(sign) ?? 0) - 1).get(sign) ?? 0) >= 0;
  return now.filter(({ pos, signs }) => ![pos, ...signs].map(takeKnown).includes(true)).map(({ pos }) => pos);
}

const beginsWithList: Flaw = (node) =>
  node.type === nodes.list_item && isList(node.firstChild) ? [edgeBlock(node, -1)] : null;

const followsItsKind: Flaw = (node, previous) =>
  previous && areOneKind(previous, node) ? [edgeBlock(previous, 1), edgeBlock(node, -1)] : null;

function liftItems(tr: Transaction, change: Change): void {
  const $items = madeBy(change, beginsWithList, tr.doc).map((pos) => tr.doc.resolve(pos));
  const items = new Set($items.map(({ nodeAfter }) => nodeAfter));
  const outermost: (Range & { list: Node })[] = [];
  for (const $item of $items) {
    const list = { from: $item.before(), to: $item.after(), list: $item.parent };
    while ((outermost.at(-1)?.from ?? -1) >= list.from) outermost.pop();
    if (list.from >= (outermost.at(-1)?.to ?? 0)) outermost.push(list);
  }
  rearrange(
    tr,
    outermost.map(({ from, list }) => ({
      from,
      before: [list],
      after: liftLeadingLists([list], (item) => items.has(item)),
    })),
  );
}

function joinLists(tr: Transaction, change: Change): void {
  if (change.keepsApart) return;
  for (const pos of madeBy(change, followsItsKind, tr.doc).reverse()) {
    const { nodeBefore: first, nodeAfter: second } = tr.doc.resolve(pos);
    if (first && second && second.attrs.start < first.attrs.start)
      tr.setNodeAttribute(pos - first.nodeSize, "start", second.attrs.start);
    tr.join(pos);
  }
}

/** A list that took up the numbers of the one above goes on doing so when that grows or shrinks. */
function carryNumbering(tr: Transaction, { before, oldRange, range }: Change): void {
  const [$old, $new] = [before.resolve(oldRange.to), tr.doc.resolve(range.to)];
  for (let depth = Math.min($old.depth, $new.depth); depth >= 0; depth--) {
    const [parent, first] = [$new.node(depth), $new.indexAfter(depth)];
    const oldList = parent.isTextblock ? null : listAbove($old.node(depth), $old.indexAfter(depth));
    if (!oldList) continue;
    const list = listAbove(parent, first);
    let expected = numberAfter(oldList);
    const shift = (list ? numberAfter(list) : (oldList.attrs.start as number)) - expected;
    let pos = depth === $new.depth ? $new.pos : $new.after(depth + 1);
    for (
      let index = first, last = first;
      shift && index < Math.min(parent.childCount, last + NUMBERING_REACH);
      index++
    ) {
      const block = parent.child(index);
      if (block.type === nodes.ordered_list) {
        if (block.attrs.start !== expected) break;
        tr.setNodeAttribute(pos, "start", expected + shift);
        [expected, last] = [numberAfter(block), index];
      }
      pos += block.nodeSize;
    }
  }
}

/** In this order, as each can give the next one work. */
export function listRepairs(): Plugin[] {
  return [liftItems, joinLists, carryNumbering].map(repair);
}
