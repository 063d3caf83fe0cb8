// After an edit that adds, removes or moves a footnote or a reference, this brings the others in line, in the same undo step.
import { isHistoryTransaction } from "prosemirror-history";
import { Fragment, type Node } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import { Mapping } from "prosemirror-transform";
import { isFootnote, isReference } from "../../document/footnotes";
import { isLocked } from "../../document/regions";
import { nodes } from "../../document/schema";
import { isByHost } from "../../document/transactions";
import { endOfNotes, putInOrder } from "./order";
import { type Note, notesInUse, reachedFrom, type Survey, surveyOf } from "./survey";

function holdsFootnotes(doc: Node, from: number, to: number): boolean {
  let found = false;
  doc.nodesBetween(from, to, (node, pos) => {
    found ||= pos >= from && pos < to && (isFootnote(node) || isReference(node));
    return !found;
  });
  return found;
}

function touchesFootnotes(tr: Transaction): boolean {
  const range = tr.changedRange();
  if (!range) return false;
  const oldEnd = range.to + tr.before.content.size - tr.doc.content.size;
  return holdsFootnotes(tr.doc, range.from, range.to) || holdsFootnotes(tr.before, range.from, oldEnd);
}

/** Removes the notes that have lost their last reference. One that had none before the edit stays. */
function removeAbandoned(tr: Transaction, before: Survey, edit: Mapping): void {
  const now = surveyOf(tr.doc.content);
  const used = new Map([...notesInUse(before)].map((note) => [note.label, note]));
  // The label alone would also match a pasted note that has replaced the old one.
  const wasUsed = ({ label, pos, node }: Note): boolean => {
    const old = used.get(label);
    if (!old) return false;
    const mapped = edit.mapResult(old.pos, 1);
    return (!mapped.deleted && mapped.pos === pos) || old.node.eq(node);
  };
  const kept = reachedFrom(now.references.filter(({ within }) => !within || !wasUsed(within)));
  const abandoned = now.notes.filter((note) => wasUsed(note) && !kept.has(note) && !isLocked(note.region));
  for (const { pos } of abandoned.reverse()) tr.delete(pos, pos + (tr.doc.nodeAt(pos)?.nodeSize ?? 0));
}

/** Deleting over a note only empties it, as long as a reference leads there. */
function restoreDeleted(tr: Transaction, before: Survey): void {
  const old = new Map(before.notes.map(({ label, node }) => [label, node]));
  const steps = tr.steps.length;
  for (const { label, note, pos, region } of surveyOf(tr.doc.content).references) {
    const deleted = note || isLocked(region) ? undefined : old.get(label);
    if (!deleted) continue;
    old.delete(label);
    const $reference = tr.doc.resolve(tr.mapping.slice(steps).map(pos));
    tr.insert(endOfNotes($reference), deleted.copy(Fragment.from(nodes.paragraph.create())));
  }
}

export function footnoteRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, old, state) {
      if (transactions.some((tr) => isHistoryTransaction(tr) || isByHost(tr)) || !transactions.some(touchesFootnotes))
        return null;
      const [tr, before] = [state.tr, surveyOf(old.doc.content)];
      removeAbandoned(tr, before, new Mapping(transactions.flatMap(({ mapping }) => mapping.maps)));
      restoreDeleted(tr, before);
      putInOrder(tr, before);
      return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null;
    },
  });
}
