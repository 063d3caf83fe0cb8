// Many commands replace whole blocks by others with the same text. A transaction's own mapping treats that text as
// deleted.
import type { Fragment, Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { textOf } from "../../document/nodes";
import { eachTextblock } from "../../document/positions";
import { sharedEnds } from "../../document/text-difference";
import type { RangeMark } from "../../host/records";

interface Block {
  start: number;
  content: Fragment;
  text: string;
}

function blocksIn(doc: Node, from: number, to: number): Block[] {
  const blocks: Block[] = [];
  eachTextblock(doc, from, to, (block, pos) =>
    blocks.push({ start: pos + 1, content: block.content, text: textOf(block, 0, block.content.size) }),
  );
  return blocks;
}

function groupBy<K>(blocks: Block[], key: (block: Block) => K): Map<K, Block[]> {
  const groups = new Map<K, Block[]>();
  for (const block of blocks) {
    const group = groups.get(key(block));
    if (group) group.push(block);
    else groups.set(key(block), [block]);
  }
  return groups;
}

/**
 * Pairs old and new blocks, keyed by the old start: first by identical content, then by equal text, and then by order.
 */
function pairBlocks(tr: Transaction): Map<number, [old: Block, now: Block]> {
  const { from, to } = tr.changedRange() ?? { from: 0, to: 0 };
  let old = blocksIn(tr.before, from, to + tr.before.content.size - tr.doc.content.size);
  let now = blocksIn(tr.doc, from, to);
  const pairs = new Map<number, [Block, Block]>();
  for (const key of [(block: Block): unknown => block.content, (block: Block) => block.text, () => true]) {
    const [candidates, taken] = [groupBy(now, key), new Set<Block>()];
    for (const [value, group] of groupBy(old, key)) {
      const others = candidates.get(value);
      if (others?.length !== group.length) continue;
      group.forEach((block, index) => pairs.set(block.start, [block, others[index] as Block]));
      others.forEach((block) => taken.add(block));
    }
    [old, now] = [old.filter(({ start }) => !pairs.has(start)), now.filter((block) => !taken.has(block))];
  }
  return pairs;
}

/** Where the same occurrence of a piece of the old text is in the new one. */
function sameOccurrence(old: string, now: string, from: number, to: number): number | undefined {
  const [olds, news] = [old, now].map((text) => {
    const found: number[] = [];
    for (let at = text.indexOf(old.slice(from, to)); at >= 0; at = text.indexOf(old.slice(from, to), at + 1))
      found.push(at);
    return found;
  }) as [number[], number[]];
  return olds.length === news.length ? news[olds.indexOf(from)] : undefined;
}

/** Maps marks through a transaction. A mark does not grow at its ends, and is dropped when all its text is deleted. */
export function mapMarks(marks: readonly RangeMark[], tr: Transaction): RangeMark[] {
  let pairs: ReturnType<typeof pairBlocks> | undefined;
  const move = (mark: RangeMark, end: "from" | "to"): number => {
    const { pos, deletedAcross } = tr.mapping.mapResult(mark[end], end === "from" ? 1 : -1);
    const [old, now] = (deletedAcross && (pairs ??= pairBlocks(tr)).get(tr.before.resolve(mark[end]).start())) || [];
    if (!old || !now) return pos;
    const [offset, shared] = [mark[end] - old.start, sharedEnds(old.text, now.text)];
    if (offset <= shared.start) return now.start + offset;
    if (offset >= old.text.length - shared.end) return now.start + offset + now.text.length - old.text.length;
    const isWithin = mark.from >= old.start && mark.to <= old.start + old.text.length;
    const again = isWithin ? sameOccurrence(old.text, now.text, mark.from - old.start, mark.to - old.start) : undefined;
    if (again !== undefined) return now.start + again + mark[end] - mark.from;
    return now.start + (end === "from" ? now.text.length - shared.end : shared.start);
  };
  return marks.flatMap((mark) => {
    const [from, to] = [move(mark, "from"), move(mark, "to")];
    if (from === mark.from && to === mark.to) return mark;
    // Its blocks may have changed places, or only their edges may be left in it.
    const isEmpty = from >= to || (to - from < mark.to - mark.from && !textOf(tr.doc, from, to));
    return isEmpty ? [] : { ...mark, from, to };
  });
}
