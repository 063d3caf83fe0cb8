// A copy takes its footnotes along, and a paste finds room for them.
import { Fragment, type Node, type ResolvedPos } from "prosemirror-model";
import type { Selection, Transaction } from "prosemirror-state";
import {
  entersFootnote,
  footnoteAttrs,
  isFootnote,
  isNumber,
  isReference,
  labelOf,
  referenceAttrs,
} from "../../document/footnotes";
import { endOfNotes } from "./order";
import { highestNumber, isCounted, type Note, reachedFrom, type Survey, surveyOf } from "./survey";

/** The copied blocks with the whole notes of their references. Of a note whose references stay behind, only the text goes. */
export function withTheirNotes(blocks: readonly Node[], { ranges, $from }: Selection): readonly Node[] {
  const copied = surveyOf(Fragment.from(blocks));
  if (!copied.references.length && !copied.notes.length) return blocks;
  const { notes, references } = surveyOf($from.doc.content);
  const isSelected = (pos: number): boolean => ranges.some((range) => range.$from.pos <= pos && pos < range.$to.pos);
  const carried = reachedFrom(references.filter(({ pos }) => isSelected(pos)));
  const asCopied = (block: Node): Node | readonly Node[] => {
    const namesakes = isFootnote(block) ? notes.filter(({ label }) => label === labelOf(block)) : [];
    const whole = namesakes.find((note) => carried.has(note));
    return whole?.node ?? (namesakes.some((note) => note.references.length) ? block.children : block);
  };
  const present = new Set(copied.notes.map(({ label }) => label));
  const missing = [...carried].filter(({ label }) => !present.has(label));
  return [...blocks.flatMap(asCopied), ...missing.map(({ node }) => node)];
}

/** The note might be the reference's own, and would then go, with what was moved into it. */
export function movesReferenceIntoNote(selection: Selection, $target: ResolvedPos): boolean {
  const enters = [selection.$from, selection.$to].some(($end) => entersFootnote($end, $target));
  return enters && surveyOf(selection.content().content).references.length > 0;
}

/** What becomes of a pasted note: the document's own stands for it, it is counted under this number, or it stays as it is. */
type Placement = "shared" | number | undefined;

function placementsOf(pasted: Survey, doc: Node): Map<string, Placement> {
  const present = surveyOf(doc.content);
  const byLabel = new Map(present.notes.map((note) => [note.label, note]));
  const taken = new Set([...present.notes, ...present.references].map(({ label }) => label));
  const countsAll = present.notes.length > 0 && present.notes.every((note) => isCounted(note, doc));
  let highest = Math.max(highestNumber(present), highestNumber(pasted));
  const place = ({ label, node, references }: Note): Placement => {
    const old = byLabel.get(label);
    // Text that is dragged has just left its note behind. A label of the writer's own can be used twice.
    const isSame = old && references.length && old.node.content.eq(node.content);
    if (isSame && (!old.references.length || !isCounted(old, doc))) return "shared";
    if (taken.has(label)) return ++highest;
    return countsAll && isNumber(label) ? Number(label) : undefined;
  };
  return new Map(pasted.notes.map((note) => [note.label, place(note)]));
}

function placed(content: readonly Node[], placements: Map<string, Placement>): Node[] {
  return content.flatMap((node) => {
    const placement = isFootnote(node) || isReference(node) ? placements.get(labelOf(node)) : undefined;
    const label = typeof placement === "number" ? String(placement) : null;
    if (node.isLeaf) return label ? node.type.create(referenceAttrs(label), null, node.marks) : node;
    if (placement === "shared") return [];
    const attrs = label ? { ...footnoteAttrs(label), isCounted: true } : node.attrs;
    return node.type.createAndFill(attrs, placed(node.children, placements)) ?? [];
  });
}

/** Has `insert` put the pasted text at the selection, and adds the notes at its end to the document's own. */
export function insertWithNotes(
  tr: Transaction,
  blocks: readonly Node[],
  insert: (text: readonly Node[]) => void,
): void {
  const pasted = surveyOf(Fragment.from(blocks));
  if (!pasted.notes.length) return insert(blocks);
  const all = placed(blocks, placementsOf(pasted, tr.doc));
  const textLength = all.findLastIndex((block) => !isFootnote(block)) + 1 || all.length;
  if (textLength) insert(all.slice(0, textLength));
  if (textLength < all.length) tr.insert(endOfNotes(tr.selection.$from), all.slice(textLength));
}
