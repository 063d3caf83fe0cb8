import type { Node } from "prosemirror-model";
import { type Command, type EditorState, Selection, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import { marks } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { marksAtSelection } from "../../editing/inherited-formats";
import { markdownHost } from "../../editing/markdown-mode";
import type { Host } from "../../host/messages";
import type { PasteContent } from "./paste";

/** Replaces the part of the document that differs from another. */
function changeTo(state: EditorState, doc: Node): Transaction | null {
  const from = state.doc.content.findDiffStart(doc.content);
  const end = state.doc.content.findDiffEnd(doc.content);
  if (from === null || !end) return null;
  const overlap = Math.max(0, from - Math.min(end.a, end.b));
  return state.tr.step(new ReplaceStep(from, end.a + overlap, doc.slice(from, end.b + overlap)));
}

/**
 * Runs a paste or drop. Text that Java has read as Markdown goes in as it is, and a second undo step turns it into what it
 * means, so that one undo gives the text.
 */
export function inserting(
  incoming: PasteContent,
  insert: (content: PasteContent, markdown: Host | null) => Edit,
): Command {
  return (state, dispatch, view) => {
    const [plain, meant, host] = [state.tr, state.tr, markdownHost(state)];
    if (!insert(incoming, host)(plain)) return false;
    dispatch?.(plain.scrollIntoView());
    const { markdownHtml: html, text } = incoming;
    if (!html || !view || view.state.doc === state.doc || marks.code.isInSet(marksAtSelection(meant))) return true;
    insert({ html, text, openStart: 0, openEnd: 0, markdownHtml: null }, host)(meant);
    const change = changeTo(view.state, meant.doc);
    if (change)
      dispatch?.(change.setSelection(Selection.fromJSON(change.doc, meant.selection.toJSON())).scrollIntoView());
    return true;
  };
}
