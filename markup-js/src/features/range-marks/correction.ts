import { TextSelection } from "prosemirror-state";
import { textOf } from "../../document/nodes";
import { sharedEnds } from "../../document/text-difference";
import type { Edit } from "../../editing/edit";
import { normalizeText, textNodes } from "../../editing/insert-text";

/** A range of the document and its text, as in Java's `TextSpan`. */
export interface TextSpan {
  text: string;
  from: number;
  to: number;
}

/** Changes only the letters that differ, so that a word in two formats stays so. Nothing, if the word has moved. */
export function correct({ text, from, to }: TextSpan, correction: string): Edit {
  return (tr) => {
    if (to > tr.doc.content.size || textOf(tr.doc, from, to) !== text) return false;
    const [old, wanted] = [text, normalizeText(correction).replaceAll("\n", " ")];
    // Two characters beyond the BMP can have one of their halves in common.
    const { start, end } = /[\ud800-\udfff]/.test(old) ? { start: 0, end: 0 } : sharedEnds(old, wanted);
    const like = tr.doc.nodeAt(Math.min(from + start, to - 1));
    tr.replaceWith(from + start, to - end, textNodes(wanted.slice(start, wanted.length - end), like?.marks ?? []));
    tr.setSelection(TextSelection.create(tr.doc, from + wanted.length));
    return tr.docChanged;
  };
}
