import { Plugin, TextSelection } from "prosemirror-state";
import { isMarkdownElement } from "../document/markdown-elements";
import { eachTextblock } from "../document/positions";
import { nodes } from "../document/schema";
import { changedBy, isPlainTyping } from "../document/transactions";
import { type Edit, withoutArguments } from "../editing/edit";
import type { Feature } from "./feature";

/** Front matter that is no longer first would be saved as code, so it becomes an ordinary code block at once. */
function frontMatterRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, _, state) {
      const changed = transactions.every(isPlainTyping) ? null : changedBy(transactions);
      if (!changed) return null;
      const tr = state.tr;
      eachTextblock(state.doc, changed.from, changed.to + 1, (block, pos) => {
        if (pos > 0 && isMarkdownElement("front-matter", block))
          tr.setNodeMarkup(pos, null, { ...block.attrs, kind: null });
      });
      return tr.docChanged ? tr : null;
    },
  });
}

/** Makes front matter, or goes to the end of the one that is there. */
const editFrontMatter: Edit = (tr) => {
  if (!isMarkdownElement("front-matter", tr.doc.firstChild))
    tr.insert(0, nodes.code_block.create({ kind: "front-matter", language: "yaml" }));
  tr.setSelection(TextSelection.create(tr.doc, tr.doc.child(0).nodeSize - 1));
  return true;
};

export const frontMatter = {
  commands: { editFrontMatter: withoutArguments(editFrontMatter) },
  plugins: () => ({ repairs: [frontMatterRepair()] }),
} satisfies Feature;
