import { Fragment, type Mark, type Node } from "prosemirror-model";
import { isCode } from "../../document/nodes";
import { marks, nodes } from "../../document/schema";

function fits({ type }: Mark, text: Node, parent: Node): boolean {
  if (type.isInSet(text.marks)) return false;
  if (type === marks.font_size) return parent.type !== nodes.heading;
  // On a fill of its own, the caret's colour might not be readable.
  if (type === marks.color) return !marks.link.isInSet(text.marks) && !marks.highlight.isInSet(text.marks);
  return !marks.code.isInSet(text.marks);
}

/** Gives pasted text each of these styles that it has none of. Headings keep their size, code its font, and links their colour. */
export function withStyles(blocks: readonly Node[], styles: readonly Mark[]): readonly Node[] {
  if (!styles.length) return blocks;
  return blocks.map((block) => {
    if (block.isLeaf || isCode(block)) return block;
    const styled = (inline: Node): Node =>
      inline.mark(styles.reduce((set, mark) => (fits(mark, inline, block) ? mark.addToSet(set) : set), inline.marks));
    const inner = block.attrs.background ? marks.color.removeFromSet(styles) : styles;
    const children = block.isTextblock
      ? block.children.map((inline) => (inline.isText || inline.type === nodes.hard_break ? styled(inline) : inline))
      : withStyles(block.children, inner);
    return block.copy(Fragment.fromArray(children));
  });
}

/** An editor's copy looks as it did, unless it is a few words with no font at all. */
export function takesStyles(blocks: readonly Node[], isFromEditor: boolean): boolean {
  const [line] = blocks;
  if (!isFromEditor) return true;
  return (
    blocks.length === 1 &&
    line?.isTextblock === true &&
    [marks.font_family, marks.font_size, marks.color].every((type) => !line.rangeHasMark(0, line.content.size, type))
  );
}
