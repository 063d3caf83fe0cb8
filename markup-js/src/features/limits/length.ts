import { isHistoryTransaction } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { difference } from "../../document/difference";
import { isLocked } from "../../document/regions";
import { nodes } from "../../document/schema";
import { isByHost } from "../../document/transactions";
import type { Host } from "../../host/messages";

const lengths = new WeakMap<Node, number>();

/** In code points, with the text of atoms, and without line ends and locked regions. */
function lengthOf(node: Node): number {
  let length = lengths.get(node);
  if (length === undefined) {
    const hasText = node.isTextblock || node.isLeaf;
    length = hasText
      ? node.textContent.replace(/[\n\udc00-\udfff]/g, "").length
      : isLocked(node)
        ? 0
        : node.children.reduce((sum, child) => sum + lengthOf(child), 0);
    lengths.set(node, length);
  }
  return length;
}

let last: Node | undefined;

/** From the last document that was measured, so as not to add up all the blocks at each key. */
function lengthOfDocument(doc: Node): number {
  if (last && !lengths.has(doc)) {
    const { removed, added } = difference(last, doc);
    const sum = (blocks: Node[]): number => blocks.reduce((all, block) => all + lengthOf(block), 0);
    lengths.set(doc, lengthOf(last) + sum(added) - sum(removed));
  }
  return lengthOf((last = doc));
}

/** Refuses a whole edit, as a trimmed paste would lose its end unnoticed. */
export function maxLength(host: Host): Plugin {
  return new Plugin({
    filterTransaction(tr) {
      const max = host.settings.maxLength;
      if (typeof max !== "number" || !tr.docChanged || isByHost(tr) || isHistoryTransaction(tr)) return true;
      const fits = Math.max(max, lengthOfDocument(tr.before)) >= lengthOfDocument(tr.doc);
      if (!fits) host.post({ type: "maxLengthReached" });
      return fits;
    },
  });
}

/** Whether there is only white space and empty blocks, outside locked regions. */
export function isEmpty(node: Node): boolean {
  if (node.isText) return !node.text?.trim();
  if (node.isLeaf) return node.type === nodes.hard_break;
  return isLocked(node) || (node.type !== nodes.table && node.children.every(isEmpty));
}
