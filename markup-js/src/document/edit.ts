import type { Node, ResolvedPos } from "prosemirror-model";
import { type Command, EditorState, Selection, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";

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

/** The depth of the innermost ancestor that matches, or 0. */
export function depthOf($pos: ResolvedPos, matches: (node: Node) => boolean): number {
  let depth = $pos.depth;
  while (depth > 0 && !matches($pos.node(depth))) depth--;
  return depth;
}

/** Whether a transaction only types or deletes a character or two within a block. This is the hot path. */
export function isPlainTyping(tr: Transaction): boolean {
  const [step] = tr.steps;
  if (tr.steps.length !== 1 || !(step instanceof ReplaceStep) || step.slice.size > 2) return false;
  const { firstChild } = step.slice.content;
  return (
    (!firstChild || firstChild.isText) &&
    step.to <= tr.before.resolve(step.from).end() &&
    tr.before.resolve(step.from).parent.isTextblock
  );
}

/** A range of the final document that holds all that the transactions replaced. */
export function changedBy(transactions: readonly Transaction[], doc: Node): { from: number; to: number } | undefined {
  const ranges = transactions.flatMap((tr) => tr.changedRange() ?? []);
  // Several edits at once are rare enough to look at everything.
  return ranges.length > 1 ? { from: 0, to: doc.content.size } : ranges[0];
}

/** Visits the paragraphs, headings and code blocks that overlap a range. */
export function eachTextblock(doc: Node, from: number, to: number, visit: (block: Node, pos: number) => void): void {
  doc.nodesBetween(Math.max(0, from), Math.min(to, doc.content.size), (node, pos) => {
    if (node.isTextblock) visit(node, pos);
    return !node.isTextblock;
  });
}
