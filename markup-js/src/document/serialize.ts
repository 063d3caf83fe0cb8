import {
  type Attrs,
  type DOMOutputSpec,
  type Fragment,
  Mark,
  type MarkType,
  type Node,
  type NodeType,
} from "prosemirror-model";
import { isMarkdownElement } from "./markdown-elements";
import { type ElementAttrs, extensionName } from "./elements";
import { captionOf, hasNoSpacing, NO_SPACING, PAGE_CLASS, withLayout, without } from "./layout";
import { isAnchor } from "./nodes";
import { marks, nodes } from "./schema";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00a0": "&nbsp;",
};

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? character);
}

/** The text before and after the content, for the array specs that the schema's `toDOM` functions give. */
function tags(spec: DOMOutputSpec | undefined): [open: string, close: string] {
  const [name, ...rest] = spec as readonly [string, ...unknown[]];
  let [attributes, inner, close] = ["", "", ""];
  for (const part of rest) {
    if (part === 0) {
      close = `</${name}>`;
    } else if (typeof part === "string") {
      [inner, close] = [escape(part, /[&<>\u00a0]/g), `</${name}>`];
    } else if (Array.isArray(part)) {
      [inner, close] = tags(part as [string]);
      close += `</${name}>`;
    } else {
      for (const [key, value] of Object.entries(part as Record<string, string | number | boolean | null>)) {
        if (value !== null) attributes += ` ${key}="${escape(String(value), /[&<>"\u00a0]/g)}"`;
      }
    }
  }
  return [`<${name}${attributes}>${inner}`, close];
}

/** The tags last made for each type. Most nodes and marks look like the one before. */
const lastTags = new Map<NodeType | MarkType, { attrs: Attrs; tags: [string, string] }>();

function tagsOf(part: Node | Mark): [open: string, close: string] {
  const last = lastTags.get(part.type);
  if (last && Object.keys(part.attrs).every((name) => last.attrs[name] === part.attrs[name])) return last.tags;
  const write = (part.type.spec.toSaved ?? part.type.spec.toDOM) as (part: Node | Mark) => DOMOutputSpec;
  const made = tags(write(part));
  lastTags.set(part.type, { attrs: part.attrs, tags: made });
  return made;
}

function writeParagraph(paragraph: Node, name: string, end = ""): string {
  return `<${name}${tagsOf(paragraph)[0].slice("<p".length)}${toHtml(paragraph.content)}${end}</${name}>`;
}

/** A single-spaced line needs no margins as a `div`, but a last break if it would have no height. */
function writeLine(line: Node): string {
  const last = line.lastChild;
  const needsBreak = !last || last.type === nodes.hard_break || isAnchor(last);
  return writeParagraph(withLayout(line, without(...Object.keys(NO_SPACING))), "div", needsBreak ? "<br>" : "");
}

function writeContent(node: Node): string {
  const { content, firstChild: first } = node;
  if (node.type !== nodes.container) return toHtml(content);
  const caption = captionOf(node);
  if (caption) return toHtml(content.cut(0, content.size - caption.nodeSize)) + writeParagraph(caption, "figcaption");
  const hasSummary = first?.type === nodes.paragraph && isMarkdownElement("details", node);
  return hasSummary ? writeParagraph(first, "summary") + toHtml(content.cut(first.nodeSize)) : toHtml(content);
}

function writeNode(node: Node): string {
  if (node.text) return /[&<>\u00a0]/.test(node.text) ? escape(node.text, /[&<>\u00a0]/g) : node.text;
  if (node.type === nodes.paragraph && hasNoSpacing(node)) return writeLine(node);
  const [open, close] = tagsOf(node);
  return open + writeContent(node) + close;
}

/** What stands before and after a document's blocks: the host's metadata, and the element with its own font and colours. */
export function frameOf({ attrs }: Node): [before: string, after: string] {
  const metadata = (attrs.metadata as ElementAttrs[]).map(({ tag, html }) => tags([tag, html])[0]).join("");
  const [open, close] = attrs.layout
    ? tags(["div", { class: PAGE_CLASS, style: attrs.layout as string }, 0])
    : ["", ""];
  return [metadata + open, close];
}

export function documentHtml(doc: Node): string {
  const [before, after] = frameOf(doc);
  return before + toHtml(doc.content) + after;
}

/** Extensions nest by name, whichever was applied first, and HTML has no link around an atom that is one. */
function savedMarks(node: Node): readonly Mark[] {
  const isLink = node.type === nodes.inline_atom && node.attrs.tag === "a";
  const present = isLink ? marks.link.removeFromSet(node.marks) : node.marks;
  const first = present.findIndex(({ type }) => type === marks.extension);
  if (present[first + 1]?.type !== marks.extension) return present;
  const own = present.filter(({ type }) => type === marks.extension);
  own.sort((a, b) => ((extensionName(a) ?? "") < (extensionName(b) ?? "") ? -1 : 1));
  return present.toSpliced(first, own.length, ...own);
}

/** Writes HTML without a DOM, which is faster and cannot start an image request. */
export function toHtml(content: Fragment): string {
  let html = "";
  let open = Mark.none;
  const switchTo = (wanted: readonly Mark[]): void => {
    let kept = 0;
    while (kept < wanted.length && open[kept]?.eq(wanted[kept] as Mark)) kept++;
    for (let i = open.length - 1; i >= kept; i--) html += tagsOf(open[i] as Mark)[1];
    for (let i = kept; i < wanted.length; i++) html += tagsOf(wanted[i] as Mark)[0];
    open = wanted;
  };
  for (const node of content.content) {
    if (node.marks !== open || node.type === nodes.inline_atom) switchTo(savedMarks(node));
    html += writeNode(node);
  }
  switchTo(Mark.none);
  return html;
}
