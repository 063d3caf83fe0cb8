import { type Attrs, DOMParser as SchemaParser, Fragment, Mark, type Node } from "prosemirror-model";
import { ATOM_MARKER, type ElementAttrs, elementAttrsOf, MARKER } from "./elements";
import { noteTotals, type Totals } from "./limits";
import { isLeafBlock } from "./nodes";
import { marks, nodes, schema } from "./schema";

/** A node stands for all that have its type and attributes, which then share those. */
type Meaning = Mark | Node;

/** A set of marks: a text that has it, and the sets with one mark more. Texts share these, too. */
interface Formats {
  sample: Node & { withText(text: string): Node };
  with: Map<Mark, Formats>;
}

function formatsOf(set: readonly Mark[]): Formats {
  return { sample: schema.text(" ", set) as Formats["sample"], with: new Map() };
}

const NOT_THE_FORMAT = "The HTML is not in the document format";
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&nbsp;": "\u00a0" };

/** A template's content neither runs nor loads. */
function elementOf(tag: string): HTMLElement | null {
  const template = document.createElement("template");
  template.innerHTML = tag;
  return template.content.firstElementChild as HTMLElement | null;
}

/** Reads the opening tag of an extension's element, or of a region. */
export function parseElement(tag: string): ElementAttrs {
  return elementAttrsOf(elementOf(tag) as HTMLElement);
}

/** Asks the schema's parse rules what an opening tag stands for. An extension's kind follows from where it stands. */
function meaningOf(tag: string, inText: boolean): Meaning {
  const element = elementOf(tag);
  if (element?.hasAttribute(ATOM_MARKER))
    return (inText ? nodes.inline_atom : nodes.block_atom).create(elementAttrsOf(element));
  if (element?.hasAttribute(MARKER) && !element.matches('pre, [data-markupfx="md:kbd"]')) {
    const type = element.getAttribute(MARKER) === "region" ? nodes.region : nodes.container;
    return inText ? marks.extension.create(elementAttrsOf(element)) : type.create(elementAttrsOf(element));
  }
  for (const rule of SchemaParser.fromSchema(schema).rules) {
    if (!("tag" in rule) || !rule.tag || !element?.matches(rule.tag)) continue;
    const attrs = (rule.getAttrs?.(element) as Attrs | undefined) ?? null;
    return rule.mark ? marks[rule.mark as "link"].create(attrs) : nodes[rule.node as "doc"].create(attrs);
  }
  throw new RangeError(`The document format has no element ${element?.localName}`);
}

/**
 * Reads HTML in the exact form that `toHtml` and the Java cleaner write: every tag closed, tables full, and every space
 * content. That needs no DOM, and takes a fraction of the time of ProseMirror's parser. The schema checks each node.
 */
export class HtmlReader {
  /** Where each block of the document ends in the HTML. */
  readonly blockEnds: number[] = [];
  private readonly totals: Totals = { characters: 0, blocks: 0, elements: 0 };
  private readonly meanings = new Map<string, Meaning>();
  private readonly parents: { like: Node; siblings: Node[] }[] = [];
  private readonly outerFormats: Formats[] = [];
  private content: Node[] = [];
  private formats = formatsOf(Mark.none);
  private atom: Node | undefined;

  /** A part ends with a tag, and not between those of `pre` and `code`. */
  read(part: string): this {
    let end = 0;
    for (let start = part.indexOf("<"); start >= 0; start = part.indexOf("<", end)) {
      const source = part.slice(end, start);
      const text = source.includes("&") ? source.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : source;
      end = part.indexOf(">", start) + 1;
      const opensCode = part.startsWith("<pre", start) && part.startsWith("<code", end);
      if (opensCode || part.startsWith("</code></pre>", start)) end = part.indexOf(">", end) + 1;
      if (end <= start) throw new RangeError(NOT_THE_FORMAT);
      this.take(text, part.slice(start, end));
      if (!this.parents.length && this.content.length > this.blockEnds.length)
        this.blockEnds.push(this.totals.characters + end);
    }
    if (end < part.length) throw new RangeError(NOT_THE_FORMAT);
    this.totals.characters += part.length;
    return this;
  }

  finish(): Node {
    if (this.parents.length) throw new RangeError(NOT_THE_FORMAT);
    if (!this.content.length) return nodes.doc.create(null, nodes.paragraph.create());
    const doc = nodes.doc.createChecked(null, this.content);
    noteTotals(doc, this.totals);
    return doc;
  }

  private add(node: Node): void {
    this.content.push(node);
    if (isLeafBlock(node)) this.totals.blocks++;
  }

  private take(text: string, tag: string): void {
    if (this.atom) {
      this.add(this.atom.type.create({ ...this.atom.attrs, text }, null, this.formats.sample.marks));
      this.atom = undefined;
      return;
    }
    if (text) this.content.push(this.formats.sample.withText(text));
    if (tag[1] === "/") this.close();
    else this.open(tag);
  }

  private close(): void {
    const parent = this.outerFormats.length ? undefined : this.parents.pop();
    this.formats = this.outerFormats.pop() ?? this.formats;
    if (!parent) return;
    // The copy has no room to spare, as an array that was pushed to has.
    const node = this.content.length
      ? parent.like.copy(Fragment.fromArray(this.content.slice()))
      : parent.like.type.create(parent.like.attrs);
    if (!node.type.validContent(node.content)) throw new RangeError(`Invalid content for node ${node.type.name}`);
    this.content = parent.siblings;
    this.add(node);
  }

  private open(tag: string): void {
    let meaning = this.meanings.get(tag);
    if (!meaning) this.meanings.set(tag, (meaning = meaningOf(tag, this.parents.at(-1)?.like.isTextblock ?? false)));
    this.totals.elements += meaning.type === nodes.table || meaning.type === nodes.code_block ? 2 : 1;
    if (meaning instanceof Mark) {
      const outer = this.formats;
      this.outerFormats.push(outer);
      this.formats = outer.with.get(meaning) ?? formatsOf(meaning.addToSet(outer.sample.marks));
      outer.with.set(meaning, this.formats);
    } else if (meaning.type.spec.attrs?.text && meaning.attrs.tag !== "hr") {
      this.atom = meaning;
    } else if (meaning.type.isLeaf) {
      this.add(meaning.type.create(meaning.attrs, null, this.formats.sample.marks));
    } else {
      this.parents.push({ like: meaning, siblings: this.content });
      this.content = [];
    }
  }
}

export function parseHtml(html: string): Node {
  return new HtmlReader().read(html).finish();
}
