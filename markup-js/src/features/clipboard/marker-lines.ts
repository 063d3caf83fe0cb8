import { TextSelection } from "prosemirror-state";
import { caretOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { afterAttachedLines } from "../../editing/marker-lines";
import { clearBesideMarker } from "../../editing/marker-ranges";
import { moveSelection } from "../../editing/restructure";
import type { Host } from "../../host/messages";

/** A paste joins no marker line, and properties and attribute lists stay with their text, however many blocks follow it. */
export function besideMarkers(paste: Edit, markdown: Host): Edit {
  return (tr) => {
    clearBesideMarker(tr, markdown);
    const $caret = caretOf(tr);
    if ($caret?.parent.type !== nodes.paragraph || $caret.parentOffset === 0) return paste(tr);
    const attached = tr.doc.slice($caret.pos, afterAttachedLines($caret).pos).content;
    if (!attached.size) return paste(tr);
    const { storedMarks } = tr;
    tr.delete($caret.pos, $caret.pos + attached.size).setStoredMarks(storedMarks);
    if (!paste(tr)) return false;
    const { selection } = tr;
    // Not mapped, because a paste may replace the paragraph by one that starts with the same text.
    const $text = TextSelection.near(tr.doc.resolve($caret.pos), -1).$head;
    const pos = selection.$head.sameParent($text) ? selection.head : $text.end();
    tr.insert(pos, attached);
    tr.setSelection(moveSelection(selection, tr.doc, (each) => (each > pos ? each + attached.size : each)));
    return true;
  };
}
