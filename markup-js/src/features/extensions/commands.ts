import { Mark, type Node } from "prosemirror-model";
import { type Command, Selection, type Transaction } from "prosemirror-state";
import { type ElementAttrs, extensionName } from "../../document/elements";
import { parseElement } from "../../document/parse";
import type { Range } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { isLocked, regionsBetween } from "../../document/regions";
import { byHost } from "../../document/transactions";
import { deleteRange } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { editableBetween } from "../../editing/editable-ranges";
import { insertInline, insertLeafBlock } from "../../editing/insert";
import { marksAtSelection } from "../../editing/inherited-formats";
import { insertText } from "../../editing/insert-text";
import { changeMarks, selectedRanges } from "../../editing/marks";
import { detachPairedTags } from "../../editing/paired-tags";
import { rearrange, restructure } from "../../editing/restructure";
import type { ExtensionElement } from "../../host/records";
import { describeElement, isSame, elementsAt, type Found } from "./find";

export type ExtensionKind = "MARK" | "INLINE_ATOM" | "BLOCK_CONTAINER" | "BLOCK_ATOM" | "METADATA";

/** One text has one mark of an extension at most, so a new one takes the place of those that are there. */
function applyMark(tr: Transaction, ranges: Range[], mark: Mark): boolean {
  const old: Mark[] = [];
  for (const { from, to } of ranges) {
    tr.doc.nodesBetween(from, to, (node) => {
      old.push(...node.marks.filter((each) => extensionName(each) === extensionName(mark) && !each.isInSet(old)));
    });
  }
  return changeMarks(tr, ranges, old, mark);
}

function insertMark(tr: Transaction, mark: Mark, text: string): boolean {
  if (!text) return !tr.selection.empty && applyMark(tr, selectedRanges(tr), mark);
  insertText(text)(tr);
  applyMark(tr, [{ from: tr.selection.to - text.length, to: tr.selection.to }], mark);
  return true;
}

export function wrap(tr: Transaction, attrs: ElementAttrs): boolean {
  detachPairedTags(tr);
  return restructure(tr, (blocks) => {
    const first = blocks.findIndex((block) => block.selected);
    const inside = blocks.filter((block) => block.selected).map((block) => block.node);
    const all = blocks.map((block) => block.node);
    return inside.length ? all.toSpliced(first, inside.length, nodes.container.create(attrs, inside)) : all;
  });
}

export function insertElement(kind: ExtensionKind, openingTag: string, text: string): Edit {
  const attrs = { ...parseElement(openingTag), text };
  return (tr) => {
    if (kind === "MARK") return insertMark(tr, marks.extension.create(attrs), text);
    if (kind === "INLINE_ATOM") return insertInline(tr, nodes.inline_atom.create(attrs, null, marksAtSelection(tr)));
    return kind === "BLOCK_ATOM" ? insertLeafBlock(nodes.block_atom.create(attrs))(tr) : wrap(tr, attrs);
  };
}

/** Changes an element only if it is unchanged and has not moved since the host got it. */
function changeElement(element: ExtensionElement, change: (tr: Transaction, found: Found) => unknown): Edit {
  return (tr) => {
    if (element.from < 0 || element.from > tr.doc.content.size) return false;
    const found = elementsAt(tr.doc.resolve(element.from)).find((each) => isSame(describeElement(each), element));
    if (found) change(tr, found);
    return tr.docChanged;
  };
}

function editableParts(doc: Node, { from, to }: Range): Range[] {
  return editableBetween(doc.resolve(from), doc.resolve(to)).map(({ $from, $to }) => ({
    from: $from.pos,
    to: $to.pos,
  }));
}

function setAttrs(tr: Transaction, { part, from }: Found, attrs: ElementAttrs, ranges: Range[]): void {
  if (part instanceof Mark) return void applyMark(tr, ranges, marks.extension.create(attrs));
  if (part.sameMarkup(part.type.create(attrs, null, part.marks))) return;
  const { selection } = tr;
  tr.setNodeMarkup(from, null, attrs);
  tr.setSelection(Selection.fromJSON(tr.doc, selection.toJSON()));
}

export function updateElement(element: ExtensionElement, openingTag: string, text: string): Edit {
  const attrs = { ...parseElement(openingTag), text };
  return changeElement(element, (tr, found) => setAttrs(tr, found, attrs, editableParts(tr.doc, found)));
}

/** Leaves the view where it is, as the element may be far from the caret. */
export function setElement(element: ExtensionElement, openingTag: string, text: string): Command {
  const attrs = { ...parseElement(openingTag), text };
  const edit = changeElement(element, (tr, found) => setAttrs(tr, found, attrs, [found]));
  return ({ tr, doc }, dispatch, view) => {
    if (!edit(tr)) return false;
    const isLockedIn = regionsBetween(doc, element.from, element.to).some(({ region }) => isLocked(region));
    dispatch?.(view?.editable && !isLockedIn ? tr : byHost(tr));
    return true;
  };
}

export function removeElement(element: ExtensionElement): Edit {
  return changeElement(element, (tr, found) => {
    const { part, from, to } = found;
    if (part instanceof Mark) return changeMarks(tr, editableParts(tr.doc, found), [part]);
    if (!part.isLeaf) return rearrange(tr, [{ from, before: [part], after: part.children }]);
    const { selection } = tr;
    deleteRange(tr, tr.doc.resolve(from), tr.doc.resolve(to));
    if (selection.to <= from || selection.from >= to) tr.setSelection(selection.map(tr.doc, tr.mapping));
  });
}
