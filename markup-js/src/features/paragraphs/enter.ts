import { lift } from "prosemirror-commands";
import type { Attrs, NodeType, ResolvedPos } from "prosemirror-model";
import { NodeSelection, type Transaction } from "prosemirror-state";
import { isAutomaticNote } from "../../document/footnotes";
import { layoutForOtherStyle } from "../../document/layout";
import { isCode, isList } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { nodes, schema } from "../../document/schema";
import { clearSelection } from "../../editing/delete-range";
import { asEdit, type Edit } from "../../editing/edit";
import { outdent } from "../../editing/indentation";
import { insertEmptyParagraph } from "../../editing/insert";
import { lasting, remember } from "../../editing/remembered-formats";

/** Splits the block at the caret, and the list item around it. */
function splitAtCaret(tr: Transaction, $caret: ResolvedPos): void {
  const { parent, parentOffset, pos } = $caret;
  const container = $caret.node(-1);
  const atEnd = parentOffset === parent.content.size;
  const atStart = parentOffset === 0 && !atEnd;
  const kept = schema.marks.link.removeFromSet(tr.storedMarks ?? $caret.marks());
  const asParagraph =
    parent.type === nodes.heading ? { ...parent.attrs, layout: layoutForOtherStyle(parent) } : parent.attrs;
  // A heading's id and a task's tick stay with their text.
  const after: { type: NodeType; attrs: Attrs }[] = [
    {
      type: atEnd ? nodes.paragraph : parent.type,
      attrs: { ...(atEnd ? asParagraph : parent.attrs), ...(!atStart && { id: null }) },
    },
  ];
  const inItem = container.type === nodes.list_item;
  const itemMovesDown = inItem && atStart && $caret.index(-1) === 0;
  const fresh = { checked: container.attrs.checked === null ? null : false };
  if (inItem) after.unshift({ type: container.type, attrs: itemMovesDown ? container.attrs : fresh });
  tr.split(pos, after.length, after);
  if (itemMovesDown) tr.setNodeMarkup($caret.before(-1), null, fresh);
  if (atStart)
    tr.setNodeMarkup($caret.before(), inItem ? null : nodes.paragraph, {
      ...(inItem ? parent.attrs : asParagraph),
      id: null,
    });
  if (atStart && parent.type === nodes.paragraph) remember(tr, [[pos, lasting(kept)]]);
  if (!atEnd) tr.ensureMarks(kept);
  // After a heading, the line takes the font of the paragraph above.
  else if (parent.type !== nodes.heading) tr.setStoredMarks(kept);
}

export const enter: Edit = (tr) => {
  const { selection } = tr;
  const hadRange = !selection.empty;
  // In a gap or on a rule, Enter makes a line. Above a rule that comes first, there may be no other way to one.
  if (!selection.$from.parent.isTextblock && (!hadRange || selection instanceof NodeSelection)) {
    insertEmptyParagraph(tr, selection.$from.nodeBefore ? selection.to : selection.from);
    return true;
  }
  clearSelection(tr);
  const $caret = caretOf(tr);
  if (!$caret) return tr.docChanged;
  if (isCode($caret.parent)) return Boolean(tr.insertText("\n"));
  const container = $caret.node(-1);
  const isEmptyLine = !hadRange && $caret.parent.content.size === 0;
  const isOnlyLine = container.children.every((child) => child === $caret.parent || isList(child));
  const leaves = container.type === nodes.blockquote || (container.type === nodes.list_item && isOnlyLine);
  if (isEmptyLine && leaves) return outdent(tr);
  const endsContainer =
    container.type === nodes.container && container.childCount > 1 && $caret.after() === $caret.end(-1);
  if (isEmptyLine && endsContainer && !isAutomaticNote(container, tr.doc)) return asEdit(lift)(tr);
  splitAtCaret(tr, $caret);
  return true;
};

export const insertLineBreak: Edit = (tr) => {
  clearSelection(tr);
  if (isCode(tr.selection.$from.parent)) tr.insertText("\n");
  else tr.replaceSelectionWith(nodes.hard_break.create());
  return true;
};
