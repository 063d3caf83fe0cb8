// The places where windowing reaches into ProseMirror. Its versions are pinned; check this file when raising them.
import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { indexAt } from "../document/long-fragments";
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

/**
 * Without this, the view would reuse the existing elements for the blocks that scroll in, and disturb the selection.
 */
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

/** Each drawn document as it was before text substitution. */
const originals = new WeakMap<Node, Node>();

/**
 * The view re-parses a block when a script changes its DOM, and would take substituted characters for the user's text.
 */
function preventReparsing(view: EditorView, isSubstituted: (doc: Node, index: number) => boolean): void {
  const observer = (view as unknown as { domObserver: Observer }).domObserver;
  const flush = observer.flush.bind(observer);
  observer.flush = (...rest) => {
    const changes = observer.pendingRecords().flatMap((record) => observer.registerMutation(record, []) ?? []);
    if (changes.length) {
      const shown = shownDocument(view);
      const indices = changes
        .flatMap(({ from, to }) => [indexAt(shown, from), indexAt(shown, to)])
        .sort((a, b) => a - b);
      const [first = 0, last = 0] = [indices[0], indices.at(-1)];
      if (shown.children.slice(first, last + 1).some((_, index) => isSubstituted(shown, first + index))) {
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

/**
 * The view maps a line's start to the end of the previous text, which is one line too high when each line is a block.
 */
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

/** Puts other characters in the text's place. */
export interface Substitution {
  of(doc: Node): Node;
  /** Runs when the result is on the page, and may have it substituted and drawn again. */
  settle(page: Element, redraw: () => void): void;
}

/**
 * Makes the view draw the projection of its document, with substituted text. All other code still sees the whole
 * document.
 */
export function drawProjection(
  view: EditorView,
  part: () => Node,
  substitution: Substitution,
  isProjected: (node: Node) => boolean,
): void {
  preventReparsing(
    view,
    (doc, index) => substitution.of(doc).child(index) !== doc.child(index) || isProjected(doc.child(index)),
  );
  const updateState = view.updateState.bind(view);
  view.updateState = (state) => {
    updateState(state);
    substitution.settle(view.dom, () => updateState(view.state));
  };
  const drawnFor = (): Node => {
    const drawn = substitution.of(part());
    originals.set(drawn, part());
    return drawn;
  };
  const patch = (root: Desc): Desc => {
    const { update, matchesNode } = root;
    root.matchesNode = (_, ...rest) => matchesNode.call(root, drawnFor(), ...rest);
    root.update = (doc, ...rest) => {
      const drawn = drawnFor();
      // For a document with other attributes, the view would start anew and draw all of it.
      if (root.node && !root.node.sameMarkup(drawn)) root.node = drawn.copy(root.node.content);
      const run = (): boolean => update.call(root, drawn, ...rest);
      return part() === doc ? run() : updateKeepingElements(root, drawn, run);
    };
    return root;
  };
  let root: Desc | null = patch((view as unknown as { docView: Desc }).docView);
  startLinesInTheirOwnBlock(root);
  Object.defineProperty(view, "docView", { get: () => root, set: (made: Desc | null) => (root = made && patch(made)) });
}

/** What the view has drawn, which may lag behind what it is about to. */
export function shownDocument(view: EditorView): Node {
  const { node } = (view as unknown as { docView: { node: Node } }).docView;
  return originals.get(node) ?? node;
}
