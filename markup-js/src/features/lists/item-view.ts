import { DOMSerializer, type MarkType, type Node } from "prosemirror-model";
import type { NodeView, ViewMutationRecord } from "prosemirror-view";
import { isCode, isList } from "../../document/nodes";
import { isRightToLeft } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { lightened } from "../../drawing/colors";

/** The value of a style that all the text of an item's first paragraph has. Java's `MarkerStyle` does the same for exports. */
function sharedBy(item: Node, type: MarkType): string | null {
  const texts = item.firstChild?.isTextblock ? item.firstChild.children.filter(({ isText }) => isText) : [];
  const first = texts[0] && type.isInSet(texts[0].marks);
  return first && texts.every(({ marks: set }) => first.isInSet(set)) ? (first.attrs.value as string) : null;
}

function markerStyle(item: Node): string {
  const [color, size] = [sharedBy(item, marks.color), sharedBy(item, marks.font_size)];
  return (
    (color ? `--marker-color: ${color}; --dark-marker-color: ${lightened(color)};` : "") +
    (size ? `--marker-size: ${size};` : "")
  );
}

/** Undefined for text that starts where a line does. */
function markerAlignment({ firstChild: text }: Node): "center" | "end" | undefined {
  const align: unknown = text?.attrs.align;
  return align === "center" ? align : text && align === (isRightToLeft(text) ? "left" : "right") ? "end" : undefined;
}

/** Whether its first line is in a box that scrolls, where WebKit would clip the marker or give it a line of its own. */
function startsWithBox({ firstChild: block }: Node): boolean {
  if (!block) return false;
  return isCode(block) || block.type === nodes.table || (!block.isTextblock && !isList(block) && startsWithBox(block));
}

/** A list item whose bullet or number has the size, the colour and the alignment of its text. */
export class ItemView implements NodeView {
  readonly dom: HTMLElement;
  readonly contentDOM: HTMLElement;
  private style = "";

  constructor(private readonly node: Node) {
    this.dom = this.contentDOM = DOMSerializer.renderSpec(document, node.type.spec.toDOM?.(node) ?? ["li"]).dom;
    this.update(node);
  }

  update(node: Node): boolean {
    if (!node.sameMarkup(this.node)) return false;
    const style = markerStyle(node);
    if (style !== this.style) this.dom.style.cssText = this.style = style;
    const align = markerAlignment(node);
    if (!align) delete this.dom.dataset.align;
    else if (align !== this.dom.dataset.align) this.dom.dataset.align = align;
    this.dom.toggleAttribute("data-box-first", startsWithBox(node));
    return true;
  }

  ignoreMutation({ type, target }: ViewMutationRecord): boolean {
    return type === "attributes" && target === this.dom;
  }
}
