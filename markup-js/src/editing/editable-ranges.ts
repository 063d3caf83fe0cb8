import type { Node, ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection } from "prosemirror-state";
import { isMarkdownElement } from "../document/markdown-elements";
import { isLocked, regionAround, regionsBetween } from "../document/regions";
import { sameScope } from "./boundaries";

export interface Ends {
  $from: ResolvedPos;
  $to: ResolvedPos;
}

/** A range that ends in text must start in text too, or deleting it would add a line. */
function startingInText($from: ResolvedPos, $to: ResolvedPos): ResolvedPos {
  const first = $to.parent.isTextblock && !$from.parent.isTextblock ? Selection.findFrom($from, 1) : null;
  return first instanceof TextSelection && sameScope(first.$from, $from) ? first.$from : $from;
}

/**
 * The parts of a range that an edit may change. None holds the edge of a region, so no step spans one, and the history
 * stays valid whatever the host then does to the regions.
 */
export function editableBetween($from: ResolvedPos, $to: ResolvedPos): Ends[] {
  const { doc } = $from;
  if ($from.sharedDepth($to.pos) > 0) return isLocked(regionAround($from)) ? [] : [{ $from, $to }];
  const regions = regionsBetween(doc, $from.pos, $to.pos);
  if (!regions.length) return [{ $from, $to }];
  const parts: Ends[] = [];
  const add = (start: number, end: number): void => {
    const [from, to] = [Math.max(start, $from.pos), Math.min(end, $to.pos)];
    if (from < to) parts.push({ $from: startingInText(doc.resolve(from), doc.resolve(to)), $to: doc.resolve(to) });
  };
  let loose = 0;
  for (const { region, pos } of regions) {
    add(loose, pos);
    loose = pos + region.nodeSize;
    if (!isLocked(region)) add(pos + 1, loose - 1);
  }
  add(loose, doc.content.size);
  return parts;
}

export function editableRanges({ ranges }: Selection): Ends[] {
  return ranges.flatMap(({ $from, $to }) => editableBetween($from, $to));
}

/** Where a user starts: in the first text that is not locked, and is no front matter. */
export function firstEditable(doc: Node): Selection {
  let pos = 0;
  const isSkipped = (block: Node): boolean => isLocked(block) || isMarkdownElement("front-matter", block);
  for (let index = 0; index < doc.childCount && isSkipped(doc.child(index)); index++) pos += doc.child(index).nodeSize;
  const $start = doc.resolve(pos < doc.content.size ? pos : 0);
  return Selection.findFrom($start, 1, true) ?? Selection.near($start);
}
