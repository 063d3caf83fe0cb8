import type { Node } from "prosemirror-model";
import { NodeSelection, Selection, type Transaction } from "prosemirror-state";
import { type MarkdownElement, containerAttrs, isMarkdownElement } from "../../document/markdown-elements";
import type { ElementAttrs } from "../../document/elements";
import { depthOf } from "../../document/positions";
import { marks } from "../../document/schema";
import { deleteSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { insertEmptyParagraph } from "../../editing/insert";
import { toggleMark } from "../../editing/marks";
import { rearrange } from "../../editing/restructure";
import { wrap } from "../extensions/commands";

export const toggleKbd: Edit = (tr) => toggleMark(marks.kbd.create())(tr);

/** The innermost container of a kind that holds the whole selection. */
function around({ $from, to }: Selection, kind: MarkdownElement): { node: Node; pos: number } | null {
  const depth = depthOf($from, (node) => isMarkdownElement(kind, node));
  return depth && to <= $from.end(depth) ? { node: $from.node(depth), pos: $from.before(depth) } : null;
}

function unwrap(tr: Transaction, { node, pos }: { node: Node; pos: number }): boolean {
  return rearrange(tr, [{ from: pos, before: [node], after: node.children }]);
}

function wrapAt(tr: Transaction, attrs: ElementAttrs): boolean {
  if (tr.selection.empty && !tr.selection.$from.parent.isTextblock) insertEmptyParagraph(tr, tr.selection.from);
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
  if (details && details.node.content.size > 2) insertEmptyParagraph(tr, details.pos + 1);
  return true;
};

/** The formula or piece of source that is selected, and nothing else. */
function selectedSource({ $from, from, to }: Selection): Node | null {
  const atom = $from.nodeAfter;
  return to - from === 1 && atom?.isInline && (isMarkdownElement("source", atom) || isMarkdownElement("formula", atom))
    ? atom
    : null;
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
