import type { Mark, Node } from "prosemirror-model";
import type { Selection, Transaction } from "prosemirror-state";
import { isAnchor, isCode } from "../document/nodes";
import { marks, nodes, schema } from "../document/schema";
import { addressIn } from "./addresses";
import { clearSelection } from "./delete-range";
import type { Edit } from "./edit";
import { marksAtSelection } from "./inherited-formats";
import { leavePictureLine } from "./insert";
import { insertPastedBlocks } from "./insert-blocks";
import { buttonIn, linkAround } from "./link-range";

const WORD = /^[\p{L}\p{N}\p{M}]+$/u;

/** HTML cannot hold a carriage return or NUL, so they would not survive saving. */
export function normalizeText(text: string): string {
  return text.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
}

export function textNodes(text: string, formats: readonly Mark[]): Node[] {
  return text ? [schema.text(text, formats)] : [];
}

/**
 * Typing at a link's end does not extend it, but a word that replaces the link's last word stays linked. If the link's
 * text is an address and is replaced from its start, the link is dropped, as its target would be stale.
 */
function withRetypedLink({ selection, doc }: Transaction, text: string, formats: readonly Mark[]): readonly Mark[] {
  if (buttonIn(formats)) return text.includes("\n") ? marks.link.removeFromSet(formats) : formats;
  if (selection.empty)
    return WORD.test(text) || marks.link.isInSet(selection.$from.marks()) ? formats : marks.link.removeFromSet(formats);
  const around = linkAround(selection);
  if (!around || !selection.$from.nodeAfter?.isText || text.includes("\n")) return formats;
  const correctsAWord = selection.from > around.from && WORD.test(text);
  return !correctsAWord && addressIn(doc.textBetween(around.from, around.to)) ? formats : around.mark.addToSet(formats);
}

/** Lines become blocks like the one at the caret: list items in a list, headings in a heading. */
function insertLines(tr: Transaction, lines: string[], formats: readonly Mark[]): void {
  const { parent } = tr.selection.$from;
  const like = parent.isTextblock ? parent : nodes.paragraph.create();
  const blocks = lines.map((line) => like.type.create({ ...like.attrs, id: null }, textNodes(line, formats)));
  insertPastedBlocks(tr, blocks, "blockStart");
}

/** Links go to them, so they stay when the words beside them are retyped. */
function anchorsAmongText({ $from, $to, empty }: Selection): Node[] {
  const isInLine = !empty && $from.parent.isTextblock && $from.sameParent($to);
  const selected = isInLine ? $from.parent.content.cut($from.parentOffset, $to.parentOffset).content : [];
  return selected.some(({ isText }) => isText) ? selected.filter(isAnchor) : [];
}

/** Replaces the selection with literal text in the formatting at the caret. */
export function insertText(input: string): Edit {
  return (tr) => {
    const text = normalizeText(input);
    const formats = withRetypedLink(tr, text, marksAtSelection(tr));
    const anchors = text ? anchorsAmongText(tr.selection) : [];
    clearSelection(tr);
    if (!text) return tr.docChanged;
    if (anchors.length) tr.insert(tr.selection.from, anchors);
    leavePictureLine(tr);
    if (isCode(tr.selection.$from.parent)) tr.replaceSelectionWith(schema.text(text), false);
    else if (!text.includes("\n")) tr.replaceSelectionWith(schema.text(text, formats), false);
    else insertLines(tr, text.split("\n"), formats);
    if (marks.link.isInSet(formats) && !marks.link.isInSet(tr.selection.$from.marks()) && WORD.test(text))
      tr.setStoredMarks(formats);
    return true;
  };
}
