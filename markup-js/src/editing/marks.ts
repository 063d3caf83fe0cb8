import { Mark, type MarkType, type Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { AddMarkStep, RemoveMarkStep, ReplaceStep } from "prosemirror-transform";
import { isCode } from "../document/nodes";
import { eachTextblock, type Range } from "../document/positions";
import type { Edit } from "./edit";
import { editableRanges } from "./editable-ranges";
import { firstFormatsIn, formatsAt } from "./inherited-formats";
import { makeLineInGap } from "./insert";
import { isEmptyLine, remember, type RememberedFormats, rememberedFor, rememberedIn } from "./remembered-formats";
import { moveSelection } from "./restructure";

export function selectedRanges({ selection }: Transaction): Range[] {
  return editableRanges(selection).map(({ $from, $to }) => ({ from: $from.pos, to: $to.pos }));
}

/** The position in each empty line that a range holds or touches. */
function emptyLinesIn(doc: Node, { from, to }: Range): number[] {
  const lines: number[] = [];
  eachTextblock(doc, from, to, (block, pos) => isEmptyLine(block) && !isCode(block) && lines.push(pos + 1));
  return lines;
}

/** An empty line has no text to mark, so it remembers the change for what is typed there. */
function changeEmptyLines(tr: Transaction, ranges: Range[], remove: readonly Mark[], add?: Mark): RememberedFormats {
  const remembered = new Map(rememberedIn(tr));
  if (![...remove, add].some((mark) => mark?.type.spec.isFormatting)) return remembered;
  for (const pos of remembered.keys()) {
    const isCovered = ranges.some(({ from, to }) => from < pos && pos <= to);
    if (isCovered && !isEmptyLine(tr.doc.resolve(pos).parent)) remembered.delete(pos);
  }
  for (const pos of ranges.flatMap((range) => emptyLinesIn(tr.doc, range))) {
    const old = formatsAt(tr.doc.resolve(pos), remembered);
    const kept = old.filter(({ type }) => !type.isInSet(remove));
    remembered.set(pos, add ? add.addToSet(kept) : kept);
  }
  return remembered;
}

/**
 * Removes and adds marks in one step for each range. `addMark` and `removeMark` make a step for each block, and each
 * step copies the list of blocks, which takes minutes for all of a long document.
 */
export function changeMarks(tr: Transaction, ranges: Range[], remove: readonly Mark[], add?: Mark): boolean {
  const { selection, doc } = tr;
  const [before, remembered] = [rememberedIn(tr), changeEmptyLines(tr, ranges, remove, add)];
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
  remember(tr, [], remembered);
  return tr.doc !== doc || [...remembered].some(([pos, formats]) => !Mark.sameSet(formats, before.get(pos) ?? []));
}

/** The marks that toggling would remove: those of the next typed text, or those anywhere in the range. */
export function activeMarks({ doc, selection, storedMarks }: EditorState | Transaction): Set<MarkType> {
  const present = new Set((selection.empty ? (storedMarks ?? selection.$from.marks()) : []).map((mark) => mark.type));
  const editable = selection.empty ? [] : editableRanges(selection);
  let hasText = selection.empty;
  for (const { $from, $to } of editable.length || selection.empty ? editable : selection.ranges) {
    doc.nodesBetween($from.pos, $to.pos, (node) => {
      hasText ||= node.isInline;
      node.marks.forEach((mark) => present.add(mark.type));
    });
  }
  if (!hasText)
    firstFormatsIn(doc, selection.from, selection.to, rememberedFor(doc)).forEach(({ type }) => present.add(type));
  return present;
}

/** A double click takes the space after a word along, which should not be underlined with it. */
function trimRange(doc: Node, { from, to }: Range): Range {
  const [first, last] = [doc.resolve(from).nodeAfter?.text ?? "", doc.resolve(to).nodeBefore?.text ?? ""];
  const trimmed = {
    from: from + first.length - first.trimStart().length,
    to: to - last.length + last.trimEnd().length,
  };
  return trimmed.from < trimmed.to ? trimmed : { from, to };
}

export function toggleMark(mark: Mark, opposite: Mark[] = []): Edit {
  return (tr) => {
    makeLineInGap(tr);
    const isOn = activeMarks(tr).has(mark.type);
    if (!tr.selection.empty) {
      const ranges = selectedRanges(tr);
      return isOn
        ? changeMarks(tr, ranges, [mark])
        : changeMarks(
            tr,
            ranges.map((range) => trimRange(tr.doc, range)),
            opposite,
            mark,
          );
    }
    if (!tr.selection.$from.parent.type.allowsMarkType(mark.type)) return false;
    for (const removed of isOn ? [mark] : opposite) tr.removeStoredMark(removed);
    if (!isOn) tr.addStoredMark(mark);
    return true;
  };
}
