import type { MarkType } from "prosemirror-model";
import { marks } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { changeMarks, selectedRanges, toggleMark } from "../../editing/marks";
import { setLayout } from "../../editing/textblocks";
import { STYLES } from "../text-styles/commands";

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

export function formatsAmong(present: Set<MarkType>): Format[] {
  return (Object.keys(FORMATS) as Format[]).filter((format) => present.has(FORMATS[format]));
}

export function toggleFormat(format: Format): Edit {
  const opposite = format === "SUBSCRIPT" ? [marks.sup.create()] : format === "SUPERSCRIPT" ? [marks.sub.create()] : [];
  return toggleMark(FORMATS[format].create(), opposite);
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
