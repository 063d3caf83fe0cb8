import { createParagraphNear, joinTextblockBackward, joinTextblockForward } from "prosemirror-commands";
import type { Attrs, NodeType, ResolvedPos } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { asEdit, depthOf, type Edit } from "../document/edit";
import { isCell, isCode, isList, nodes, schema } from "../document/schema";
import { indent, outdent } from "./indentation";
import { clearSelection } from "./insert";
import { removeList } from "./lists";
import { setParagraphStyle } from "./styles";

export function caretOf({ selection }: Transaction): ResolvedPos | null {
  return selection instanceof TextSelection ? selection.$cursor : null;
}

/** Splits the block at the caret, and the list item around it. */
function splitAtCaret(tr: Transaction, $caret: ResolvedPos): void {
  const { parent, parentOffset, pos } = $caret;
  const container = $caret.node(-1);
  const atEnd = parentOffset === parent.content.size;
  const atStart = parentOffset === 0 && !atEnd;
  const kept = atEnd && parent.type === nodes.heading ? [] : (tr.storedMarks ?? $caret.marks());
  // A heading's id and a task's tick stay with their text.
  const after: { type: NodeType; attrs: Attrs }[] = [
    { type: atEnd ? nodes.paragraph : parent.type, attrs: { ...parent.attrs, ...(!atStart && { id: null }) } },
  ];
  const inItem = container.type === nodes.list_item;
  const itemMovesDown = inItem && atStart && $caret.index(-1) === 0;
  const fresh = { checked: container.attrs.checked === null ? null : false };
  if (inItem) after.unshift({ type: container.type, attrs: itemMovesDown ? container.attrs : fresh });
  tr.split(pos, after.length, after);
  if (itemMovesDown) tr.setNodeMarkup($caret.before(-1), null, fresh);
  if (atStart) tr.setNodeMarkup($caret.before(), inItem ? null : nodes.paragraph, { ...parent.attrs, id: null });
  tr.ensureMarks(kept.filter((mark) => mark.type !== schema.marks.link));
}

export const enter: Edit = (tr) => {
  if (!tr.selection.$from.parent.inlineContent && asEdit(createParagraphNear)(tr)) return true;
  const hadRange = !tr.selection.empty;
  clearSelection(tr);
  const $caret = caretOf(tr);
  if (!$caret) return tr.docChanged;
  if (isCode($caret.parent)) return Boolean(tr.insertText("\n"));
  const container = $caret.node(-1);
  const isEmptyLine = !hadRange && $caret.parent.content.size === 0;
  const isOnlyLine = container.children.every((child) => child === $caret.parent || isList(child));
  const leaves = container.type === nodes.blockquote || (container.type === nodes.list_item && isOnlyLine);
  if (isEmptyLine && leaves) return outdent(tr);
  splitAtCaret(tr, $caret);
  return true;
};

export const insertLineBreak: Edit = (tr) => {
  clearSelection(tr);
  if (isCode(tr.selection.$from.parent)) tr.insertText("\n");
  else tr.replaceSelectionWith(nodes.hard_break.create());
  return true;
};

/** At the start of a block, Backspace takes away the bullet or the indentation before it joins text. */
export const backspaceAtStart: Edit = (tr) => {
  const $caret = caretOf(tr);
  if (!$caret || $caret.parentOffset > 0) return false;
  if (isCode($caret.parent) && $caret.parent.content.size === 0) return setParagraphStyle("P")(tr);
  const container = $caret.node(-1).type;
  if ($caret.index(-1) === 0 && container === nodes.list_item) return removeList(tr);
  if ($caret.index(-1) === 0 && container === nodes.blockquote) return outdent(tr);
  const previous = $caret.node(-1).maybeChild($caret.index(-1) - 1);
  return (isList(previous) || previous?.type === nodes.blockquote) && asEdit(joinTextblockBackward)(tr);
};

/** At the end of a block, Delete pulls up the next text instead of unwrapping its list. */
export const deleteAtEnd: Edit = (tr) => {
  const $caret = caretOf(tr);
  if (!$caret || $caret.parentOffset < $caret.parent.content.size) return false;
  const isLooseEmptyLine = $caret.parent.content.size === 0 && $caret.node(-1).type !== nodes.list_item;
  if (isLooseEmptyLine && $caret.indexAfter(-1) < $caret.node(-1).childCount) {
    tr.delete($caret.before(), $caret.after());
    return true;
  }
  return asEdit(joinTextblockForward)(tr);
};

/** Tab and Shift+Tab in a list. The key is used up even where nothing can move, so that the focus stays. */
export function tabInList(backward: boolean): Edit {
  return (tr) => {
    const { $from } = tr.selection;
    if (depthOf($from, isList) <= depthOf($from, isCell)) return false;
    (backward ? outdent : indent)(tr);
    return true;
  };
}
