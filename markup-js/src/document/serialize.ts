import {
  type Attrs,
  type DOMOutputSpec,
  type Fragment,
  Mark,
  type MarkType,
  type Node,
  type NodeType,
} from "prosemirror-model";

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
  const made = tags(part instanceof Mark ? part.type.spec.toDOM?.(part, true) : part.type.spec.toDOM?.(part));
  lastTags.set(part.type, { attrs: part.attrs, tags: made });
  return made;
}

function writeNode(node: Node): string {
  if (node.text) return /[&<>\u00a0]/.test(node.text) ? escape(node.text, /[&<>\u00a0]/g) : node.text;
  const [open, close] = tagsOf(node);
  return open + toHtml(node.content) + close;
}

/** Writes HTML without a DOM, which is faster and cannot start an image request. */
export function toHtml(content: Fragment): string {
  let html = "";
  let open = Mark.none;
  const switchTo = (marks: readonly Mark[]): void => {
    let kept = 0;
    while (kept < marks.length && open[kept]?.eq(marks[kept] as Mark)) kept++;
    for (let i = open.length - 1; i >= kept; i--) html += tagsOf(open[i] as Mark)[1];
    for (let i = kept; i < marks.length; i++) html += tagsOf(marks[i] as Mark)[0];
    open = marks;
  };
  for (const node of content.content) {
    if (node.marks !== open) switchTo(node.marks);
    html += writeNode(node);
  }
  switchTo(Mark.none);
  return html;
}
