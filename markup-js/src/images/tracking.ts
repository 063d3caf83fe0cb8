import type { Node } from "prosemirror-model";
import { difference } from "../document/edit";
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
  update(before: Node, after: Node): { added: string[]; deleted: string[] } {
    const changed = difference(before, after);
    if (!changed) return { added: [], deleted: [] };
    return {
      added: this.count(relativeSources(after, changed.from, changed.toAfter), 1),
      deleted: this.count(relativeSources(before, changed.from, changed.toBefore), -1),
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
