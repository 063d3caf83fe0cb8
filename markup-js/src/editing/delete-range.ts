import { Fragment, type Mark, type Node, type ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { selectedFigure } from "../document/figures";
import { emptyLike } from "../document/layout";
import { isCell, isCellOrRegion, isCode, isInlineObject } from "../document/nodes";
import type { Direction } from "../document/positions";
import { marks, nodes, schema } from "../document/schema";
import { caretBeside, outsideTable, sameScope } from "./boundaries";
import type { Edit } from "./edit";
import { editableBetween } from "./editable-ranges";
import { firstFormatsIn, marksAtSelection } from "./inherited-formats";
import { buttonIn } from "./link-range";
import { isEmptyLine, lasting, remember, rememberedIn } from "./remembered-formats";

function isBoundary(node: Node): boolean {
  return node.type === nodes.doc || isCellOrRegion(node);
}

/** Moves one end of a range out of each list and quote that the range would leave empty. */
function widen($end: ResolvedPos, direction: Direction, shared: number): ResolvedPos {
  const isLast = !(direction < 0 ? $end.nodeBefore : $end.nodeAfter);
  const leaves = isLast && $end.depth > shared && !$end.parent.isTextblock && !isBoundary($end.parent);
  return leaves ? widen($end.doc.resolve($end.pos + direction), direction, shared) : $end;
}

/** Removes what lies between two positions, and joins nothing. A table that is partly in the range keeps its cells. */
function removeBetween(tr: Transaction, $start: ResolvedPos, $end: ResolvedPos): void {
  const shared = $start.sharedDepth($end.pos);
  const [$from, $to] = [widen($start, -1, shared), widen($end, 1, shared)];
  const [from, to] = [$from.pos, $to.pos];
  if ($from.sameParent($to) && !$from.nodeBefore && !$to.nodeAfter) {
    if (isBoundary($from.parent)) tr.replaceWith(from, to, emptyLike($from.nodeAfter));
    else removeBetween(tr, tr.doc.resolve(from - 1), tr.doc.resolve(to + 1));
    return;
  }
  const cuts: { from: number; to: number; leaves?: Node }[] = [];
  tr.doc.nodesBetween(from, to, (node, pos) => {
    const [end, last] = [pos + node.nodeSize, cuts.at(-1)];
    if (pos < from || end > to || node.type === nodes.table_row) {
      if (node.isTextblock) cuts.push({ from: Math.max(from, pos + 1), to: Math.min(to, end - 1) });
      return !node.isTextblock;
    }
    if (isCell(node)) cuts.push({ from: pos + 1, to: end - 1, leaves: emptyLike(node.firstChild) });
    else if (last?.to === pos) last.to = end;
    else cuts.push({ from: pos, to: end });
    return false;
  });
  for (const cut of cuts.reverse()) replaceIfDifferent(tr, cut.from, cut.to, Fragment.from(cut.leaves));
}

function replaceIfDifferent(tr: Transaction, from: number, to: number, content: Fragment): void {
  if (!tr.doc.slice(from, to).content.eq(content)) tr.replaceWith(from, to, content);
}

/** Deletes from one text block into a later one, and joins what remains. Images and atoms are not joined into code. */
export function joinText(tr: Transaction, $from: ResolvedPos, $to: ResolvedPos): void {
  let rest = $to.parent.content.cut($to.parentOffset);
  if (isCode($from.parent) && rest.size) {
    if (rest.content.some(isInlineObject)) return removeBetween(tr, $from, $to);
    rest = Fragment.from(schema.text(rest.textBetween(0, rest.size)));
    replaceIfDifferent(tr, $to.pos, $to.end(), rest);
  }
  const depth = $from.sharedDepth($to.pos) + 1;
  const [first, second] = [$from.node(depth), $to.node(depth)];
  if ((first.type === second.type && first.type !== nodes.container) || first.isTextblock || second.isTextblock) {
    tr.delete($from.pos, $to.pos);
  } else {
    // The library would make one of two containers, or of two lists of different kinds.
    removeBetween(tr, tr.doc.resolve($from.pos), tr.doc.resolve($to.after()));
    tr.insert($from.pos, rest);
  }
  tr.setSelection(TextSelection.create(tr.doc, $from.pos));
}

/** Deletes within one block. What is typed next has the format of what was deleted. */
export function deleteText(tr: Transaction, from: number, to: number): void {
  const $from = tr.doc.resolve(from);
  const deleted = $from.marksAcross(tr.doc.resolve(to));
  const button = buttonIn($from.nodeAfter?.marks);
  const isInButton = button?.isInSet(tr.doc.resolve(to).nodeBefore?.marks ?? []);
  tr.delete(from, to).setSelection(TextSelection.create(tr.doc, from));
  if (deleted && button && isInButton) tr.setStoredMarks(button.addToSet(deleted));
  else if (deleted && tr.selection.$from.parent.content.size === 0)
    tr.setStoredMarks(marks.link.removeFromSet(deleted));
  else if (deleted) tr.ensureMarks(deleted);
}

/**
 * Deletes a range and leaves a caret. Whole blocks are removed rather than joined, so the block after them keeps its
 * style, and no text crosses the edge of a table. With `forText`, the caret is left in a block that can take text.
 */
export function deleteRange(tr: Transaction, $start: ResolvedPos, $end: ResolvedPos, forText = false): void {
  if ($start.parent.isTextblock && $start.sameParent($end)) return deleteText(tr, $start.pos, $end.pos);
  const [$from, $to] = [outsideTable($start, $end), outsideTable($end, $start)];
  const [fromText, toText] = [$from.parent.isTextblock, $to.parent.isTextblock];
  if (forText && !fromText) {
    tr.insert($from.pos, emptyLike($from.nodeAfter));
    removeBetween(tr, tr.doc.resolve($from.pos + 1), tr.doc.resolve($to.pos + 2));
    tr.setSelection(TextSelection.create(tr.doc, $from.pos + 1));
    return;
  }
  const canJoin = fromText && toText && sameScope($from, $to);
  const lastBlockStays = canJoin
    ? $to.parentOffset === 0 || $to.pos < $to.end()
    : !forText && !toText && $to.pos < $end.pos;
  const takesFirstBlock = fromText && $from.parentOffset === 0 && lastBlockStays;
  if (canJoin && !takesFirstBlock) {
    tr.setSelection(new TextSelection($from));
    return joinText(tr, $from, $to);
  }
  const steps = tr.steps.length;
  removeBetween(tr, takesFirstBlock ? tr.doc.resolve($from.before()) : $from, $to);
  const $caret = tr.doc.resolve(fromText && !takesFirstBlock ? $from.pos : tr.mapping.slice(steps).map($to.pos));
  tr.setSelection($caret.parent.isTextblock ? new TextSelection($caret) : caretBeside($caret));
}

/** Across regions, each editable part is emptied by itself, and the first gets the caret. */
function deleteEditable(tr: Transaction, { $from, $to }: Selection, forText: boolean): void {
  const formats = lasting(marksAtSelection(tr));
  const parts = editableBetween($from, $to);
  const isWhole = parts[0]?.$from === $from && parts[0].$to === $to;
  for (const part of parts.reverse())
    deleteRange(tr, tr.doc.resolve(part.$from.pos), tr.doc.resolve(part.$to.pos), forText || !isWhole);
  const { parent } = tr.selection.$from;
  if (formats.length && !tr.storedMarks && isEmptyLine(parent) && !isCode(parent)) tr.setStoredMarks(formats);
}

/** Each cell keeps its formats for what is typed there next. */
function emptyCells(tr: Transaction, selection: CellSelection): void {
  const [{ doc }, steps, remembered] = [tr, tr.steps.length, rememberedIn(tr)];
  const ranges = selection.ranges.toSorted((a, b) => b.$from.pos - a.$from.pos);
  for (const { $from, $to } of ranges)
    replaceIfDifferent(tr, $from.pos, $to.pos, Fragment.from(emptyLike($from.nodeAfter)));
  const mapping = tr.mapping.slice(steps);
  const formats = ranges.flatMap(({ $from, $to }): [number, readonly Mark[]][] => {
    const old = lasting(firstFormatsIn(doc, $from.pos, $to.pos, remembered));
    return old.length ? [[mapping.map($from.pos, -1) + 1, old]] : [];
  });
  remember(tr, formats);
  tr.setSelection(Selection.near(tr.doc.resolve(ranges.at(-1)?.$from.pos ?? 0)));
}

/** Deletes the selection before an insertion. Selected cells are emptied, and the first of them gets the caret. */
export function clearSelection(tr: Transaction): void {
  const { selection } = tr;
  if (selection instanceof CellSelection) emptyCells(tr, selection);
  else if (!selection.empty) deleteEditable(tr, selection, true);
}

/** What Delete and Cut do. Selected cells are emptied, unless they are the whole table. */
export const deleteSelection: Edit = (tr) => {
  const { selection, doc } = tr;
  if (selection.empty) return false;
  const figure = selectedFigure(selection);
  if (figure) {
    deleteRange(tr, doc.resolve(figure.pos), doc.resolve(figure.pos + figure.node.nodeSize));
  } else if (!(selection instanceof CellSelection)) {
    deleteEditable(tr, selection, false);
  } else if (selection.isColSelection() && selection.isRowSelection()) {
    const { $anchorCell } = selection;
    deleteRange(tr, doc.resolve($anchorCell.before(-1)), doc.resolve($anchorCell.after(-1)));
  } else {
    emptyCells(tr, selection);
  }
  return true;
};
