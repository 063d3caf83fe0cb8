import type { ResolvedPos } from "prosemirror-model";
import { AllSelection, type EditorState, Selection } from "prosemirror-state";
import { activeMarks } from "../editing/marks";
import type { Feature } from "../features/feature";
import type { Merged } from "./merge";

/** A selection of everything, or of several cells, starts between blocks. */
function firstPosition(selection: Selection): ResolvedPos {
  const { $from } = selection;
  const startsInText = $from.parent.isTextblock || !(selection instanceof AllSelection || selection.ranges.length > 1);
  return startsInText ? $from : (Selection.findFrom($from, 1, true)?.$from ?? $from);
}

/** The fields that the features give to Java's `SelectionState`. They hold no text of the document but an atom's. */
export function describeSelection<Features extends readonly Feature[]>(
  features: Features,
  state: EditorState,
): Merged<Features, "selectionState"> {
  const context = { state, $first: firstPosition(state.selection), activeMarks: activeMarks(state) };
  const fields = {};
  // This runs for every key, and `merge` is slower. A test checks that no two features have the same field.
  for (const feature of features) Object.assign(fields, feature.selectionState?.(context));
  return fields as Merged<Features, "selectionState">;
}
