import type { MarkType } from "prosemirror-model";
import { withoutFormatting } from "../../document/attributes";
import { marks } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { changeMarks, selectedRanges, toggleMark } from "../../editing/marks";
import { setParagraphAttributes } from "../../editing/textblocks";

export const FORMATS = {
  BOLD: "strong",
  ITALIC: "em",
  UNDERLINE: "u",
  STRIKE: "s",
  CODE: "code",
  SUBSCRIPT: "sub",
  SUPERSCRIPT: "sup",
} as const;

export type Format = keyof typeof FORMATS;

export function formatsAmong(present: ReadonlySet<MarkType>): Format[] {
  return (Object.keys(FORMATS) as Format[]).filter((format) => present.has(marks[FORMATS[format]]));
}

export function toggleFormat(format: Format): Edit {
  const opposite = format === "SUBSCRIPT" ? [marks.sup.create()] : format === "SUPERSCRIPT" ? [marks.sub.create()] : [];
  return toggleMark(marks[FORMATS[format]].create(), opposite);
}

/** Removes formats, colours, fonts and alignment. Links, extensions, headings and lists are structure, and stay. */
export const clearFormatting: Edit = (tr) => {
  const all = Object.values(marks)
    .filter(({ spec }) => spec.isFormatting)
    .map((type) => type.create({ value: "" }));
  setParagraphAttributes(withoutFormatting)(tr);
  if (tr.selection.empty) for (const mark of all) tr.removeStoredMark(mark.type);
  else changeMarks(tr, selectedRanges(tr), all);
  return true;
};
