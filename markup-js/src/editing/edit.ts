import { type Command, EditorState, Selection, type Transaction } from "prosemirror-state";

/** Adds steps to a transaction and says whether it applied. Unlike commands, edits compose into one undo step. */
export type Edit = (tr: Transaction) => boolean;

export function command(edit: Edit): Command {
  return (state, dispatch) => {
    const tr = state.tr;
    if (!edit(tr)) return false;
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

/** Runs a library command on the transaction's current document. */
export function asEdit(libraryCommand: Command): Edit {
  return (tr) =>
    libraryCommand(EditorState.create({ doc: tr.doc, selection: tr.selection }), (inner) => {
      for (const step of inner.steps) tr.step(step);
      if (inner.selectionSet) tr.setSelection(Selection.fromJSON(tr.doc, inner.selection.toJSON()));
    });
}

export function firstOf(...edits: Edit[]): Edit {
  return (tr) => edits.some((edit) => edit(tr));
}

/** Turns a function that returns an `Edit` into one that returns a `Command`, for a feature's `commands`. */
export function withArguments<A extends unknown[]>(edit: (...args: A) => Edit): (...args: A) => Command {
  return (...args) => command(edit(...args));
}

export function withoutArguments(edit: Edit): () => Command {
  return () => command(edit);
}
