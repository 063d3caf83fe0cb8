import type { Mark } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import { cellAround, CellSelection, setCellAttr } from "prosemirror-tables";
import { marks } from "../../document/schema";
import { asEdit, type Edit } from "../../editing/edit";
import { firstFormatsIn } from "../../editing/inherited-formats";
import { makeLineInGap } from "../../editing/insert";
import { changeMarks, selectedRanges } from "../../editing/marks";
import { rememberedFor } from "../../editing/remembered-formats";
import { selectedCells } from "../tables/commands";

const STYLES = {
  FONT_FAMILY: "font_family",
  FONT_SIZE: "font_size",
  WEIGHT: "font_weight",
  HIGHLIGHT: "highlight",
  COLOR: "color",
} as const;

export function setTextStyle(style: keyof typeof STYLES, value: string | null): Edit {
  const type = marks[STYLES[style]];
  const mark = type.create({ value: value ?? "" });
  return (tr) => {
    makeLineInGap(tr);
    if (!tr.selection.empty)
      return value ? changeMarks(tr, selectedRanges(tr), [], mark) : changeMarks(tr, selectedRanges(tr), [mark]);
    if (!tr.selection.$from.parent.type.allowsMarkType(type)) return false;
    return Boolean(value ? tr.addStoredMark(mark) : tr.removeStoredMark(type));
  };
}

export function setCellBackground(color: string | null): Edit {
  return (tr) => {
    const { selection } = tr;
    if (!(selection instanceof CellSelection))
      return selectedCells(tr) !== null && asEdit(setCellAttr("background", color))(tr);
    // The library does nothing when the last cell already has the colour.
    selection.forEachCell(
      (cell, pos) => cell.attrs.background !== color && tr.setNodeAttribute(pos, "background", color),
    );
    return tr.docChanged;
  };
}

function firstMarks({ doc, selection, storedMarks }: EditorState): readonly Mark[] {
  if (selection.empty) return storedMarks ?? selection.$from.marks();
  return firstFormatsIn(doc, selection.from, Math.min(selection.to, selection.from + 200), rememberedFor(doc));
}

/** The CSS values as they are saved. Java's `SelectionState` takes the quotes off the names of fonts. */
export function describeStyles(state: EditorState): Record<string, string> {
  const present = firstMarks(state);
  const values = Object.entries(STYLES).map(([name, mark]): unknown[] => [
    name,
    marks[mark].isInSet(present)?.attrs.value,
  ]);
  values.push(["CELL", cellAround(state.selection.$from)?.nodeAfter?.attrs.background]);
  return Object.fromEntries(
    values.flatMap(([name, value]) => (typeof value === "string" ? [[name as string, value]] : [])),
  );
}
