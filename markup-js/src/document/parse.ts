import { type Attrs, DOMParser as SchemaParser, Fragment, Mark, type Node, type NodeType } from "prosemirror-model";
import { ATOM_MARKER, type ElementAttrs, elementAttrsOf, MARKER } from "../extensions/specs";
import { marks, nodes, schema } from "./schema";

type Meaning = Mark | { type: NodeType; attrs: Attrs | null };

const { rules } = SchemaParser.fromSchema(schema);
const TAG = /<pre[^>]*><code[^>]*>|<\/code><\/pre>|<[^>]*>/g;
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
    return { type: inText ? nodes.inline_atom : nodes.block_atom, attrs: elementAttrsOf(element) };
  if (element?.hasAttribute(MARKER) && !element.matches('pre, [data-markupfx="md:kbd"]')) {
    const type = element.getAttribute(MARKER) === "region" ? nodes.region : nodes.container;
    return inText ? marks.extension.create(elementAttrsOf(element)) : { type, attrs: elementAttrsOf(element) };
  }
  for (const rule of rules) {
    if (!("tag" in rule) || !rule.tag || !element?.matches(rule.tag)) continue;
    const attrs = (rule.getAttrs?.(element) as Attrs | undefined) ?? null;
    return rule.mark ? marks[rule.mark as "link"].create(attrs) : { type: nodes[rule.node as "doc"], attrs };
  }
  throw new RangeError(`The document format has no element ${element?.localName}`);
}

/**
 * Reads HTML in the exact form that `toHtml` and the Java cleaner write: every tag closed, tables full, and every space
 * content. That needs no DOM, and takes a fraction of the time of ProseMirror's parser. The schema checks each node.
 */
export function parseHtml(html: string): Node {
  const meanings = new Map<string, Meaning>();
  const parents: { type: NodeType; attrs: Attrs | null; siblings: Node[] }[] = [];
  const outerMarks: (readonly Mark[])[] = [];
  let [content, active, end] = [[] as Node[], Mark.none, 0];
  let atom: { type: NodeType; attrs: Attrs | null } | undefined;
  for (const { 0: tag, index } of html.matchAll(TAG)) {
    const source = html.slice(end, index);
    const text = source.includes("&") ? source.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : source;
    end = index + tag.length;
    if (atom) {
      content.push(atom.type.create({ ...atom.attrs, text }, null, active));
      atom = undefined;
      continue;
    }
    if (text) content.push(schema.text(text, active));
    if (tag[1] === "/") {
      const parent = outerMarks.length ? undefined : parents.pop();
      active = outerMarks.pop() ?? Mark.none;
      parent?.siblings.push(parent.type.createChecked(parent.attrs, Fragment.fromArray(content)));
      content = parent?.siblings ?? content;
      continue;
    }
    let meaning = meanings.get(tag);
    if (!meaning) meanings.set(tag, (meaning = meaningOf(tag, parents.at(-1)?.type.isTextblock ?? false)));
    if (meaning instanceof Mark) {
      outerMarks.push(active);
      active = meaning.addToSet(active);
    } else if (meaning.type.spec.attrs?.text && meaning.attrs?.tag !== "hr") {
      atom = meaning;
    } else if (meaning.type.isLeaf) {
      content.push(meaning.type.create(meaning.attrs, null, active));
    } else {
      parents.push({ type: meaning.type, attrs: meaning.attrs, siblings: content });
      content = [];
    }
  }
  if (parents.length || end < html.length) throw new RangeError("The HTML is not in the document format");
  return nodes.doc.createChecked(null, content.length ? content : nodes.paragraph.create());
}
