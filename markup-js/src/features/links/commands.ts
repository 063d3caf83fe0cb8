import { TextSelection } from "prosemirror-state";
import { isCode } from "../../document/nodes";
import { marks, schema } from "../../document/schema";
import { clearSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { marksAtSelection } from "../../editing/inherited-formats";
import { normalizeText } from "../../editing/insert-text";
import { linkAround } from "../../editing/link-range";
import { changeMarks, selectedRanges } from "../../editing/marks";

/**
 * Links the selection, changes the link that the caret is in, or inserts a new one and selects it. With `text`, that
 * replaces the link's text.
 */
export function insertLink(href: string, text: string | null): Edit {
  return (tr) => {
    const { selection } = tr;
    const existing = linkAround(selection);
    const mark = marks.link.create({ ...existing?.mark.attrs, href: normalizeText(href) });
    const { from, to } = existing && selection.empty ? existing : selection;
    if (isCode(selection.$from.parent) && selection.$from.sameParent(selection.$to)) return false;
    if (text || from === to) {
      const label = schema.text(normalizeText(text || href), mark.addToSet(marksAtSelection(tr)));
      if (from < to && selection.empty) tr.setSelection(TextSelection.create(tr.doc, from, to));
      clearSelection(tr);
      const end = tr.replaceSelectionWith(label, false).selection.to;
      tr.setSelection(TextSelection.between(tr.doc.resolve(end - label.nodeSize), tr.doc.resolve(end)));
    } else {
      changeMarks(tr, selection.empty ? [{ from, to }] : selectedRanges(tr), [], mark);
    }
    return tr.docChanged;
  };
}

export const removeLink: Edit = (tr) => {
  const link = tr.selection.empty ? linkAround(tr.selection, true) : null;
  return changeMarks(tr, link ? [link] : selectedRanges(tr), [marks.link.create({ href: "" })]);
};
