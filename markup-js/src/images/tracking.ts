import type { Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { type ImageAttrs, nodes } from "../document/schema";
import { isRelative } from "./sources";

function relativeSources(doc: Node, from: number, to: number): string[] {
  const sources: string[] = [];
  if (from === to) return sources;
  doc.nodesBetween(from, to, (node) => {
    const { src } = node.attrs as ImageAttrs;
    if (node.type === nodes.image && isRelative(src)) sources.push(src);
  });
  return sources;
}

/** Counts the uses of each local image, looking only at the part of the document that changed. */
export class LocalImages {
  private readonly uses = new Map<string, number>();

  constructor(doc: Node) {
    this.count(relativeSources(doc, 0, doc.content.size), 1);
  }

  get sources(): string[] {
    return [...this.uses.keys()];
  }

  /** Gives the sources that gained their first use, and those that lost their last. */
  update(transactions: readonly Transaction[]): { added: string[]; deleted: string[] } {
    const changes = transactions.flatMap((tr) => {
      const range = tr.changedRange();
      if (!range) return [];
      const oldEnd = range.to - (tr.doc.content.size - tr.before.content.size);
      return {
        came: relativeSources(tr.doc, range.from, range.to),
        went: relativeSources(tr.before, range.from, oldEnd),
      };
    });
    return {
      added: this.count(
        changes.flatMap(({ came }) => came),
        1,
      ),
      deleted: this.count(
        changes.flatMap(({ went }) => went),
        -1,
      ),
    };
  }

  private count(sources: string[], step: 1 | -1): string[] {
    return sources.filter((src) => {
      const before = this.uses.get(src) ?? 0;
      if (before + step === 0) this.uses.delete(src);
      else this.uses.set(src, before + step);
      return before === 0 || before + step === 0;
    });
  }
}
