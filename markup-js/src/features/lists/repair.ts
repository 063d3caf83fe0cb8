// Repairs the lists around an edit. Defects that the document already had are left alone.
import { isHistoryTransaction } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import { edgeBlock, isList } from "../../document/nodes";
import type { Range } from "../../document/positions";
import { nodes } from "../../document/schema";
import { changedBy, isPlainTyping } from "../../document/transactions";
import { canJoinLists, liftLeadingLists, listAbove, MAX_NUMBERING_GAP, numberAfter } from "../../editing/list-parts";
import { rearrange } from "../../editing/restructure";

/** Meta key for a transaction that has split a list on purpose. */
export const KEEP_SPLIT = "markupKeepsApart";

/** An edit's range in the document before and after it. */
interface Change {
  before: Node;
  oldRange: Range;
  range: Range;
  keepSplit: boolean;
  map(pos: number): number;
}

/** Null if the node has no such defect. Otherwise the blocks by which to recognize the same defect after an edit. */
type Defect = (node: Node, previous: Node | null) => Node[] | null;

function repair(fix: (tr: Transaction, change: Change) => void): Plugin {
  return new Plugin({
    appendTransaction(transactions, { doc: before }, state) {
      if (transactions.every(isPlainTyping) || transactions.some(isHistoryTransaction)) return null;
      const range = changedBy(transactions);
      if (!range) return null;
      const tr = state.tr;
      const oldRange = { from: range.from, to: range.to + before.content.size - state.doc.content.size };
      fix(tr, {
        before,
        oldRange,
        range,
        keepSplit: transactions.some((each) => each.getMeta(KEEP_SPLIT)),
        map: (pos) => transactions.reduce((at, { mapping }) => mapping.map(at), pos),
      });
      return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null;
    },
  });
}

function find(defect: Defect, doc: Node, { from, to }: Range): { pos: number; markers: Node[] }[] {
  const found: { pos: number; markers: Node[] }[] = [];
  doc.nodesBetween(Math.max(0, from - 1), Math.min(doc.content.size, to + 1), (node, pos, parent, index) => {
    const markers = defect(node, parent?.maybeChild(index - 1) ?? null);
    if (markers) found.push({ pos, markers });
    return !node.isTextblock;
  });
  return found;
}

/** The positions of the defects that the edit introduced. */
function introducedBy(change: Change, defect: Defect, doc: Node): number[] {
  const now = find(defect, doc, change.range);
  const old = now.length ? find(defect, change.before, change.oldRange) : [];
  if (now.length <= old.length) return [];
  // Each old defect excuses only one new one, because nested items have the same first block.
  const known = new Map<number | Node, number>();
  for (const { pos, markers } of old)
    for (const marker of [change.map(pos), ...markers]) known.set(marker, (known.get(marker) ?? 0) + 1);
  const takeKnown = (marker: number | Node): boolean =>
    (known.set(marker, (known.get(marker) ?? 0) - 1).get(marker) ?? 0) >= 0;
  return now.filter(({ pos, markers }) => ![pos, ...markers].map(takeKnown).includes(true)).map(({ pos }) => pos);
}

const beginsWithList: Defect = (node) =>
  node.type === nodes.list_item && isList(node.firstChild) ? [edgeBlock(node, -1)] : null;

const followsJoinableList: Defect = (node, previous) =>
  previous && canJoinLists(previous, node) ? [edgeBlock(previous, 1), edgeBlock(node, -1)] : null;

function liftItems(tr: Transaction, change: Change): void {
  const $items = introducedBy(change, beginsWithList, tr.doc).map((pos) => tr.doc.resolve(pos));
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
  if (change.keepSplit) return;
  for (const pos of introducedBy(change, followsJoinableList, tr.doc).reverse()) {
    const { nodeBefore: first, nodeAfter: second } = tr.doc.resolve(pos);
    if (first && second && second.attrs.start < first.attrs.start)
      tr.setNodeAttribute(pos - first.nodeSize, "start", second.attrs.start);
    if (first && !first.attrs.layout && second?.attrs.layout)
      tr.setNodeAttribute(pos - first.nodeSize, "layout", second.attrs.layout);
    tr.join(pos);
  }
}

/** A list that continues the numbering of the one above is renumbered when that one grows or shrinks. */
function renumberFollowingLists(tr: Transaction, { before, oldRange, range }: Change): void {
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
      shift && index < Math.min(parent.childCount, last + MAX_NUMBERING_GAP);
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

/** The order matters: each repair can cause the defect that the next one repairs. */
export function listRepairs(): Plugin[] {
  return [liftItems, joinLists, renumberFollowingLists].map(repair);
}
