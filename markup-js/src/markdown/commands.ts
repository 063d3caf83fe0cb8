import type { Node } from "prosemirror-model";
import { NodeSelection, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { insertBlock, insertInline, insertLine } from "../blocks/insert";
import { rearrange } from "../blocks/restructure";
import { deleteSelection } from "../deletion/range";
import { depthOf, type Edit } from "../document/edit";
import { marks, nodes } from "../document/schema";
import { wrap } from "../extensions/commands";
import type { ElementAttrs } from "../extensions/specs";
import { toggleMark } from "../text/formats";
import { marksAtSelection } from "../text/insert";
import { atomAttrs, type BuiltIn, containerAttrs, is } from "./specs";

export const toggleKey: Edit = toggleMark(marks.kbd.create());

/** The innermost container of a kind that holds the whole selection. */
function around({ $from, to }: Selection, kind: BuiltIn): { node: Node; pos: number } | null {
  const depth = depthOf($from, (node) => is(kind, node));
  return depth && to <= $from.end(depth) ? { node: $from.node(depth), pos: $from.before(depth) } : null;
}

function unwrap(tr: Transaction, { node, pos }: { node: Node; pos: number }): boolean {
  return rearrange(tr, [{ from: pos, before: [node], after: node.children }]);
}

function wrapAt(tr: Transaction, attrs: ElementAttrs): boolean {
  if (tr.selection.empty && !tr.selection.$from.parent.isTextblock) insertLine(tr, tr.selection.from);
  return wrap(tr, attrs);
}

export function toggleAlert(kind: string): Edit {
  const attrs = containerAttrs("alert", "blockquote", { "data-kind": kind });
  return (tr) => {
    const alert = around(tr.selection, "alert");
    if (!alert) return wrapAt(tr, attrs);
    if ((alert.node.attrs as ElementAttrs).html["data-kind"] === kind) return unwrap(tr, alert);
    tr.setNodeMarkup(alert.pos, null, attrs);
    return true;
  };
}

/** The caret goes to the summary, which starts empty. */
export const toggleDetails: Edit = (tr) => {
  const old = around(tr.selection, "details");
  if (old) return unwrap(tr, old);
  if (!wrapAt(tr, containerAttrs("details", "details"))) return false;
  const details = around(tr.selection, "details");
  if (details && details.node.content.size > 2) insertLine(tr, details.pos + 1);
  return true;
};

/** Makes front matter, or goes to the end of the one that is there. */
export const editFrontMatter: Edit = (tr) => {
  if (!is("front-matter", tr.doc.firstChild))
    tr.insert(0, nodes.code_block.create({ kind: "front-matter", language: "yaml" }));
  tr.setSelection(TextSelection.create(tr.doc, tr.doc.child(0).nodeSize - 1));
  return true;
};

export const insertFormulaBlock: Edit = (tr) => {
  const pos = insertBlock(tr, nodes.code_block.create({ kind: "formula" }));
  tr.setSelection(TextSelection.create(tr.doc, pos + 1));
  return true;
};

export function formula(source: string, tr: Transaction): Node {
  return nodes.inline_atom.create(atomAttrs("formula", "span", source), null, marksAtSelection(tr));
}

export function insertFormula(source: string): Edit {
  return (tr) => insertInline(tr, formula(source, tr));
}

/** The formula or piece of source that is selected, and nothing else. */
export function selectedSource({ $from, from, to }: Selection): Node | null {
  const atom = $from.nodeAfter;
  return to - from === 1 && atom?.isInline && (is("source", atom) || is("formula", atom)) ? atom : null;
}

/** With no text it is deleted. */
export function setSource(text: string): Edit {
  return (tr) => {
    const [atom, { from }] = [selectedSource(tr.selection), tr.selection];
    if (!atom || !text) return !!atom && deleteSelection(tr);
    if (atom.attrs.text !== text) tr.setNodeMarkup(from, null, { ...atom.attrs, text });
    tr.setSelection(Selection.near(tr.doc.resolve(from + 1)));
    return true;
  };
}

export function selectAtom(pos: number): Edit {
  return (tr) => Boolean(tr.setSelection(NodeSelection.create(tr.doc, pos)));
}
