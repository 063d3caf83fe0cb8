import { Fragment, type Node } from "prosemirror-model";
import { marks } from "../document/schema";
import { drawnColor, drawnFill } from "./colors";

function lookOf({ marks: set }: Node): Record<string, string | undefined> | null {
  // A button must stay one box.
  if (set.length < 2 || marks.link.isInSet(set)?.attrs.layout !== null) return null;
  const [color, fill] = [marks.color, marks.highlight].map(
    (type) => type.isInSet(set)?.attrs.value as string | undefined,
  );
  return color ? drawnColor(color) : fill ? { "data-fill": drawnFill(fill)["data-fill"] } : null;
}

/**
 * An underline has the colour of its link, and a colour's span lies inside that. So each coloured part of a link is drawn
 * as a link of that colour. Returns the same block if it has none.
 */
export function withColoredLinks(block: Node): Node {
  if (!block.children.some(lookOf)) return block;
  const colored = (inline: Node): Node => {
    const [look, link] = [lookOf(inline), marks.link.isInSet(inline.marks)];
    return look ? inline.mark(marks.link.create({ ...link?.attrs, look }).addToSet(inline.marks)) : inline;
  };
  return block.copy(Fragment.fromArray(block.children.map(colored)));
}
