import { TextSelection } from "prosemirror-state";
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

/** A new line is indented as the one before it. A third Enter at the end of the block leaves it. */
export const enterInCode: Edit = (tr) => {
  const { $from, $to, empty } = tr.selection;
  if (!isCode($from.parent) || !$from.sameParent($to)) return false;
  const before = $from.parent.textContent.slice(0, $from.parentOffset);
  const lineStart = before.lastIndexOf("\n") + 1;
  const blank = empty && $from.pos === $from.end() && /(\n[ \t]*){2}$/.exec(before.slice(-1000))?.[0].length;
  if (blank) {
    tr.insert($from.after(), nodes.paragraph.create()).delete($from.pos - blank, $from.pos);
    tr.setSelection(TextSelection.create(tr.doc, $from.pos - blank + 2));
  } else {
    tr.insertText("\n" + (/^[ \t]*/.exec(before.slice(lineStart))?.[0] ?? ""));
  }
  return true;
};
