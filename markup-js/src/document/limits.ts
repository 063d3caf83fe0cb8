import { Fragment, type Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { Limits } from "../host/records";
import { difference, type Difference, isLargerThan } from "./difference";
import { isLeafBlock } from "./nodes";
import { nodes } from "./schema";
import { toHtml } from "./serialize";
import { isPlainTyping } from "./transactions";

const SUMS = ["characters", "blocks", "elements"] as const;
const PEAKS = ["nesting", "cells", "columns"] as const;

/** Java's HTML parser also counts the document itself, and its html, head and body elements. */
const ELEMENTS_OF_A_PAGE = 4;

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
      // HTML parsers add a body to each table.
      elements: node.type === nodes.doc ? ELEMENTS_OF_A_PAGE : node.type === nodes.table ? 2 : 1,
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

/** What adds up over a document. */
export type Totals = Pick<Limits, "characters" | "blocks" | "elements">;

const totals = new WeakMap<Node, Totals>();

/** The parser has counted them anyway, and measuring a long document would hold up its first edit for a second. */
export function cacheTotals(doc: Node, counted: Totals): void {
  totals.set(doc, { ...counted, elements: counted.elements + ELEMENTS_OF_A_PAGE });
}

/** Names the limit that a transaction would break, if any. Typing is not measured; the limits leave room for it. */
export class LimitGuard {
  private last: Node | undefined;

  constructor(private readonly limits: () => Limits) {}

  brokenBy(tr: Transaction): keyof Limits | null {
    if (totals.has(tr.before)) this.last = tr.before;
    if (!tr.docChanged || isPlainTyping(tr)) return null;
    const changed = difference(tr.before, tr.doc);
    const [before, after, limits] = [this.totalsOf(tr.before), this.totalsOf(tr.doc, changed), this.limits()];
    const sum = SUMS.find((name) => after[name] > limits[name] && after[name] > before[name]);
    if (sum) return sum;
    const { added, ancestors } = changed;
    const isOver = (name: (typeof PEAKS)[number]): boolean =>
      added.some(
        (node) =>
          measure(node)[name] + (name === "nesting" && !isLeafBlock(node) ? ancestors.length + 1 : 0) > limits[name],
      ) ||
      (name === "cells" && ancestors.some((node) => node.type === nodes.table && gridSize(node) > limits.cells));
    return PEAKS.find((name) => isOver(name) && measure(tr.doc)[name] > measure(tr.before)[name]) ?? null;
  }

  /** `sinceLast` is the difference from the document that was asked for before, if the caller has it. */
  private totalsOf(doc: Node, sinceLast?: Difference): Totals {
    const known = this.last && totals.get(this.last);
    let found = totals.get(doc);
    if (!found && this.last && known) {
      const changed = sinceLast ?? difference(this.last, doc);
      const sumOf = (blocks: Node[], name: keyof Totals): number =>
        blocks.reduce((sum, block) => sum + measure(block)[name], 0);
      const now = (name: keyof Totals): number =>
        known[name] + sumOf(changed.added, name) - sumOf(changed.removed, name);
      if (!isLargerThan(changed, doc))
        found = { characters: now("characters"), blocks: now("blocks"), elements: now("elements") };
    }
    totals.set((this.last = doc), (found ??= measure(doc)));
    return found;
  }
}
