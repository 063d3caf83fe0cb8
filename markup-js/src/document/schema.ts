import { type MarkSpec, type NodeSpec, Schema } from "prosemirror-model";
import { tableNodes } from "prosemirror-tables";
import { coloredCell, styleMark, styleValue } from "../features/text-styles/specs";
import { type Attribute, captured, wholeNumber, withAttributes } from "./attributes";
import { type BuiltIn, keyMark, markedAs } from "./built-in";
import { extensionMark, extensionNodes, MARKER } from "./elements";

export type TableBorder = "cell" | "header" | "outer" | "none";

export interface ImageAttrs {
  src: string;
  alt: string | null;
  title: string | null;
  width: number | null;
  height: number | null;
}

export interface LinkAttrs {
  href: string;
  title: string | null;
}

const optional = { default: null };

function prefixed(prefix: string, value: unknown): string | null {
  return typeof value === "string" ? prefix + value : null;
}

const tables = tableNodes({
  tableGroup: "block",
  cellContent: "block+",
  cellAttributes: { background: { default: null, getFromDOM: (cell) => styleValue(cell, "background-color") } },
});

const nodeSpecs = {
  doc: { content: "(block | region)+" },
  paragraph: {
    group: "block",
    content: "inline*",
    parseDOM: [{ tag: "p, summary" }],
    toDOM: () => ["p", {}, 0],
  },
  heading: {
    group: "block",
    content: "inline*",
    defining: true,
    attrs: { level: { default: 1 }, id: optional },
    parseDOM: [1, 2, 3, 4, 5, 6].map((level) => ({
      tag: `h${level}`,
      getAttrs: (element) => ({ level, id: element.getAttribute("id") }),
    })),
    toDOM: (node) => [`h${node.attrs.level}`, { id: node.attrs.id as string | null }, 0],
  },
  code_block: {
    group: "block",
    content: "text*",
    marks: "",
    code: true,
    defining: true,
    createGapCursor: true,
    // `kind` makes it source, a formula or front matter. `info` follows the language on a Markdown fence.
    attrs: { language: optional, kind: optional, info: optional },
    parseDOM: [
      {
        tag: "pre",
        preserveWhitespace: "full",
        getAttrs: (pre) => ({
          language: captured(/^language-(\S+)$/, pre.firstElementChild?.className ?? null),
          kind: captured(/^md:(source|formula|front-matter)$/, pre.getAttribute(MARKER)),
          info: pre.firstElementChild?.getAttribute("data-markupfx-info") ?? null,
        }),
      },
    ],
    toDOM: ({ attrs }) => [
      "pre",
      attrs.kind ? markedAs(attrs.kind as BuiltIn) : {},
      ["code", { class: prefixed("language-", attrs.language), "data-markupfx-info": attrs.info as string | null }, 0],
    ],
  },
  blockquote: {
    group: "block",
    content: "block+",
    defining: true,
    parseDOM: [{ tag: "blockquote" }],
    toDOM: () => ["blockquote", 0],
  },
  bullet_list: { group: "block", content: "list_item+", parseDOM: [{ tag: "ul" }], toDOM: () => ["ul", 0] },
  ordered_list: {
    group: "block",
    content: "list_item+",
    attrs: { start: { default: 1 } },
    parseDOM: [{ tag: "ol", getAttrs: (list) => ({ start: wholeNumber(list.getAttribute("start")) ?? 1 }) }],
    toDOM: (node) => ["ol", { start: node.attrs.start === 1 ? null : (node.attrs.start as number) }, 0],
  },
  list_item: {
    content: "block+",
    defining: true,
    // null for an ordinary item, true or false for a task.
    attrs: { checked: optional },
    parseDOM: [
      {
        tag: "li",
        getAttrs: (item) => ({ checked: item.hasAttribute("data-checked") ? item.dataset.checked === "true" : null }),
      },
    ],
    toDOM: (node) => ["li", { "data-checked": node.attrs.checked as boolean | null }, 0],
  },
  horizontal_rule: { group: "block", parseDOM: [{ tag: "hr" }], toDOM: () => ["hr"] },
  table: {
    ...tables.table,
    attrs: { border: optional },
    parseDOM: [
      {
        tag: "table",
        getAttrs: (table) => ({ border: captured(/^bordered-table-(cell|header|outer|none)$/, table.className) }),
      },
    ],
    toDOM: (node) => ["table", { class: prefixed("bordered-table-", node.attrs.border) }, 0],
  },
  table_row: tables.table_row,
  table_cell: coloredCell(tables.table_cell),
  table_header: coloredCell(tables.table_header),
  // ProseMirror quotes nodes in its errors, and errors are logged.
  text: { group: "inline", toDebugString: () => "text" },
  image: {
    group: "inline",
    inline: true,
    attrs: { src: {}, alt: optional, title: optional, width: optional, height: optional },
    parseDOM: [
      {
        tag: "img[src]",
        getAttrs: (image) => ({
          src: image.getAttribute("src"),
          alt: image.getAttribute("alt"),
          title: image.getAttribute("title"),
          width: wholeNumber(image.getAttribute("width")),
          height: wholeNumber(image.getAttribute("height")),
        }),
      },
    ],
    toDOM: (node) => ["img", node.attrs],
  },
  hard_break: {
    group: "inline",
    inline: true,
    selectable: false,
    linebreakReplacement: true,
    leafText: () => "\n",
    parseDOM: [{ tag: "br" }],
    toDOM: () => ["br"],
  },
  ...extensionNodes,
} satisfies Record<string, NodeSpec>;

