import type { Node, NodeSpec } from "prosemirror-model";
import { tableNodes } from "prosemirror-tables";

const BORDERS = ["cell", "header", "outer", "none"] as const;

export type TableBorder = (typeof BORDERS)[number];

/** A table that names no border has one around each cell. */
export function borderOf(table: Node): TableBorder {
  return (table.attrs.border as TableBorder | null) ?? "cell";
}

export function borderClass(border: TableBorder): string {
  return `bordered-table-${border}`;
}

const library = tableNodes({ tableGroup: "block", cellContent: "block+", cellAttributes: {} });

export const tableSpecs = {
  ...library,
  table_row: { ...library.table_row, toDOM: () => ["tr", {}, 0] },
  table: {
    ...library.table,
    attrs: { border: { default: null } },
    parseDOM: [
      {
        tag: "table",
        getAttrs: ({ className }) => ({ border: BORDERS.find((each) => borderClass(each) === className) ?? null }),
      },
    ],
    toDOM: (node) => ["table", { class: node.attrs.border === null ? null : borderClass(borderOf(node)) }, 0],
  },
} satisfies Record<string, NodeSpec>;
