// Where text repeats, several deletions give the same result. Of the rows "a 5" and "b 5", either "5 b" or "b 5" could go,
// and only the document knows that the second is a row.
import { Mark } from "prosemirror-model";
import type { Change, ReaderText } from "./text";

/** How far a deletion is moved, in characters. */
const REACH = 200;
/** Deeper than any block. */
const [AT_FORMAT, IN_TEXT, IN_OBJECT] = [1000, 2000, 5000];

/** The depth of the greatest edge at an offset: that of a table's row is less than that of a cell. */
function edgeDepth(document: ReaderText, offset: number): number {
  if (offset === 0 || offset === document.length) return 0;
  const resolve = (at: number) => document.doc.resolve(document.positionAt(at, -1));
  const $pos = resolve(offset);
  const isInObject = document.offsetAt($pos.pos) < offset;
  if (isInObject) return IN_OBJECT;
  const inOtherBlocks = [resolve(offset - 1), resolve(offset + 1)].filter(($other) => !$other.sameParent($pos));
  if (inOtherBlocks.length) return Math.min(...inOtherBlocks.map(({ pos }) => $pos.sharedDepth(pos)));
  const { nodeBefore, nodeAfter } = $pos;
  return nodeBefore && nodeAfter && Mark.sameSet(nodeBefore.marks, nodeAfter.marks) ? IN_TEXT : AT_FORMAT;
}

/** Moves each deletion to the place with the same result whose ends are at the greatest edges. */
export function alignDeletions(document: ReaderText, now: string, changes: Change[]): Change[] {
  let done = -1;
  return changes.map((change, index) => {
    const { from, to, text } = change;
    const next = changes[index + 1]?.from ?? Infinity;
    const shifts = [0];
    for (let by = 1; !text && by <= REACH && from - by > done && now[from - by] === now[to - by]; by++)
      shifts.push(-by);
    for (let by = 1; !text && by <= REACH && to + by < next && now[from + by - 1] === now[to + by - 1]; by++)
      shifts.push(by);
    const depths = shifts.map((by) =>
      shifts.length > 1 ? edgeDepth(document, from + by) + edgeDepth(document, to + by) : 0,
    );
    const best = shifts[depths.indexOf(Math.min(...depths))] ?? 0;
    done = to + best;
    return { from: from + best, to: to + best, text };
  });
}
