import type { Node } from "prosemirror-model";
import { eachTextblock } from "../../document/positions";
import { nodes } from "../../document/schema";

export interface Heading {
  level: number;
  text: string;
  /** What a link names after `#` to reach this heading: its id, or else the slug that GitHub would give it. */
  anchor: string;
  position: number;
}

export function outline(doc: Node): Heading[] {
  const headings: Heading[] = [];
  const uses = new Map<string, number>();
  eachTextblock(doc, 0, doc.content.size, (block, pos) => {
    if (block.type !== nodes.heading) return;
    const text = block.textBetween(0, block.content.size);
    const slug = text
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "")
      .replace(/\s/g, "-");
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    const anchor = (block.attrs.id as string | null) ?? (earlier ? `${slug}-${earlier}` : slug);
    headings.push({ level: block.attrs.level as number, text, anchor, position: pos + 1 });
  });
  return headings;
}
