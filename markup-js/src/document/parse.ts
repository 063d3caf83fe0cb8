import { type Attrs, DOMParser as SchemaParser, Fragment, Mark, type Node } from "prosemirror-model";
import { ATOM_MARKER, type ElementAttrs, elementAttrsOf, MARKER } from "./elements";
import { cacheTotals, type Totals } from "./limits";
import { PAGE_CLASS } from "./layout";
import { isLeafBlock } from "./nodes";
import { marks, nodes, schema } from "./schema";

/** What an opening tag means. A node is a template: all nodes with that tag share its type and attributes. */
type ParsedTag = Mark | Node;

/** A cached set of marks: a text node that has them, and the sets with one more mark. Text nodes share these arrays. */
interface MarkSet {
  sample: Node & { withText(text: string): Node };
  with: Map<Mark, MarkSet>;
}

function markSetOf(set: readonly Mark[]): MarkSet {
  return { sample: schema.text(" ", set) as MarkSet["sample"], with: new Map() };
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
function parseTag(tag: string, inText: boolean): ParsedTag {
  const element = elementOf(tag);
  if (element?.hasAttribute(ATOM_MARKER))
    return (inText ? nodes.inline_atom : nodes.block_atom).create(elementAttrsOf(element));
  if (element?.hasAttribute(MARKER) && !element.matches('pre, br, [data-markupfx="md:kbd"]')) {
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
  private readonly parsedTags = new Map<string, ParsedTag>();
  private readonly parents: { template: Node; siblings: Node[]; isLine: boolean }[] = [];
  private readonly outerFormats: MarkSet[] = [];
  private content: Node[] = [];
  private formats = markSetOf(Mark.none);
  private atom: Node | undefined;
  private readonly metadata: ElementAttrs[] = [];
  private layout: string | null = null;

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

  finish(isMarkdown = false): Node {
    if (this.parents.length) throw new RangeError(NOT_THE_FORMAT);
    const attrs = { isMarkdown, layout: this.layout, metadata: this.metadata };
    if (!this.content.length) return nodes.doc.create(attrs, nodes.paragraph.create());
    const doc = nodes.doc.createChecked(attrs, this.content);
    cacheTotals(doc, this.totals);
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
    else if (this.content.length || this.parents.length || !this.takeFrame(tag)) this.open(tag);
  }

  /** Reads what stands around the document's blocks. The page's end tag closes nothing. */
  private takeFrame(tag: string): boolean {
    if (tag.startsWith("<meta ")) this.metadata.push(parseElement(tag));
    else if (tag.startsWith(`<div class="${PAGE_CLASS}" style=`)) this.layout = parseElement(tag).html.style ?? null;
    else return false;
    return true;
  }

  private close(): void {
    const parent = this.outerFormats.length ? undefined : this.parents.pop();
    this.formats = this.outerFormats.pop() ?? this.formats;
    if (!parent) return;
    // The last break of a line only holds it open in a browser.
    if (parent.isLine && this.content.at(-1)?.type === nodes.hard_break) this.content.pop();
    // An array that was pushed to has spare capacity; the copy saves that memory.
    const node = this.content.length
      ? parent.template.copy(Fragment.fromArray(this.content.slice()))
      : parent.template.type.create(parent.template.attrs);
    if (!node.type.validContent(node.content)) throw new RangeError(`Invalid content for node ${node.type.name}`);
    this.content = parent.siblings;
    this.add(node);
  }

  private open(tag: string): void {
    let parsed = this.parsedTags.get(tag);
    if (!parsed) this.parsedTags.set(tag, (parsed = parseTag(tag, this.parents.at(-1)?.template.isTextblock ?? false)));
    this.totals.elements += parsed.type === nodes.table || parsed.type === nodes.code_block ? 2 : 1;
    if (parsed instanceof Mark) {
      const outer = this.formats;
      this.outerFormats.push(outer);
      this.formats = outer.with.get(parsed) ?? markSetOf(parsed.addToSet(outer.sample.marks));
      outer.with.set(parsed, this.formats);
    } else if (parsed.type.spec.attrs?.text && parsed.attrs.tag !== "hr") {
      this.atom = parsed;
    } else if (parsed.type.isLeaf) {
      this.add(parsed.type.create(parsed.attrs, null, this.formats.sample.marks));
    } else {
      this.parents.push({
        template: parsed,
        siblings: this.content,
        isLine: parsed.isTextblock && tag.startsWith("<div"),
      });
      this.content = [];
    }
  }
}

export function parseHtml(html: string): Node {
  return new HtmlReader().read(html).finish();
}
