import { DOMSerializer, type Mark, type MarkType, type Node } from "prosemirror-model";
import { type EditorState, Plugin } from "prosemirror-state";
import { Decoration, DecorationSet, type NodeView, type ViewMutationRecord } from "prosemirror-view";
import { isCode, isList } from "../../document/nodes";
import { caretOf, isRightToLeft } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { lightened } from "../../drawing/colors";
import type { Drawn } from "../../drawing/decorations";

interface TypingSpec {
  typingMarks?: readonly Mark[];
}

/** Tells an empty item at the caret which formats its text will get. */
export function emptyItemMarker(drawn: Drawn): Plugin {
  const decorations = (state: EditorState): DecorationSet | null => {
    const [$caret, { storedMarks }] = [caretOf(state), state];
    if (!$caret || !storedMarks?.length || $caret.parent.content.size) return null;
    if ($caret.node(-1).type !== nodes.list_item || $caret.index(-1) > 0) return null;
    const spec: TypingSpec = { typingMarks: storedMarks };
    return DecorationSet.create(drawn(state), [Decoration.node($caret.before(-1), $caret.after(-1), {}, spec)]);
  };
  return new Plugin({ props: { decorations } });
}

/** The formats of each text in an item's first paragraph. */
function formatsIn({ firstChild: block }: Node, decorations: readonly Decoration[]): (readonly Mark[])[] {
  const typing = decorations.map(({ spec }) => (spec as TypingSpec).typingMarks).find(Boolean);
  const texts = block?.isTextblock ? block.children.filter(({ isText }) => isText) : [];
  return typing ? [typing] : texts.map((text) => text.marks);
}

/** The value of a style that all have. Java's `MarkerStyle` does the same for exports. */
function sharedBy(formats: (readonly Mark[])[], type: MarkType): string | null {
  const first = formats[0] && type.isInSet(formats[0]);
  return first && formats.every((set) => first.isInSet(set)) ? (first.attrs.value as string) : null;
}

function markerStyle(formats: (readonly Mark[])[]): string {
  const [color, size] = [sharedBy(formats, marks.color), sharedBy(formats, marks.font_size)];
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

  constructor(
    private readonly node: Node,
    decorations: readonly Decoration[],
  ) {
    this.dom = this.contentDOM = DOMSerializer.renderSpec(document, node.type.spec.toDOM?.(node) ?? ["li"]).dom;
    this.update(node, decorations);
  }

  update(node: Node, decorations: readonly Decoration[]): boolean {
    if (!node.sameMarkup(this.node)) return false;
    const style = markerStyle(formatsIn(node, decorations));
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
