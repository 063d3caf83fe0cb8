// Turns text into what the view is given for it: text nodes, some of them in spans that the document does not have.
import { type DOMOutputSpec, DOMSerializer, type Mark, type Node, Schema } from "prosemirror-model";
import { schema } from "../document/schema";
import type { ShapedPart } from "../shaping/shaper";
import { EMOJI, type EmojiPictures } from "./emoji";
import { CJK_RUN } from "./fonts";

/** Has no width, and belongs to the character before it, so that the caret does not stop there. */
const FILLER = "\u200c";
/** About as wide as it is high in any font. An emoji's picture is drawn over it. */
const BAR = "\u2015";

const DECOMPOSED = /\p{L}[\u0300-\u036f\u3099\u309a]+|[\u1100-\u1112][\u1161-\u1175][\u11a8-\u11c2]?/gu;
const WIDE = String.raw`[\u{10000}-\u{10ffff}]\p{M}*`;
/**
 * What may lie between two shaped words in one span, where the text's own font draws it. The scripts' own punctuation may
 * not: a WebView that shapes would then shape the stand-ins too, and lose them.
 */
const SEPARATOR = /^[ -/:-@\xa0\u2010-\u2027]*$/;

export type SpanAttributes = { class: string } & Record<string, string>;

/** A span around the text between two offsets. */
export interface Span {
  from: number;
  to: number;
  attributes: SpanAttributes;
}

function drawSpan({ attrs }: Mark): DOMOutputSpec {
  const outer = attrs.attributes as SpanAttributes;
  return outer.class.startsWith("markup-emoji") ? ["span", outer, ["span", 0]] : ["span", outer, 0];
}

/** `odd` keeps two equal neighbours from merging into one span. */
const spanType = new Schema({
  nodes: { doc: {}, text: {} },
  marks: { span: { attrs: { attributes: {}, odd: {} }, toDOM: drawSpan } },
}).marks.span;

export function composeAccents(text: string): string {
  return text.replace(DECOMPOSED, (parts) => {
    const composed = parts.normalize("NFC");
    return composed.length < parts.length ? composed.padEnd(parts.length, FILLER) : parts;
  });
}

/** The spans that give stand-ins their fonts. Neighbours share one where they can, as each costs time to draw. */
export function spansFor(text: string, parts: ShapedPart[]): Span[] {
  const spans: Span[] = [];
  let last: ShapedPart | undefined;
  for (const part of parts) {
    const { from, family, font, isUnspaced } = part;
    const [span, to] = [spans.at(-1), from + part.text.length];
    const isAlike = last?.family === family && last.font === font && !isUnspaced;
    last = part;
    if (!family) continue;
    const attributes = {
      class: isUnspaced ? "markup-shaped markup-word" : "markup-shaped",
      style: `font-family: ${family}, ${font.families} !important`,
    };
    if (span && isAlike && SEPARATOR.test(text.slice(span.to, from))) span.to = to;
    else spans.push({ from, to, attributes });
  }
  return spans;
}

/** Collects the nodes for one block or atom, from its start to its end. */
export class TextPieces {
  readonly nodes: Node[] = [];
  private next = 0;

  /** `text` has its stand-ins for shaping already. With `marksCjk`, Chinese, Japanese and Korean get spans too. */
  constructor(
    private readonly text: string,
    private readonly spans: Span[],
    private readonly pictures: EmojiPictures,
    private readonly marksCjk: boolean,
  ) {}

  add(from: number, to: number, marks: readonly Mark[]): void {
    for (let span; (span = this.spans[this.next]) && span.from < to; this.next++) {
      if (span.from > from) this.addUnshaped(this.text.slice(from, span.from), marks);
      const [start, end] = [Math.max(from, span.from), Math.min(to, span.to)];
      if (end > start) this.addSpan(this.text.slice(start, end), marks, span.attributes);
      from = Math.max(from, end);
      if (span.to > to) break;
    }
    if (from < to) this.addUnshaped(this.text.slice(from, to), marks);
  }

  /** As the children of an element. */
  toDom(): (globalThis.Node | string)[] {
    return this.nodes.map(({ textContent, marks: [span] }) => {
      if (!span) return textContent;
      const drawn = DOMSerializer.renderSpec(document, drawSpan(span));
      drawn.contentDOM?.append(textContent);
      return drawn.dom;
    });
  }

  /** WebView draws a box after each character beyond the BMP. In a span of its own, that can be clipped off. */
  private addUnshaped(text: string, marks: readonly Mark[]): void {
    let done = 0;
    for (const { 0: found, 1: emoji, 2: wide, index } of text.matchAll(needsSpan(this.marksCjk))) {
      if (index > done) this.nodes.push(schema.text(text.slice(done, index), marks));
      this.addSpan(emoji ? BAR.padEnd(found.length, FILLER) : found, marks, {
        class: emoji ? this.pictures.classOf(emoji) : wide ? "markup-wide" : "markup-cjk",
      });
      done = index + found.length;
    }
    if (done < text.length) this.nodes.push(schema.text(text.slice(done), marks));
  }

  private addSpan(text: string, marks: readonly Mark[], attributes: SpanAttributes): void {
    this.nodes.push(schema.text(text).mark([...marks, spanType.create({ attributes, odd: this.nodes.length % 2 })]));
  }
}

const patterns: RegExp[] = [];

function needsSpan(marksCjk: boolean): RegExp {
  return (patterns[Number(marksCjk)] ??= new RegExp(`(${EMOJI})|(${WIDE})${marksCjk ? `|${CJK_RUN}` : ""}`, "gu"));
}
