import type { Mark, Node, ResolvedPos } from "prosemirror-model";
import { Selection } from "prosemirror-state";
import { ATOM_MARKER, type ElementAttrs, extensionName, MARKER } from "../../document/elements";
import { type Direction, outsideBlock } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import type { ExtensionElement } from "../../host/records";

export interface Found {
  part: Node | Mark;
  from: number;
  to: number;
}

export function describeAttrs({ html, text = "" }: ElementAttrs, from: number, to: number): ExtensionElement {
  const declared = Object.entries(html).filter(([name]) => !["class", MARKER, ATOM_MARKER].includes(name));
  return { name: html[MARKER] ?? html[ATOM_MARKER] ?? "", attributes: Object.fromEntries(declared), text, from, to };
}

export function describeElement({ part, from, to }: Found): ExtensionElement {
  return describeAttrs(part.attrs as ElementAttrs, from, to);
}

export function isSame(one: ExtensionElement, other: ExtensionElement): boolean {
  const identity = ({ name, attributes, text, from, to }: ExtensionElement): string =>
    JSON.stringify([name, Object.entries(attributes).sort(), text, from, to]);
  return identity(one) === identity(other);
}

function isElement(node: Node): boolean {
  return node.type !== nodes.region && extensionName(node) !== undefined;
}

/** Where a mark ends in one direction. It runs on from block to block, over empty lines too. */
function markEdge($start: ResolvedPos, mark: Mark, direction: Direction): number {
  let edge = $start.pos;
  for (let $pos: ResolvedPos | undefined = $start; $pos;) {
    const next: Node | null = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
    if (next && !mark.isInSet(next.marks)) break;
    if (next) $pos = $pos.doc.resolve((edge = $pos.pos + direction * next.nodeSize));
    else $pos = Selection.findFrom(outsideBlock($pos, direction), direction, true)?.$head;
  }
  return edge;
}

/** The marks of extensions on the content that starts at a position, each with its whole range. */
function marksAfter($pos: ResolvedPos, present = $pos.nodeAfter?.marks ?? []): Found[] {
  return present
    .filter((mark) => mark.type === marks.extension)
    .map((mark) => ({ part: mark, from: markEdge($pos, mark, -1), to: markEdge($pos, mark, 1) }));
}

/** The elements that start at a position or hold what does, outermost first. */
export function elementsAt($pos: ResolvedPos): Found[] {
  const found: Found[] = [];
  for (let depth = 1; depth <= $pos.depth; depth++) {
    if (isElement($pos.node(depth)))
      found.push({ part: $pos.node(depth), from: $pos.before(depth), to: $pos.after(depth) });
  }
  const { nodeAfter, pos } = $pos;
  const own = nodeAfter && isElement(nodeAfter) ? [{ part: nodeAfter, from: pos, to: pos + nodeAfter.nodeSize }] : [];
  return [...found, ...marksAfter($pos), ...own];
}

/** A caret is in a mark only between two of its characters, and never in an atom. */
export function selectedElements({ $from, from, to, empty }: Selection): Found[] {
  return elementsAt($from).filter((found) =>
    "isAtom" in found.part && found.from === from ? found.to === to : !empty || found.from < from,
  );
}

export function allElements(doc: Node, name: string): Found[] {
  const found: Found[] = [];
  doc.descendants((node, pos) => {
    if (isElement(node) && extensionName(node) === name) found.push({ part: node, from: pos, to: pos + node.nodeSize });
    const mark = node.marks.find((each) => extensionName(each) === name);
    if (mark && pos >= (found.at(-1)?.to ?? 0)) found.push(...marksAfter(doc.resolve(pos), [mark]));
  });
  return found;
}
