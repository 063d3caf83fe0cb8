import { type Attrs, DOMParser as SchemaParser, Fragment, Mark, type Node, type NodeType } from "prosemirror-model";
import { marks, nodes, schema } from "./schema";

type Meaning = Mark | { type: NodeType; attrs: Attrs | null };

const { rules } = SchemaParser.fromSchema(schema);
const TAG = /<pre><code[^>]*>|<\/code><\/pre>|<[^>]*>/g;
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&nbsp;": "\u00a0" };

/** Asks the schema's parse rules what an opening tag stands for. A template's content neither runs nor loads. */
function meaningOf(tag: string): Meaning {
  const template = document.createElement("template");
  template.innerHTML = tag;
  const element = template.content.firstElementChild as HTMLElement | null;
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
  for (const { 0: tag, index } of html.matchAll(TAG)) {
    if (index > end) {
      const text = html.slice(end, index);
      content.push(
        schema.text(text.includes("&") ? text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : text, active),
      );
    }
    end = index + tag.length;
    if (tag[1] === "/") {
      const parent = outerMarks.length ? undefined : parents.pop();
      active = outerMarks.pop() ?? Mark.none;
      parent?.siblings.push(parent.type.createChecked(parent.attrs, Fragment.fromArray(content)));
      content = parent?.siblings ?? content;
      continue;
    }
    let meaning = meanings.get(tag);
    if (!meaning) meanings.set(tag, (meaning = meaningOf(tag)));
    if (meaning instanceof Mark) {
      outerMarks.push(active);
      active = meaning.addToSet(active);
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
