import type { ResolvedPos } from "prosemirror-model";
import type { Command, EditorState } from "prosemirror-state";
import type { SchemaPart } from "../document/schema";

/** Commands by the names that Java calls. Each takes the call's arguments. */
export type CommandTable = Record<string, (...args: never[]) => Command>;

export interface SelectionContext {
  state: EditorState;
  /** A position in the first selected block, which is the one that block formats are reported for. */
  $first: ResolvedPos;
}

export interface Feature extends SchemaPart {
  commands?: CommandTable;
  selectionState?: (context: SelectionContext) => object;
}
