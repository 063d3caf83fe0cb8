import type { Mark, MarkType, Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { Range } from "../blocks/restructure";
import { setLayout } from "../blocks/styles";
import type { Edit } from "../document/edit";
import { marks } from "../document/schema";
import { editableRanges } from "../regions/ranges";
import { STYLES } from "../styles/commands";
import { changeMarks, selectedRanges } from "./marks";

export const FORMATS = {
  BOLD: marks.strong,
  ITALIC: marks.em,
  UNDERLINE: marks.u,
  STRIKE: marks.s,
  CODE: marks.code,
  SUBSCRIPT: marks.sub,
  SUPERSCRIPT: marks.sup,
};

export type Format = keyof typeof FORMATS;

/** The marks that toggling would remove: those of the next typed text, or those anywhere in the range. */
export function activeMarks({ doc, selection, storedMarks }: EditorState | Transaction): Set<MarkType> {
  const present = new Set((selection.empty ? (storedMarks ?? selection.$from.marks()) : []).map((mark) => mark.type));
  const editable = selection.empty ? [] : editableRanges(selection);
  for (const { $from, $to } of editable.length || selection.empty ? editable : selection.ranges) {
    doc.nodesBetween($from.pos, $to.pos, (node) => node.marks.forEach((mark) => present.add(mark.type)));
  }
  return present;
}

export function formatsAmong(present: Set<MarkType>): Format[] {
  return (Object.keys(FORMATS) as Format[]).filter((format) => present.has(FORMATS[format]));
}

/** A double click takes the space after a word along, which should not be underlined with it. */
function withoutEdgeSpaces(doc: Node, { from, to }: Range): Range {
  const [first, last] = [doc.resolve(from).nodeAfter?.text ?? "", doc.resolve(to).nodeBefore?.text ?? ""];
  const trimmed = {
    from: from + first.length - first.trimStart().length,
    to: to - last.length + last.trimEnd().length,
  };
  return trimmed.from < trimmed.to ? trimmed : { from, to };
}

export function toggleFormat(format: Format): Edit {
  const opposite = format === "SUBSCRIPT" ? [marks.sup.create()] : format === "SUPERSCRIPT" ? [marks.sub.create()] : [];
  return toggleMark(FORMATS[format].create(), opposite);
}

export function toggleMark(mark: Mark, opposite: Mark[] = []): Edit {
  return (tr) => {
    const isOn = activeMarks(tr).has(mark.type);
    if (!tr.selection.empty) {
      const ranges = selectedRanges(tr);
      return isOn
        ? changeMarks(tr, ranges, [mark])
        : changeMarks(
            tr,
            ranges.map((range) => withoutEdgeSpaces(tr.doc, range)),
            opposite,
            mark,
          );
    }
    if (!tr.selection.$from.parent.type.allowsMarkType(mark.type)) return false;
    for (const removed of isOn ? [mark] : opposite) tr.removeStoredMark(removed);
    if (!isOn) tr.addStoredMark(mark);
    return true;
  };
}

/** Removes formats, colours, fonts and alignment. Links, extensions, headings and lists are structure, and stay. */
export const clearFormatting: Edit = (tr) => {
  const all = [...Object.values(FORMATS), ...Object.values(STYLES), marks.kbd].map((type) =>
    type.create({ value: "" }),
  );
  setLayout(() => ({ align: null }))(tr);
  if (tr.selection.empty) for (const mark of all) tr.removeStoredMark(mark.type);
  else changeMarks(tr, selectedRanges(tr), all);
  return true;
};
