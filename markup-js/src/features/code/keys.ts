import { TextSelection, type Transaction } from "prosemirror-state";
import { isCode } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";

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
  if (blank) leaveBlock(tr, blank);
  else tr.insertText("\n" + (/^[ \t]*/.exec(before.slice(lineStart))?.[0] ?? ""));
  return true;
};

/** Takes the last characters out of the caret's block, and starts a paragraph after it. */
function leaveBlock(tr: Transaction, surplus: number): void {
  const { $from } = tr.selection;
  tr.insert($from.after(), nodes.paragraph.create()).delete($from.pos - surplus, $from.pos);
  tr.setSelection(TextSelection.create(tr.doc, $from.pos - surplus + 2));
}

/** A fence on a block's last line ends it, unless it closes one that the block quotes. */
export function closeFence(tr: Transaction, allowsTildes: boolean): boolean {
  const $caret = caretOf(tr);
  if (!$caret || !isCode($caret.parent) || $caret.pos !== $caret.end()) return false;
  const { attrs, textContent } = $caret.parent;
  const lastLine = textContent.slice(Math.max(0, textContent.lastIndexOf("\n")));
  const fences = attrs.kind === "formula" ? ["$$"] : attrs.kind ? [] : allowsTildes ? ["```", "~~~"] : ["```"];
  const fence = lastLine.trim();
  if (!fences.includes(fence)) return false;
  if (textContent.split("\n").filter((line) => line.trimStart().startsWith(fence)).length % 2 === 0) return false;
  leaveBlock(tr, lastLine.length);
  return true;
}
