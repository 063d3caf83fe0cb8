import { DOMSerializer, Fragment, type Node } from "prosemirror-model";
import type { NodeView } from "prosemirror-view";
import type { ElementAttrs } from "../document/elements";
import { isFormulaBlock, isMarkdownElement } from "../document/markdown-elements";
import type { Host } from "../host/messages";
import { shapeLabel } from "../shaping/labels";
import { PlaceFonts, placeOf } from "../shaping/place-fonts";
import { type FontRun, type Shaper, shaperOf, withStandIns } from "../shaping/shaper";
import { type FoundWord, MAY_NEED_SHAPING, mayNeedShaping } from "../shaping/words";
import type { EmojiPictures } from "./emoji";
import { CJK_RUN } from "./fonts";
import { withColoredLinks } from "./link-colors";
import { composeAccents, type Span, spansFor, TextPieces } from "./text-spans";

const MAY_NEED_SUBSTITUTION = /[\u1161-\u1175\u231a-\u2b55\ud800-\udbff]|[\u0300-\u036f]|\u20e3|\u3099|\u309a|\ufe0f/;

/** For text that a style sheet draws, and that can hold no picture. */
export function labelText(host: Pick<Host, "shaping">, text: string, isBold = false): string {
  return composeAccents(shapeLabel(host, text, isBold));
}

interface Drawn {
  node: Node;
  /** Null unless it has shaped text, whose font may be another in another place. */
  place: string | null;
}

/**
 * WebView neither shapes text nor draws colour fonts, so the view is given other characters than the document has:
 * stand-ins for shaped clusters, composed accents, and a bar for each emoji. The length is the same, and so are all
 * positions.
 */
export class TextSubstitution {
  private made = new WeakMap<Node, Drawn>();
  /** From the document to the block that is being substituted. */
  private readonly path: Node[] = [];
  /** Counts the blocks with shaped text, and those whose fonts were not known, as they are substituted. */
  private readonly met = { shaped: 0, unknown: 0 };
  private readonly shaper: Shaper;
  private readonly placeFonts: PlaceFonts;
  /** The texts of atoms that need shaping, and the atoms that still wait for it. */
  private readonly atomTexts = new WeakMap<Element, string>();
  private waitingAtoms: Element[] = [];
  private wasReset = false;

  private readonly marksCjk: boolean;
  private readonly mayNeedSubstitution: RegExp;

  constructor(
    private readonly pictures: EmojiPictures,
    private readonly host: Host,
  ) {
    this.shaper = shaperOf(host);
    this.placeFonts = new PlaceFonts(this.shaper);
    this.marksCjk = host.settings.cjkFonts.length > 0;
    const cjk = this.marksCjk ? `|${CJK_RUN}` : "";
    this.mayNeedSubstitution = new RegExp(`${MAY_NEED_SUBSTITUTION.source}|${MAY_NEED_SHAPING}${cjk}`);
  }

  /** Returns the same document if nothing in it needs substituting. Call `settle` once it is on the page. */
  of(doc: Node): Node {
    const drawn = this.ofBlock(doc);
    this.requestNew();
    return drawn;
  }

  /** Finishes what had to wait for the page's styles, calling `redraw` if the document must be substituted again. */
  settle(page: Element, redraw: () => void): void {
    if (!this.met.shaped) return;
    if (this.placeFonts.learn(page)) redraw();
    for (const atom of this.waitingAtoms.splice(0)) this.drawAtom(atom, this.atomTexts.get(atom) ?? "", true);
    this.placeFonts.trim();
    if (this.wasReset) this.shaper.madeFonts.leaveRoom();
    this.wasReset = false;
    if (!this.shaper.madeFonts.isOverLimit()) return;
    this.forgetFonts(page);
    redraw();
    this.settle(page, redraw);
  }

  /** Call this when the style sheets may give the text other fonts, and then draw the document. */
  forgetFonts(page: Element): void {
    this.shaper.reset();
    if (!this.met.shaped) return;
    this.placeFonts.forget();
    this.made = new WeakMap();
    this.wasReset = true;
    this.waitingAtoms = [...page.querySelectorAll("[contenteditable]")].filter((atom) => this.atomTexts.has(atom));
  }

