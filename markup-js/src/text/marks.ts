import type { Mark, Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { AddMarkStep, RemoveMarkStep, ReplaceStep } from "prosemirror-transform";
import { moveSelection, type Range } from "../blocks/restructure";
import { editableRanges } from "../regions/ranges";

export function selectedRanges({ selection }: Transaction): Range[] {
  return editableRanges(selection).map(({ $from, $to }) => ({ from: $from.pos, to: $to.pos }));
}

/**
 * Removes and adds marks in one step for each range. `addMark` and `removeMark` make a step for each block, and each
 * step copies the list of blocks, which takes minutes for all of a long document.
 */
export function changeMarks(tr: Transaction, ranges: Range[], remove: readonly Mark[], add?: Mark): boolean {
  const { selection, doc } = tr;
  for (const { from, to } of ranges) {
    // Adding a link first makes all links alike, so that removing that one removes any.
    const steps = remove.flatMap((mark) => [
      ...(mark.type.spec.attrs ? [new AddMarkStep(from, to, mark)] : []),
      new RemoveMarkStep(from, to, mark),
    ]);
    if (add) steps.push(new AddMarkStep(from, to, add));
    const changed = steps.reduce<Node>((before, step) => step.apply(before).doc ?? before, tr.doc).slice(from, to);
    if (!changed.eq(tr.doc.slice(from, to))) tr.step(new ReplaceStep(from, to, changed));
  }
  if (tr.doc !== doc) tr.setSelection(moveSelection(selection, tr.doc, (pos) => pos));
  return tr.doc !== doc;
}
