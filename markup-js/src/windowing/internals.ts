// The places where windowing reaches into ProseMirror. Its versions are pinned; check this file when raising them.
import { Fragment, type Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { LINE } from "./code-lines";

/** prosemirror-view's NodeViewDesc. */
interface Desc {
  node?: Node;
  dom: ChildNode;
  children: Desc[];
  update: (node: Node, ...rest: unknown[]) => boolean;
  matchesNode: (node: Node, ...rest: unknown[]) => boolean;
  destroy(): void;
}

/** prosemirror-view's DOMObserver. Registering a mutation marks its elements to be drawn again. */
interface Observer {
  flush(...rest: unknown[]): void;
  pendingRecords(): MutationRecord[];
  registerMutation(record: MutationRecord, added: unknown[]): { from: number; to: number } | null;
}

/** Left alone, the view would rewrite the elements it has into the blocks that slide in, and disturb the selection. */
function updateKeepingElements(root: Desc, drawn: Node, update: () => boolean): boolean {
  const staying = new Set(drawn.children);
  const kept = root.children.filter(({ node }) => node && staying.has(node));
  const leaving =
    root.children.length - kept.length > 4 ? root.children.filter(({ node }) => node && !staying.has(node)) : [];
  for (const desc of leaving) {
    desc.destroy();
    desc.dom.remove();
  }
  if (leaving.length) root.children = root.children.filter((desc) => !leaving.includes(desc));
  for (const desc of kept) {
    const { update: original } = desc;
    desc.update = (node, ...rest) => node === desc.node && original.call(desc, node, ...rest);
  }
  try {
    return update();
  } finally {
    for (const desc of kept) Reflect.deleteProperty(desc, "update");
  }
}

/** What each drawn document was before it got its stand-ins. */
const originals = new WeakMap<Node, Node>();

/** The view reads a block back when a script has changed its elements, and would take stand-ins for the writer's text. */
function neverReadBack(view: EditorView, standsIn: (block: Node) => boolean): void {
  const observer = (view as unknown as { domObserver: Observer }).domObserver;
  const flush = observer.flush.bind(observer);
  observer.flush = (...rest) => {
    const changes = observer.pendingRecords().flatMap((record) => observer.registerMutation(record, []) ?? []);
    if (changes.length) {
      const shown = shownDocument(view);
      const indices = changes
        .flatMap(({ from, to }) => [indexAt(shown, from), indexAt(shown, to)])
        .sort((a, b) => a - b);
      const blocks = shown.children.slice(indices[0], (indices.at(-1) ?? 0) + 1);
      if (blocks.some(standsIn)) {
        observer.pendingRecords().length = 0;
        view.updateState(view.state);
      }
    }
    flush(...rest);
  };
}

interface DomPlace {
  node: globalThis.Node;
  offset: number;
}

/** The view puts a line's start at the end of the text before it, which for lines that are drawn apart is a line too high. */
function startLinesInTheirOwnBlock(root: Desc): void {
  let base = root as unknown as { domFromPos: (pos: number, side: number) => DomPlace };
  while (!Object.hasOwn(base, "domFromPos")) base = Object.getPrototypeOf(base) as typeof base;
  const { domFromPos } = base;
  base.domFromPos = function (pos, side) {
    const place = domFromPos.call(this, pos, side);
    const { node, offset } = place;
    const line =
      node instanceof Text && node.data[offset - 1] === "\n" ? node.parentElement?.closest(`.${LINE}`) : null;
    return line?.nextSibling ? { node: line.nextSibling, offset: 0 } : place;
  };
}

/** Makes the view draw a part of its state's document, with stand-ins. All else goes on seeing the whole document. */
export function drawInstead(
  view: EditorView,
  part: () => Node,
  withStandIns: (node: Node) => Node,
  isPartial: (node: Node) => boolean,
): void {
  neverReadBack(view, (block) => withStandIns(block) !== block || isPartial(block));
  const drawnFor = (): Node => {
    const drawn = withStandIns(part());
    originals.set(drawn, part());
    return drawn;
  };
  const patch = (root: Desc): Desc => {
    const { update, matchesNode } = root;
    root.matchesNode = (_, ...rest) => matchesNode.call(root, drawnFor(), ...rest);
    root.update = (doc, ...rest) => {
      const drawn = drawnFor();
      const run = (): boolean => update.call(root, drawn, ...rest);
      return part() === doc ? run() : updateKeepingElements(root, drawn, run);
    };
    return root;
  };
  let root: Desc | null = patch((view as unknown as { docView: Desc }).docView);
  startLinesInTheirOwnBlock(root);
  Object.defineProperty(view, "docView", { get: () => root, set: (made: Desc | null) => (root = made && patch(made)) });
}

interface Place {
  index: number;
  offset: number;
}

const LONG_FRAGMENT = 256;
/** Where each long fragment was last looked into. */
const lastPlaces = new WeakMap<Fragment, Place>();

/** The child at an index or offset, found from the last place or the nearer end. */
function seek(fragment: Fragment, target: number, by: keyof Place): Place {
  const { content } = fragment;
  const starts = [lastPlaces.get(fragment), { index: 0, offset: 0 }, { index: content.length, offset: fragment.size }];
  const distance = (place: Place | undefined): number => (place ? Math.abs(place[by] - target) : Infinity);
  const start = starts.reduce((best, place) => (distance(place) < distance(best) ? place : best));
  const place = { index: start?.index ?? 0, offset: start?.offset ?? 0 };
  while (place[by] > target) place.offset -= content[--place.index]?.nodeSize ?? 0;
  for (let child = content[place.index]; child; child = content[place.index]) {
    if ((by === "index" ? place.index + 1 : place.offset + child.nodeSize) > target) break;
    place.index++;
    place.offset += child.nodeSize;
  }
  // The ends are always near, and looking at them should not lose the place where the writer is.
  if (place.index > LONG_FRAGMENT / 4 && place.index < content.length - LONG_FRAGMENT / 4)
    lastPlaces.set(fragment, place);
  return place;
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

/** ProseMirror finds a position by counting from the first block, a dozen times for each key. This resumes instead. */
export function speedUpLongFragments(): void {
  type Internal = Fragment & { findIndex(pos: number): Place };
  const prototype = Fragment.prototype as Internal;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called with its receiver below
  const { findIndex, nodesBetween, replaceChild } = prototype;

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
    if (this.childCount >= LONG_FRAGMENT) lastPlaces.set(replaced, seek(this, index, "index"));
    return replaced;
  };
}

/** What the view has drawn, which may lag behind what it is about to. */
export function shownDocument(view: EditorView): Node {
  const { node } = (view as unknown as { docView: { node: Node } }).docView;
  return originals.get(node) ?? node;
}
