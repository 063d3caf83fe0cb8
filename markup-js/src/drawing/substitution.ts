import { type DOMOutputSpec, DOMSerializer, Fragment, type Mark, type Node, Schema } from "prosemirror-model";
import type { NodeView } from "prosemirror-view";
import { isFormulaBlock } from "../document/markdown-elements";
import { isCode, textOf } from "../document/nodes";
import { schema } from "../document/schema";
import { joinArabic } from "./arabic";
import { EMOJI, type EmojiPictures } from "./emoji";
import { CJK_RUN } from "./fonts";
import { withColoredLinks } from "./link-colors";

/** Has no width, and belongs to the character before it, so that the caret does not stop there. */
const FILLER = "\u200c";
/** About as wide as it is high in any font. An emoji's picture is drawn over it. */
const BAR = "\u2015";

const MAY_NEED_SUBSTITUTION =
  /[\u0622-\u06d3\u1161-\u1175\u231a-\u2b55\ud800-\udbff]|[\u0300-\u036f]|\u20e3|\u3099|\u309a|\ufe0f/;
const DECOMPOSED = /\p{L}[\u0300-\u036f\u3099\u309a]+|[\u1100-\u1112][\u1161-\u1175][\u11a8-\u11c2]?/gu;
const WIDE = String.raw`[\u{10000}-\u{10ffff}]\p{M}*`;

function drawSpan({ attrs }: Mark): DOMOutputSpec {
  const outer = { class: attrs.class as string };
  return outer.class.startsWith("markup-emoji") ? ["span", outer, ["span", 0]] : ["span", outer, 0];
}

/** `odd` keeps two equal neighbours from merging into one span. */
const spanType = new Schema({
  nodes: { doc: {}, text: {} },
  marks: { span: { attrs: { class: {}, odd: {} }, toDOM: drawSpan } },
}).marks.span;

function composeAccents(text: string): string {
  return text.replace(DECOMPOSED, (parts) => {
    const composed = parts.normalize("NFC");
    return composed.length < parts.length ? composed.padEnd(parts.length, FILLER) : parts;
  });
}

/** For text that a style sheet draws, and that can hold no picture. */
export function shapeText(text: string): string {
  return composeAccents(joinArabic(text));
}

/**
 * WebView neither shapes text nor draws colour fonts, so the view is given other characters than the document has:
 * Arabic presentation forms, composed accents, and a bar for each emoji. The length is the same, and so are all
 * positions.
 */
export class TextSubstitution {
  private readonly made = new WeakMap<Node, Node>();

  private readonly mayNeedSubstitution: RegExp;
  private readonly needsSpan: RegExp;

  /** With `marksCjk`, Chinese, Japanese and Korean get spans too, for the fonts that they need. */
  constructor(
    private readonly pictures: EmojiPictures,
    marksCjk: boolean,
  ) {
    const cjk = marksCjk ? `|${CJK_RUN}` : "";
    this.mayNeedSubstitution = new RegExp(MAY_NEED_SUBSTITUTION.source + cjk);
    this.needsSpan = new RegExp(`(${EMOJI})|(${WIDE})${cjk}`, "gu");
  }

  /** Returns the same node if nothing in it needs substituting. */
  of(node: Node): Node {
    const drawn = this.ofBlock(node);
    this.pictures.requestNew();
    return drawn;
  }

  /** An atom's text is an attribute, so it is substituted in a node view. Undefined if it needs no substitution. */
  viewOf(atom: Node): NodeView | undefined {
    const text = atom.attrs.text as string;
    const spec = this.mayNeedSubstitution.test(text) && atom.type.spec.toDOM?.(atom);
    if (!spec) return undefined;
    const dom = DOMSerializer.renderSpec(document, spec).dom;
    const pieces: Node[] = [];
    this.addText(pieces, shapeText(text), []);
    dom.replaceChildren(
      ...pieces.map(({ textContent, marks: [span] }) => {
        if (!span) return textContent;
        const drawn = DOMSerializer.renderSpec(document, drawSpan(span));
        drawn.contentDOM?.append(textContent);
        return drawn.dom;
      }),
    );
    this.pictures.requestNew();
    return { dom };
  }

  private ofBlock(block: Node): Node {
    if (block.isLeaf) return block;
    let drawn = this.made.get(block);
    if (!drawn)
      this.made.set(block, (drawn = block.isTextblock ? this.ofText(withColoredLinks(block)) : this.ofChildren(block)));
    return drawn;
  }

  private ofChildren(parent: Node): Node {
    const same = parent.children.every((child) => this.ofBlock(child) === child);
    return same ? parent : parent.copy(Fragment.fromArray(parent.children.map((child) => this.ofBlock(child))));
  }

  private ofText(block: Node): Node {
    // A formula's view typesets the text that it is given.
    if (!block.children.some(({ text }) => text && this.mayNeedSubstitution.test(text)) || isFormulaBlock(block))
      return block;
    // Code has no formats for letters to join across, and may have spacers.
    const whole = isCode(block) ? null : shapeText(textOf(block, 0, block.content.size));
    const children: Node[] = [];
    block.forEach((child, offset) => {
      if (child.text)
        this.addText(children, whole?.slice(offset, offset + child.nodeSize) ?? shapeText(child.text), child.marks);
      else children.push(child);
    });
    const content = Fragment.fromArray(children);
    return content.eq(block.content) ? block : block.copy(content);
  }

  /** WebView draws a box after each character beyond the BMP. In a span of its own, that can be clipped off. */
  private addText(children: Node[], text: string, marks: readonly Mark[]): void {
    let done = 0;
    for (const { 0: found, 1: emoji, 2: wide, index } of text.matchAll(this.needsSpan)) {
      if (index > done) children.push(schema.text(text.slice(done, index), marks));
      const span = spanType.create({
        class: emoji ? this.pictures.classOf(emoji) : wide ? "markup-wide" : "markup-cjk",
        odd: children.length % 2,
      });
      children.push(schema.text(emoji ? BAR.padEnd(found.length, FILLER) : found).mark([...marks, span]));
      done = index + found.length;
    }
    if (done < text.length) children.push(schema.text(text.slice(done), marks));
  }
}
