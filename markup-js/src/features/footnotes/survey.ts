// Finds a document's footnotes, and which references lead to each.
import type { Fragment, Node } from "prosemirror-model";
import { isAutomaticNote, isFootnote, isNumber, isReference, labelOf } from "../../document/footnotes";
import { isLocked, isRegion } from "../../document/regions";

interface Part {
  node: Node;
  pos: number;
  label: string;
  /** The region that it is in. */
  region: Node | null;
}

export interface Note extends Part {
  references: Reference[];
  /** The references within its text. */
  mentions: Reference[];
}

export interface Reference extends Part {
  /** Undefined if there is no footnote with its label. */
  note?: Note;
  within?: Note;
}

export interface Survey {
  notes: Note[];
  references: Reference[];
}

export function surveyOf(content: Fragment): Survey {
  const [notes, references]: [Note[], Reference[]] = [[], []];
  const visit = (parent: Fragment, start: number, region: Node | null, within?: Note): void =>
    parent.forEach((node, offset) => {
      const pos = start + offset;
      if (isReference(node)) {
        const reference = { node, pos, label: labelOf(node), region, within };
        references.push(reference);
        within?.mentions.push(reference);
      } else if (isFootnote(node)) {
        const note = { node, pos, label: labelOf(node), region, references: [], mentions: [] };
        notes.push(note);
        visit(node.content, pos + 1, region, note);
      } else if (!node.isLeaf) {
        visit(node.content, pos + 1, isRegion(node) ? node : region, within);
      }
    });
  visit(content, 0, null);
  const byLabel = new Map<string, Note[]>();
  for (const note of notes) byLabel.set(note.label, [...(byLabel.get(note.label) ?? []), note]);
  for (const reference of references) {
    // A host that fills each region by itself can give several the same labels.
    const candidates = byLabel.get(reference.label);
    reference.note = candidates?.find(({ region }) => region === reference.region) ?? candidates?.[0];
    reference.note?.references.push(reference);
  }
  return { notes, references };
}

/** The notes that these references lead to, in that order, and then those that the notes refer to. */
export function reachedFrom(references: readonly Reference[]): Set<Note> {
  const reached = new Set(references.flatMap(({ note }) => note ?? []));
  for (const { mentions } of reached) for (const { note } of mentions) if (note) reached.add(note);
  return reached;
}

/** The notes that the body's text leads to, in reading order. */
export function notesInUse({ references }: Survey): Set<Note> {
  return reachedFrom(references.filter(({ within }) => !within));
}

/** Whether a note's label is its place in the reading order. It cannot be where a locked region shows it. */
export function isCounted({ node, region, references }: Note, doc: Node): boolean {
  return isAutomaticNote(node, doc) && !isLocked(region) && !references.some((each) => isLocked(each.region));
}

export function highestNumber({ notes, references }: Survey): number {
  return [...notes, ...references].reduce((most, { label }) => Math.max(most, isNumber(label) ? Number(label) : 0), 0);
}
