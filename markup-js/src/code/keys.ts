import { TextSelection } from "prosemirror-state";
import { caretOf } from "../blocks/keys";
import type { Edit } from "../document/edit";
import { isCode, nodes } from "../document/schema";

/** Tab types a tab, or indents every selected line. Shift+Tab takes one level away. */
export function tabInCode(backward: boolean): Edit {
  return (tr) => {
    const { $from, $to } = tr.selection;
    if (!isCode($from.parent) || !$from.sameParent($to)) return false;
    const text = $from.parent.textContent;
    if (!backward && !text.slice($from.parentOffset, $to.parentOffset).includes("\n"))
      return Boolean(tr.insertText("\t"));
    const starts = [text.slice(0, $from.parentOffset).lastIndexOf("\n") + 1];
    for (let offset = $from.parentOffset; offset < $to.parentOffset - 1; offset++) {
      if (text[offset] === "\n") starts.push(offset + 1);
    }
    for (const offset of starts.reverse()) {
      const pos = $from.start() + offset;
      if (backward) tr.delete(pos, pos + (/^(\t| {1,4})/.exec(text.slice(offset, offset + 4))?.[0].length ?? 0));
      else tr.insert(pos, tr.doc.type.schema.text("\t"));
    }
    return true;
  };
}

/** A third Enter at the end of a code block leaves it. */
export const leaveCodeOnBlankLines: Edit = (tr) => {
  const $caret = caretOf(tr);
  if (!$caret || !isCode($caret.parent) || $caret.pos < $caret.end() || !$caret.parent.textContent.endsWith("\n\n"))
    return false;
  tr.insert($caret.after(), nodes.paragraph.create()).delete($caret.pos - 2, $caret.pos);
  tr.setSelection(TextSelection.create(tr.doc, $caret.pos));
  return true;
};
