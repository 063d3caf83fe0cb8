import { type MarkSpec, type NodeSpec, Schema } from "prosemirror-model";
import { type Attribute, withAttributes } from "./attributes";

/**
 * Every node of the document format, which docs/format.md describes. Features declare their specs, and the editing
 * primitives know them by these names. ProseMirror fills a gap with the first node that fits, so the order matters.
 */
const NODE_NAMES = [
  "doc",
  "paragraph",
  "heading",
  "code_block",
  "blockquote",
  "bullet_list",
  "ordered_list",
  "list_item",
  "horizontal_rule",
  "table",
  "table_row",
  "table_cell",
  "table_header",
  "text",
  "image",
  "hard_break",
  "inline_atom",
  "block_atom",
  "container",
  "region",
] as const;

/** Every mark, in the order in which they nest in saved HTML: outermost first. */
const MARK_NAMES = [
  "link",
  "extension",
  "font_family",
  "font_size",
  "font_weight",
  "highlight",
  "color",
  "kbd",
  "em",
  "s",
  "u",
  "sub",
  "sup",
  "strong",
  "code",
] as const;

type NodeName = (typeof NODE_NAMES)[number];
type MarkName = (typeof MARK_NAMES)[number];

/**
 * What a feature adds to the schema. A spec's `toDOM` is both drawn and saved, unless it also has `toSaved`. Clear
 * Formatting removes the marks whose spec has `isFormatting`.
 */
export interface SchemaPart {
  nodes?: Partial<Record<NodeName, NodeSpec>>;
  marks?: Partial<Record<MarkName, MarkSpec>>;
  /** Attributes for the nodes of other features, by name. */
  attributes?: Record<string, Attribute & { nodes: readonly NodeName[] }>;
}

const BASE: SchemaPart = {
  nodes: {
    doc: {
      content: "(block | region)+",
      attrs: {
        // Whether it was set from Markdown, whose footnotes keep their labels.
        isMarkdown: { default: false },
        // The document's own font and colours.
        layout: { default: null },
        // The elements of the host's that are no part of the text.
        metadata: { default: [] },
        // Which Markdown Java saves it over: see features/source.ts.
        revision: { default: 0 },
      },
    },
    // ProseMirror quotes nodes in its errors, and errors are logged.
    text: { group: "inline", toDebugString: () => "text" },
  },
};

// These are set once, when the page starts. Use them in functions only: they are undefined while modules load.
export let schema: Schema<NodeName, MarkName>;
export let nodes: typeof schema.nodes;
export let marks: typeof schema.marks;

function runWhenReady<Name extends string, Spec>(
  names: readonly Name[],
  tables: (Partial<Record<Name, Spec>> | undefined)[],
  extend: (spec: Spec, name: Name) => Spec = (spec) => spec,
): Record<Name, Spec> {
  const entries = names.map((name) => {
    const [spec, another] = tables.flatMap((table): Spec | [] => table?.[name] ?? []);
    if (!spec || another) throw new Error(`Exactly one feature must declare "${name}"`);
    return [name, extend(spec, name)];
  });
  return Object.fromEntries(entries) as Record<Name, Spec>;
}

/** Builds the page's one schema, which decides what a document may hold. */
export function defineSchema(parts: readonly SchemaPart[]): void {
  const attributes = parts.flatMap((part) => Object.entries(part.attributes ?? {}));
  const attributesOf = (name: NodeName): typeof attributes =>
    attributes.filter(([, each]) => each.nodes.includes(name));
  schema = new Schema({
    nodes: runWhenReady(
      NODE_NAMES,
      [BASE, ...parts].map((part) => part.nodes),
      (spec, name) => withAttributes(spec, attributesOf(name)),
    ),
    marks: runWhenReady(
      MARK_NAMES,
      parts.map((part) => part.marks),
    ),
  });
  ({ nodes, marks } = schema);
}
