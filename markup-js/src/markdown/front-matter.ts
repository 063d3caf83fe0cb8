import { Plugin } from "prosemirror-state";
import { changedBy, eachTextblock, isPlainTyping } from "../document/edit";
import { is } from "./specs";

/** Anywhere but in front it would be no front matter in the file, so it shows at once as the code that it then is. */
export function frontMatterRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, _, state) {
      const changed = transactions.every(isPlainTyping) ? null : changedBy(transactions);
      if (!changed) return null;
      const tr = state.tr;
      eachTextblock(state.doc, changed.from, changed.to + 1, (block, pos) => {
        if (pos > 0 && is("front-matter", block)) tr.setNodeMarkup(pos, null, { ...block.attrs, kind: null });
      });
      return tr.docChanged ? tr : null;
    },
  });
}
