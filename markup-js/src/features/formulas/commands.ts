import type { Node } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { atomAttrs } from "../../document/markdown-elements";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertBlock, insertInline } from "../../editing/insert";
import { marksAtSelection } from "../../editing/inherited-formats";
import { textNodes } from "../../editing/insert-text";

/** Selected text becomes its TeX. */
export const insertFormulaBlock: Edit = (tr) => {
  const { from, to } = tr.selection;
  const tex = tr.selection instanceof TextSelection ? tr.doc.textBetween(from, to, "\n") : "";
  const pos = insertBlock(tr, nodes.code_block.create({ kind: "formula" }, textNodes(tex, [])));
  tr.setSelection(TextSelection.create(tr.doc, pos + 1 + tex.length));
  return true;
};

export function formula(source: string, tr: Transaction): Node {
  return nodes.inline_atom.create(atomAttrs("formula", "span", source), null, marksAtSelection(tr));
}

export function insertFormula(source: string): Edit {
  return (tr) => insertInline(tr, formula(source, tr));
}
