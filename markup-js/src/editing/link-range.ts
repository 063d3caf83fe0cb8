import type { Mark, Node } from "prosemirror-model";
import type { Selection } from "prosemirror-state";
import { marks } from "../document/schema";

export interface LinkRange {
  mark: Mark;
  from: number;
  to: number;
}

/** The whole link that holds the selection. A caret at a link's edge is outside it unless `orAtEdge`. */
export function linkAround({ $from, $to, empty }: Selection, orAtEdge = false): LinkRange | null {
  if (!$from.sameParent($to) || !$from.parent.isTextblock) return null;
  const links: LinkRange[] = [];
  $from.parent.forEach((child: Node, offset) => {
    const mark = marks.link.isInSet(child.marks);
    const [from, last] = [$from.start() + offset, links.at(-1)];
    if (mark && last?.to === from && last.mark.eq(mark)) last.to += child.nodeSize;
    else if (mark) links.push({ mark, from, to: from + child.nodeSize });
  });
  const inset = empty && !orAtEdge ? 1 : 0;
  return links.find(({ from, to }) => from + inset <= $from.pos && $to.pos <= to - inset) ?? null;
}

export interface LinkAttrs {
  href: string;
  title: string | null;
}

/** A link with a box of its own, as in a mail. Unlike other links, it takes what is typed at its ends. */
export function buttonIn(set: readonly Mark[] = []): Mark | undefined {
  const link = marks.link.isInSet(set);
  return /\b(background-color|border): /.test((link?.attrs.layout as string | null) ?? "") ? link : undefined;
}