  /** An atom's text is an attribute, so it is substituted in a node view. Undefined if it needs no substitution. */
  viewOf(atom: Node): NodeView | undefined {
    const text = atom.attrs.text as string;
    const spec = this.mayNeedSubstitution.test(text) && atom.type.spec.toDOM?.(atom);
    if (!spec) return undefined;
    const dom = DOMSerializer.renderSpec(document, spec).dom;
    this.drawAtom(dom, text, false);
    if (mayNeedShaping(text)) {
      this.met.shaped++;
      this.atomTexts.set(dom, text);
      this.waitingAtoms.push(dom);
    }
    return { dom };
  }

  private drawAtom(atom: Element, text: string, isOnPage: boolean): void {
    const runs = isOnPage ? [{ to: text.length, font: this.shaper.fontOf(getComputedStyle(atom)) }] : [];
    const pieces = this.piecesOf(text, isOnPage ? this.shaper.wordsIn(text) : [], runs);
    pieces.add(0, text.length, []);
    atom.replaceChildren(...pieces.toDom());
    this.requestNew();
  }

  private requestNew(): void {
    this.pictures.requestNew();
    this.shaper.installFonts();
  }

  private ofBlock(block: Node): Node {
    if (block.isLeaf) return block;
    const { path, met } = this;
    const known = this.made.get(block);
    if (known?.place === null) return known.node;
    path.push(block);
    try {
      if (known?.place === placeOf(path)) {
        met.shaped++;
        return known.node;
      }
      const { shaped, unknown } = met;
      const node = block.isTextblock
        ? this.ofText(withColoredLinks(block))
        : this.withShapedTitle(this.ofChildren(block));
      if (met.unknown === unknown) this.made.set(block, { node, place: met.shaped === shaped ? null : placeOf(path) });
      return node;
    } finally {
      path.pop();
    }
  }

  private ofChildren(parent: Node): Node {
    const children = parent.children.map((child) => this.ofBlock(child));
    return children.every((child, index) => child === parent.child(index))
      ? parent
      : parent.copy(Fragment.fromArray(children));
  }

  /** The style sheet draws a box's title from an attribute. */
  private withShapedTitle(block: Node): Node {
    const { html } = block.attrs as Partial<ElementAttrs>;
    const title = html?.["data-info"];
    if (!title || !isMarkdownElement("box", block) || !mayNeedShaping(title)) return block;
    const attrs = { ...block.attrs, html: { ...html, "data-shaped-info": labelText(this.host, title, true) } };
    return block.type.create(attrs, block.content, block.marks);
  }

  private ofText(block: Node): Node {
    // A formula's view typesets the text that it is given.
    if (!block.children.some(({ text }) => text && this.mayNeedSubstitution.test(text)) || isFormulaBlock(block))
      return block;
    // A spacer in long code counts as one character here.
    const whole = block.children.map(({ text }) => text ?? "\ufffc").join("");
    const words = mayNeedShaping(whole) ? this.shaper.wordsIn(whole) : [];
    const { runs, unknown } = words.length ? this.fontsOf(block) : { runs: [], unknown: [] };
    this.met.shaped += Math.sign(words.length);
    this.met.unknown += unknown.length;
    const pieces = unknown.length
      ? new TextPieces(whole, unknown, this.pictures, this.marksCjk)
      : this.piecesOf(whole, words, runs);
    let at = 0;
    for (const child of block.children) {
      if (child.text) pieces.add(at, at + child.nodeSize, child.marks);
      else pieces.nodes.push(child);
      at += child.text?.length ?? 1;
    }
    const content = Fragment.fromArray(pieces.nodes);
    return content.eq(block.content) ? block : block.copy(content);
  }

  private piecesOf(text: string, words: FoundWord[], runs: FontRun[]): TextPieces {
    const parts = words.length ? this.shaper.shape(words, runs) : [];
    const drawn = composeAccents(withStandIns(text, parts));
    return new TextPieces(drawn, spansFor(text, parts), this.pictures, this.marksCjk);
  }

  /** The fonts of a block's text, and a span for each piece whose font the page has yet to tell. */
  private fontsOf(block: Node): { runs: FontRun[]; unknown: Span[] } {
    const [runs, unknown, place]: [FontRun[], Span[], string] = [[], [], placeOf(this.path)];
    let to = 0;
    for (const { text, marks } of block.children) {
      const from = to;
      to += text?.length ?? 1;
      if (!text) continue;
      const font = this.placeFonts.fontAt(place, marks);
      if (typeof font !== "number") runs.push({ to, font });
      else unknown.push({ from, to, attributes: { class: "markup-unshaped", "data-place": String(font) } });
    }
    return { runs, unknown };
  }
}
