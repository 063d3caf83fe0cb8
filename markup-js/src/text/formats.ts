import { toggleMark } from "prosemirror-commands";
import type { Command, EditorState } from "prosemirror-state";
import { setLayout } from "../blocks/styles";
import type { Edit } from "../document/edit";
import { marks } from "../document/schema";

const FORMATS = {
  BOLD: marks.strong,
  ITALIC: marks.em,
  UNDERLINE: marks.u,
  STRIKE: marks.s,
  CODE: marks.code,
  SUBSCRIPT: marks.sub,
  SUPERSCRIPT: marks.sup,
};

export type Format = keyof typeof FORMATS;

/** The formats that toggling would remove: those of the next typed text, or those anywhere in the range. */
export function activeFormats({ doc, selection, storedMarks }: EditorState): Format[] {
  const present = new Set((selection.empty ? (storedMarks ?? selection.$from.marks()) : []).map((mark) => mark.type));
  for (const { $from, $to } of selection.empty ? [] : selection.ranges) {
    doc.nodesBetween($from.pos, $to.pos, (node) => node.marks.forEach((mark) => present.add(mark.type)));
  }
  return (Object.keys(FORMATS) as Format[]).filter((format) => present.has(FORMATS[format]));
}

export function toggleFormat(format: Format): Command {
  const opposite = format === "SUBSCRIPT" ? marks.sup : format === "SUPERSCRIPT" ? marks.sub : null;
  return (state, dispatch) =>
    toggleMark(FORMATS[format])(state, (tr) => {
      if (opposite && !activeFormats(state).includes(format)) {
        if (state.selection.empty) tr.removeStoredMark(opposite);
        else for (const { $from, $to } of state.selection.ranges) tr.removeMark($from.pos, $to.pos, opposite);
      }
      dispatch?.(tr);
    });
}

/** Removes formats and alignment. Links, headings and lists are structure, and stay. */
export const clearFormatting: Edit = (tr) => {
  setLayout({ align: null })(tr);
  for (const type of Object.values(FORMATS)) {
    if (tr.selection.empty) tr.removeStoredMark(type);
    else for (const { $from, $to } of tr.selection.ranges) tr.removeMark($from.pos, $to.pos, type);
  }
  return true;
};
