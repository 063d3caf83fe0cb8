import type { Mark, Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { isCode } from "../document/nodes";
import { nodes, schema } from "../document/schema";
import { addressIn } from "./addresses";
import { clearSelection } from "./delete-range";
import type { Edit } from "./edit";
import { insertBlocks } from "./insert-blocks";
import { linkAround } from "./link-range";

const { link } = schema.marks;
const WORD = /^[\p{L}\p{N}\p{M}]+$/u;

/** HTML cannot hold a carriage return or NUL, so they would not survive saving. */
export function savable(text: string): string {
  return text.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
}

export function textNodes(text: string, marks: readonly Mark[]): Node[] {
  return text ? [schema.text(text, marks)] : [];
}

export function marksAtSelection({ storedMarks, selection }: Transaction): readonly Mark[] {
  return (
    storedMarks ?? (selection.empty ? selection.$from.marks() : (selection.$from.marksAcross(selection.$to) ?? []))
  );
}

/**
 * A link does not grow at its end, but a word that is typed over its last one takes that one's place in it. An address
 * that is typed over from its start would leave the wrong target behind.
 */
function withRetypedLink({ selection, doc }: Transaction, text: string, marks: readonly Mark[]): readonly Mark[] {
  if (selection.empty)
    return WORD.test(text) || link.isInSet(selection.$from.marks()) ? marks : link.removeFromSet(marks);
  const around = linkAround(selection);
  if (!around || !selection.$from.nodeAfter?.isText || text.includes("\n")) return marks;
  const correctsAWord = selection.from > around.from && WORD.test(text);
  return !correctsAWord && addressIn(doc.textBetween(around.from, around.to)) ? marks : around.mark.addToSet(marks);
}

/** Lines become blocks like the one at the caret: list items in a list, headings in a heading. */
function insertLines(tr: Transaction, lines: string[], marks: readonly Mark[]): void {
  const { parent } = tr.selection.$from;
  const like = parent.isTextblock ? parent : nodes.paragraph.create();
  const blocks = lines.map((line) => like.type.create({ ...like.attrs, id: null }, textNodes(line, marks)));
  insertBlocks(tr, blocks, "blockStart");
}

/** Replaces the selection with literal text in the formatting at the caret. */
export function insertText(input: string): Edit {
  return (tr) => {
    const text = savable(input);
    const marks = tr.selection instanceof CellSelection ? [] : withRetypedLink(tr, text, marksAtSelection(tr));
    clearSelection(tr);
    if (!text) return tr.docChanged;
    if (isCode(tr.selection.$from.parent)) tr.replaceSelectionWith(schema.text(text), false);
    else if (!text.includes("\n")) tr.replaceSelectionWith(schema.text(text, marks), false);
    else insertLines(tr, text.split("\n"), marks);
    if (link.isInSet(marks) && !link.isInSet(tr.selection.$from.marks()) && WORD.test(text)) tr.setStoredMarks(marks);
    return true;
  };
}