function simpleMark(tag: string, ...aliases: string[]): MarkSpec {
  return { parseDOM: [tag, ...aliases].map((name) => ({ tag: name })), toDOM: () => [tag, 0] };
}

// The order is the nesting order in HTML, outermost first.
const markSpecs = {
  link: {
    attrs: { href: {}, title: optional },
    inclusive: false,
    parseDOM: [{ tag: "a[href]", getAttrs: (a) => ({ href: a.getAttribute("href"), title: a.getAttribute("title") }) }],
    toDOM: (mark) => ["a", mark.attrs, 0],
  },
  extension: extensionMark,
  font_family: styleMark("font-family"),
  font_size: styleMark("font-size"),
  font_weight: styleMark("font-weight"),
  highlight: styleMark("background-color"),
  color: styleMark("color"),
  kbd: keyMark,
  em: simpleMark("em", "i"),
  s: simpleMark("s", "del", "strike"),
  u: simpleMark("u"),
  sub: simpleMark("sub"),
  sup: simpleMark("sup"),
  strong: simpleMark("strong", "b"),
  code: { ...simpleMark("code"), code: true },
} satisfies Record<string, MarkSpec>;

export let schema: Schema<keyof typeof nodeSpecs, keyof typeof markSpecs>;
export let nodes: typeof schema.nodes;
export let marks: typeof schema.marks;

export interface SchemaPart {
  /** What it adds to nodes of other features, by the attributes' names. */
  attributes?: Record<string, Attribute>;
}

/** Builds the page's one schema. Nothing may read `schema`, `nodes` or `marks` before this has run. */
export function defineSchema(parts: readonly SchemaPart[]): void {
  const attributes = parts.flatMap((part) => Object.entries(part.attributes ?? {}));
  const extended = Object.entries(nodeSpecs).map(([name, spec]): [string, NodeSpec] => [
    name,
    withAttributes(
      spec,
      attributes.filter(([, attribute]) => attribute.nodes.includes(name)),
    ),
  ]);
  schema = new Schema<string, string>({ nodes: Object.fromEntries(extended), marks: markSpecs }) as typeof schema;
  ({ nodes, marks } = schema);
}
