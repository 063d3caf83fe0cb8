// Numbers the footnotes in reading order, and keeps them in that order at the end of the document or of their region.
import type { Node, ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { footnoteAttrs, referenceAttrs } from "../../document/footnotes";
import { regionAround } from "../../document/regions";
import { moveSelection } from "../../editing/restructure";
import { isCounted, type Note, notesInUse, type Survey, surveyOf } from "./survey";

/** Where the note goes for a reference at this position. */
export function endOfNotes($reference: ResolvedPos): number {
  return $reference.end(regionAround($reference) ? 1 : 0);
}

/** In a Markdown file, new notes go on from the number that the first of them got. */
function firstNumber(doc: Node, notes: readonly Note[]): number {
  const numbers = notes.filter((note) => isCounted(note, doc)).map(({ label }) => Number(label));
  return doc.attrs.isMarkdown ? numbers.reduce((least, each) => Math.min(least, each), Infinity) : 1;
}

function relabel(tr: Transaction, { pos, references }: Note, label: string): void {
  tr.setNodeAttribute(pos, "html", footnoteAttrs(label).html);
  const { html, text } = referenceAttrs(label);
  for (const each of references) tr.setNodeAttribute(each.pos, "html", html).setNodeAttribute(each.pos, "text", text);
}

/** Moves notes that have one parent to its end, in this order. The selection stays in the note that it was in. */
function gather(tr: Transaction, notes: readonly Note[], end: number): void {
  const { doc, selection } = tr;
  const sizeOf = (some: readonly Note[]): number => some.reduce((size, { node }) => size + node.nodeSize, 0);
  const start = end - sizeOf(notes);
  const target = new Map<Note, number>();
  notes.reduce((pos, note) => (target.set(note, pos), pos + note.node.nodeSize), start);
  const first = notes.findIndex((note) => note.pos !== target.get(note));
  if (first < 0) return;
  const moved = notes.slice(first);
  tr.insert(
    end,
    moved.flatMap(({ pos }) => doc.nodeAt(pos) ?? []),
  );
  for (const { pos, node } of moved.toSorted((a, b) => b.pos - a.pos)) tr.delete(pos, pos + node.nodeSize);
  const follow = (pos: number): number => {
    const around = moved.find((note) => note.pos < pos && pos < note.pos + note.node.nodeSize);
    if (around) return (target.get(around) ?? 0) + pos - around.pos;
    return pos > end ? pos : pos - sizeOf(moved.filter((note) => note.pos < pos));
  };
  tr.setSelection(moveSelection(selection, tr.doc, follow));
}

/** `before` is the survey from before the edit. */
export function putInOrder(tr: Transaction, before: Survey): void {
  const { doc } = tr;
  const now = surveyOf(doc.content);
  const counted = [...new Set([...notesInUse(now), ...now.notes])].filter((note) => isCounted(note, doc));
  const fixed = [...now.notes.filter((note) => !isCounted(note, doc)), ...now.references.filter(({ note }) => !note)];
  const taken = new Set(fixed.map(({ label }) => label));
  let number = firstNumber(doc, [...before.notes, ...now.notes]);
  const byEnd = new Map<number, Note[]>();
  for (const note of counted) {
    while (taken.has(String(number))) number++;
    if (note.label !== String(number)) relabel(tr, note, String(number));
    number++;
    // One that stands in a quote or a list stays there.
    const $note = doc.resolve(note.pos);
    const end = endOfNotes($note);
    if ($note.end() === end) byEnd.set(end, [...(byEnd.get(end) ?? []), note]);
  }
  // A region's notes come first, since gathering the document's own can move the region.
  for (const [end, notes] of [...byEnd].sort(([a], [b]) => a - b)) gather(tr, notes, end);
}
