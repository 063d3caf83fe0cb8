import type { Node, ResolvedPos } from "prosemirror-model";
import { type Command, EditorState, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";

/** Adds steps to a transaction and says whether it applied. Unlike commands, edits compose into one undo step. */
export type Edit = (tr: Transaction) => boolean;

/** Backward or forward in the document. */
export type Direction = -1 | 1;
export type Side = "left" | "right";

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

export function caretOf({ selection }: { selection: Selection }): ResolvedPos | null {
  return selection instanceof TextSelection ? selection.$cursor : null;
}

/** A paragraph with no direction has the page's. Code always runs from the left. */
export function isRightToLeft(block: Node): boolean {
  return !block.type.spec.code && ((block.attrs.dir as string | null | undefined) ?? document.dir) === "rtl";
}

export function directionOf(side: Side, { parent }: ResolvedPos): Direction {
  return (side === "left") === isRightToLeft(parent) ? 1 : -1;
}

/** The position before or after the text block that a position is in. One between blocks stays where it is. */
export function pastBlock($pos: ResolvedPos, direction: Direction): ResolvedPos {
  return $pos.parent.isTextblock ? $pos.doc.resolve(direction < 0 ? $pos.before() : $pos.after()) : $pos;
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
export function changedBy(transactions: readonly Transaction[]): { from: number; to: number } | null {
  let all: { from: number; to: number } | null = null;
  for (const tr of transactions) {
    const range = tr.changedRange();
    if (!range) continue;
    const [from, to]: number[] = all ? [tr.mapping.map(all.from, -1), tr.mapping.map(all.to, 1)] : [];
    all = { from: Math.min(range.from, from ?? Infinity), to: Math.max(range.to, to ?? 0) };
  }
  return all;
}

/** Visits the paragraphs, headings and code blocks that overlap a range. */
export function eachTextblock(doc: Node, from: number, to: number, visit: (block: Node, pos: number) => void): void {
  doc.nodesBetween(Math.max(0, from), Math.min(to, doc.content.size), (node, pos) => {
    if (node.isTextblock) visit(node, pos);
    return !node.isTextblock;
  });
}
