import type { Node } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import {
  FOOTNOTE_TARGET,
  footnoteAttrs,
  isFootnote,
  isReference,
  labelOf,
  referenceAttrs,
} from "../../document/footnotes";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertInline } from "../../editing/insert";
import { endOfNotes } from "./order";
import { highestNumber, surveyOf } from "./survey";

/** To the end of a note's text, or after a reference. */
function goTo(tr: Transaction, part: { node: Node; pos: number } | undefined): boolean {
  if (!part) return false;
  const { node, pos } = part;
  tr.setSelection(Selection.near(tr.doc.resolve(pos + node.nodeSize - (node.isLeaf ? 0 : 1)), -1));
  return true;
}

export function goToFootnote(href: string): Edit {
  return (tr) => {
    if (!href.startsWith(FOOTNOTE_TARGET)) return false;
    const wanted = href.slice(FOOTNOTE_TARGET.length).toLowerCase();
    return goTo(
      tr,
      surveyOf(tr.doc.content).notes.find(({ node }) => labelOf(node) === wanted),
    );
  };
}

/** From the reference at a position to its footnote, or from the footnote there to its first reference. */
export function goToCounterpart(pos: number): Edit {
  return (tr) => {
    const { notes, references } = surveyOf(tr.doc.content);
    const isThere = (part: { pos: number }): boolean => part.pos === pos;
    return goTo(tr, references.find(isThere)?.note ?? notes.find(isThere)?.references[0]);
  };
}

/** Starts a footnote, which repair.ts then puts in its place. In one, or on a reference, it goes to the other instead. */
export const footnote: Edit = (tr) => {
  const { $from, from, to } = tr.selection;
  const depth = depthOf($from, isFootnote);
  if (depth) return goToCounterpart($from.before(depth))(tr);
  if (to - from === 1 && isReference($from.nodeAfter)) return goToCounterpart(from)(tr);
  const label = String(highestNumber(surveyOf(tr.doc.content)) + 1);
  // A footnote is about the selected words, and does not replace them.
  if (!tr.selection.empty) tr.setSelection(Selection.near(tr.selection.$to, -1));
  if (!tr.selection.empty) return false;
  insertInline(tr, nodes.inline_atom.create(referenceAttrs(label)));
  const end = endOfNotes(tr.selection.$from);
  tr.insert(end, nodes.container.create({ ...footnoteAttrs(label), isCounted: true }, nodes.paragraph.create()));
  tr.setSelection(TextSelection.create(tr.doc, end + 2));
  return true;
};
