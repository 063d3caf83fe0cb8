import type { Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { regionAround, regionId } from "../../document/regions";
import { nodes } from "../../document/schema";
import { isRelative } from "./sources";
import type { ImageAttrs } from "./specs";

/** `regions` gets the id for each source that is in one. */
function relativeSources(doc: Node, from: number, to: number, regions = new Map<string, string>()): string[] {
  const sources: string[] = [];
  if (from === to) return sources;
  doc.nodesBetween(from, to, (node, pos) => {
    if (node.type !== nodes.image) return;
    const { src } = node.attrs as ImageAttrs;
    if (!isRelative(src)) return;
    sources.push(src);
    const region = regionAround(doc.resolve(pos));
    if (region) regions.set(src, regionId(region));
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
  update(transactions: readonly Transaction[]): {
    added: string[];
    deleted: string[];
    regions: Record<string, string>;
  } {
    const regions = new Map<string, string>();
    const changes = transactions.flatMap((tr) => {
      const range = tr.changedRange();
      if (!range) return [];
      const oldEnd = range.to - (tr.doc.content.size - tr.before.content.size);
      return {
        added: relativeSources(tr.doc, range.from, range.to, regions),
        removed: relativeSources(tr.before, range.from, oldEnd, regions),
      };
    });
    return {
      regions: Object.fromEntries(regions),
      added: this.count(
        changes.flatMap(({ added }) => added),
        1,
      ),
      deleted: this.count(
        changes.flatMap(({ removed }) => removed),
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
