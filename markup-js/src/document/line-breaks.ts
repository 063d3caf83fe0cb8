import { Plugin } from "prosemirror-state";
import { changedBy, eachTextblock } from "./edit";
import { isCode, nodes } from "./schema";

/**
 * Deleting or pasting across the edge of a code block can move newline characters into a paragraph, where HTML would
 * read them as spaces. This turns them into line breaks.
 */
export function lineBreakRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, _, state) {
      const changed = changedBy(transactions, state.doc);
      if (!changed) return null;
      const tr = state.tr;
      eachTextblock(state.doc, changed.from - 1, changed.to + 1, (block, pos) => {
        if (isCode(block)) return;
        block.forEach((child, offset) => {
          if (!child.text?.includes("\n")) return;
          for (const { index } of child.text.matchAll(/\n/g)) {
            const at = pos + 1 + offset + index;
            tr.replaceWith(at, at + 1, nodes.hard_break.create(null, null, child.marks));
          }
        });
      });
      return tr.docChanged ? tr : null;
    },
  });
}
