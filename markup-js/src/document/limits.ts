import { Fragment, type Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { isPlainTyping } from "./edit";
import { isLeafBlock, nodes } from "./schema";
import { toHtml } from "./serialize";

/** Java's limits for loading. Editing stays within them too, or a saved document might not open again. */
export interface Limits {
  characters: number;
  blocks: number;
  elements: number;
  nesting: number;
  cells: number;
  columns: number;
}

const measured = new WeakMap<Node, Limits>();

function gridSize(table: Node): number {
  let cells = 0;
  table.forEach((row) => row.forEach((cell) => (cells += cell.attrs.colspan * cell.attrs.rowspan)));
  return cells;
}

function measure(node: Node): Limits {
  let size = measured.get(node);
  if (size) return size;
  if (isLeafBlock(node)) {
    const html = toHtml(Fragment.from(node));
    size = {
      characters: html.length,
      blocks: 1,
      elements: html.match(/<[^/]/g)?.length ?? 0,
      nesting: 0,
      cells: 0,
      columns: 0,
    };
  } else {
    size = {
      characters: toHtml(Fragment.from(node.type === nodes.doc ? null : node.copy())).length,
      blocks: 0,
      // HTML parsers add a body to each table, and a root, head and body to the document.
      elements: node.type === nodes.doc ? 4 : node.type === nodes.table ? 2 : 1,
      nesting: 0,
      cells: node.type === nodes.table ? gridSize(node) : 0,
      columns:
        node.type === nodes.table_row
          ? node.children.reduce((sum, cell) => sum + (cell.attrs.colspan as number), 0)
          : 0,
    };
    for (const child of node.children) {
      const inner = measure(child);
      size.characters += inner.characters;
      size.blocks += inner.blocks;
      size.elements += inner.elements;
      size.nesting = Math.max(size.nesting, inner.nesting + (isLeafBlock(child) ? 0 : 1));
      size.cells = Math.max(size.cells, inner.cells);
      size.columns = Math.max(size.columns, inner.columns);
    }
  }
  measured.set(node, size);
  return size;
}

/** Names the limit that the transaction would break, if any. Typing is not measured; the limits leave room for it. */
export function brokenLimit(tr: Transaction, limits: Limits): keyof Limits | null {
  if (!tr.docChanged || isPlainTyping(tr)) return null;
  const size = measure(tr.doc);
  const names = ["characters", "blocks", "elements", "nesting", "cells", "columns"] as const;
  return names.find((name) => size[name] > limits[name] && size[name] > measure(tr.before)[name]) ?? null;
}
