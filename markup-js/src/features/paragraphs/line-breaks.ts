import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { isCode } from "../../document/nodes";
import { eachTextblock } from "../../document/positions";
import { nodes, schema } from "../../document/schema";
import { changedBy } from "../../document/transactions";
import { moveSelection } from "../../editing/restructure";

function withBreaks(inline: Node): Node[] {
  const parts = inline.text?.split(/(\n)/).filter(Boolean);
  return (
    parts?.map((part) =>
      part === "\n" ? nodes.hard_break.create(null, null, inline.marks) : schema.text(part, inline.marks),
    ) ?? [inline]
  );
}

/**
 * Deleting or pasting across the edge of a code block can move newline characters into a paragraph, where HTML would
 * read them as spaces. This turns them into line breaks.
 */
export function lineBreakRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, _, state) {
      const changed = changedBy(transactions);
      if (!changed) return null;
      const tr = state.tr;
      eachTextblock(state.doc, changed.from - 1, changed.to + 1, (block, pos) => {
        if (isCode(block) || !block.children.some(({ text }) => text?.includes("\n"))) return;
        tr.replaceWith(pos + 1, pos + block.nodeSize - 1, block.children.flatMap(withBreaks));
      });
      if (tr.docChanged)
        tr.setSelection(moveSelection(state.selection, tr.doc, (pos) => pos)).setStoredMarks(state.storedMarks);
      return tr.docChanged ? tr : null;
    },
  });
}
