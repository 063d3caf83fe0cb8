import { Fragment, type Mark, type Node, Slice } from "prosemirror-model";
import { Selection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { clearSelection } from "../blocks/insert";
import type { Edit } from "../document/edit";
import { isCode, nodes, schema } from "../document/schema";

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

/** Lines become blocks like the one at the caret: list items in a list, headings in a heading. */
function insertLines(tr: Transaction, lines: string[], marks: readonly Mark[]): void {
  const { $from } = tr.selection;
  const like = $from.parent.isTextblock ? $from.parent : nodes.paragraph.create();
  const item = $from.parent.isTextblock && $from.node(-1).type === nodes.list_item ? $from.node(-1) : null;
  const blocks = lines.map((line) => {
    const block = like.type.create({ ...like.attrs, id: null }, textNodes(line, marks));
    return item ? item.type.create({ checked: item.attrs.checked === null ? null : false }, block) : block;
  });
  const open = !$from.parent.isTextblock ? 0 : item ? 2 : 1;
  const slice = new Slice(Fragment.from(blocks), open, open);
  tr.replace($from.pos, $from.pos, slice);
  tr.setSelection(Selection.near(tr.doc.resolve($from.pos + slice.size), -1));
}

/** Replaces the selection with literal text in the formatting at the caret. */
export function insertText(input: string): Edit {
  return (tr) => {
    const text = savable(input);
    const marks = tr.selection instanceof CellSelection ? [] : marksAtSelection(tr);
    clearSelection(tr);
    if (!text) return tr.docChanged;
    if (isCode(tr.selection.$from.parent)) tr.replaceSelectionWith(schema.text(text), false);
    else if (!text.includes("\n")) tr.replaceSelectionWith(schema.text(text, marks), false);
    else insertLines(tr, text.split("\n"), marks);
    return true;
  };
}
