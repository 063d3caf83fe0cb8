// Most of ProseMirror's operations walk all of a node's children. This patches them to be fast for long documents.
import { Fragment, Node, type Slice } from "prosemirror-model";

interface ChildPosition {
  index: number;
  offset: number;
}

const LONG_FRAGMENT = 256;
/** Where each long fragment was last looked into. */
const lastPositions = new WeakMap<Fragment, ChildPosition>();

/** The child at an index or offset, found from the last place or the nearer end. */
function seek(fragment: Fragment, target: number, by: keyof ChildPosition): ChildPosition {
  const { content } = fragment;
  const starts = [
    lastPositions.get(fragment),
    { index: 0, offset: 0 },
    { index: content.length, offset: fragment.size },
  ];
  const distance = (position: ChildPosition | undefined): number =>
    position ? Math.abs(position[by] - target) : Infinity;
  const start = starts.reduce((best, position) => (distance(position) < distance(best) ? position : best));
  const position = { index: start?.index ?? 0, offset: start?.offset ?? 0 };
  while (position[by] > target) position.offset -= content[--position.index]?.nodeSize ?? 0;
  for (let child = content[position.index]; child; child = content[position.index]) {
    if ((by === "index" ? position.index + 1 : position.offset + child.nodeSize) > target) break;
    position.index++;
    position.offset += child.nodeSize;
  }
  // The ends are found quickly anyway, so a lookup there keeps the cached position where the user is editing.
  if (position.index > LONG_FRAGMENT / 4 && position.index < content.length - LONG_FRAGMENT / 4)
    lastPositions.set(fragment, position);
  return position;
}

export function offsetOfChild(parent: Node, index: number): number {
  return seek(parent.content, index, "index").offset;
}

/** The index of the child at an offset; for one outside the node, that of the nearer end's child. */
export function indexAt(parent: Node, offset: number): number {
  return offset <= 0
    ? 0
    : offset >= parent.content.size
      ? parent.childCount - 1
      : seek(parent.content, offset, "offset").index;
}

/** How a long fragment was derived from the one before it. It holds no fragment, and so keeps no old document alive. */
interface Derivation {
  earlier: Derivation | null;
  /** How many children at either end are the same. */
  start: number;
  end: number;
  depth: number;
}

const MAX_DERIVATION_DEPTH = 20_000;
const derivations = new WeakMap<Fragment, Derivation>();

function recordDerivation(old: Fragment, made: Fragment, start: number, end: number): void {
  const earlier = derivations.get(old) ?? { earlier: null, start: 0, end: 0, depth: 0 };
  derivations.set(old, earlier);
  if (earlier.depth < MAX_DERIVATION_DEPTH) derivations.set(made, { earlier, start, end, depth: earlier.depth + 1 });
  lastPositions.set(made, seek(old, start, "index"));
}

/** How many children two fragments have in common at their start, and of the rest at their end. */
export function sharedChildren(before: Fragment, after: Fragment): { start: number; end: number } {
  const [old, now] = [before.content, after.content];
  const shortest = Math.min(old.length, now.length);
  let [a, b] = [derivations.get(before), derivations.get(after)] as (Derivation | null | undefined)[];
  let [start, end] = [shortest, shortest];
  while (a && b && a !== b) {
    if (a.depth < b.depth) [a, b] = [b, a];
    [start, end, a] = [Math.min(start, a.start), Math.min(end, a.end), a.earlier];
  }
  if (a !== b || !a) [start, end] = [0, 0];
  end = Math.min(end, shortest - start);
  while (start + end < shortest && old[start] === now[start]) start++;
  while (start + end < shortest && old[old.length - 1 - end] === now[now.length - 1 - end]) end++;
  return { start, end };
}

const SizedFragment = Fragment as unknown as new (content: Node[], size: number) => Fragment;

/**
 * Replaces among only the few children around the range. That validates enough, as every long node's content is
 * `child+`.
 */
function narrowReplacing(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its receiver below
  const { replace } = Node.prototype;
  Node.prototype.replace = function (this: Node, from: number, to: number, slice: Slice): Node {
    const { content } = this;
    if (this.inlineContent || content.size < LONG_FRAGMENT || from < 0 || from > to || to > content.size)
      return replace.call(this, from, to, slice);
    const [$from, $to] = [this.resolve(from), this.resolve(to)];
    const [first, last] = [$from.index(0), $to.index(0)];
    if (first === last && $to.depth > slice.openEnd && $from.depth > slice.openStart) {
      const start = $from.start(1);
      return this.copy(content.replaceChild(first, this.child(first).replace(from - start, to - start, slice)));
    }
    if (content.childCount < LONG_FRAGMENT) return replace.call(this, from, to, slice);
    const [low, high] = [Math.max(0, first - 1), Math.min(content.childCount, last + 2)];
    const offset = offsetOfChild(this, low);
    const old = Fragment.fromArray(content.content.slice(low, high));
    const now = replace.call(this.copy(old), from - offset, to - offset, slice).content;
    const made = new SizedFragment(
      content.content.slice(0, low).concat(now.content, content.content.slice(high)),
      content.size - old.size + now.size,
    );
    recordDerivation(content, made, low, content.childCount - high);
    return this.copy(made);
  };
}

/** ProseMirror finds a position by counting from the first block, a dozen times for each key. This resumes instead. */
export function speedUpLongFragments(): void {
  narrowReplacing();
  type Internal = Fragment & { findIndex(pos: number): ChildPosition };
  const prototype = Fragment.prototype as Internal;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called with its receiver below
  const { eq, findIndex, nodesBetween, replaceChild } = prototype;

  prototype.eq = function (other) {
    if (this.childCount < LONG_FRAGMENT || this.childCount !== other.childCount) return eq.call(this, other);
    const { start, end } = sharedChildren(this, other);
    for (let index = start; index < this.childCount - end; index++)
      if (!this.child(index).eq(other.child(index))) return false;
    return true;
  };

  prototype.findIndex = function (pos) {
    const isLong = this.childCount >= LONG_FRAGMENT && pos >= 0 && pos <= this.size;
    return isLong ? seek(this, pos, "offset") : findIndex.call(this, pos);
  };

  prototype.nodesBetween = function (from, to, visit, nodeStart = 0, parent) {
    if (this.childCount < LONG_FRAGMENT || from <= 0 || to > this.size)
      return nodesBetween.call(this, from, to, visit, nodeStart, parent);
    for (let { index, offset } = seek(this, from, "offset"); offset < to; index++) {
      const child = this.child(index);
      const start = offset + 1;
      if (visit(child, nodeStart + offset, parent ?? null, index) !== false && child.content.size) {
        child.nodesBetween(
          Math.max(0, from - start),
          Math.min(child.content.size, to - start),
          visit,
          nodeStart + start,
        );
      }
      offset += child.nodeSize;
    }
  };

  prototype.replaceChild = function (index, node) {
    const replaced = replaceChild.call(this, index, node);
    if (this.childCount >= LONG_FRAGMENT && replaced !== this)
      recordDerivation(this, replaced, index, this.childCount - 1 - index);
    return replaced;
  };
}
