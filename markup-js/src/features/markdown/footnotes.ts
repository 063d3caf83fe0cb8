import type { Node } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { atomAttrs, containerAttrs, isMarkdownElement } from "../../document/markdown-elements";
import type { ElementAttrs } from "../../document/elements";
import { depthOf } from "../../document/positions";
import { regionAround } from "../../document/regions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertInline } from "../../editing/insert";

const TARGET = "#fn-";

/** Of a footnote or a reference. Markdown ignores its case. */
export function labelOf(node: Node): string {
  const { html } = node.attrs as ElementAttrs;
  return (html["data-label"] ?? html.href?.slice(TARGET.length) ?? "").toLowerCase();
}

export function referenceTo(label: string): Node {
  return nodes.inline_atom.create(atomAttrs("footnote-ref", "a", `[${label}]`, { href: TARGET + label }));
}

export function footnoteAttrs(label: string): ElementAttrs {
  return containerAttrs("footnote", "div", { id: `fn-${label}`, "data-label": label });
}

function goTo(tr: Transaction, kind: "footnote" | "footnote-ref", label: string): boolean {
  let found: number | undefined;
  tr.doc.descendants((node, pos) => {
    if (isMarkdownElement(kind, node) && labelOf(node) === label) found ??= pos + node.nodeSize - (node.isLeaf ? 0 : 1);
    return found === undefined;
  });
  if (found !== undefined) tr.setSelection(Selection.near(tr.doc.resolve(found), -1));
  return found !== undefined;
}

export function goToFootnote(href: string): Edit {
  return (tr) => href.startsWith(TARGET) && goTo(tr, "footnote", href.slice(TARGET.length).toLowerCase());
}

/** From a reference to its footnote, or back. */
export function goToCounterpart(node: Node): Edit {
  return (tr) => goTo(tr, node.isLeaf ? "footnote" : "footnote-ref", labelOf(node));
}

function freeLabel(doc: Node): string {
  let highest = 0;
  doc.descendants((node) => {
    const isNumbered =
      (isMarkdownElement("footnote", node) || isMarkdownElement("footnote-ref", node)) &&
      /^\d{1,9}$/.test(labelOf(node));
    if (isNumbered) highest = Math.max(highest, Number(labelOf(node)));
  });
  return String(highest + 1);
}

/** Starts a footnote at the end of the document or region. In one, or on a reference, it goes to the other instead. */
export const footnote: Edit = (tr) => {
  const { $from, from, to } = tr.selection;
  const depth = depthOf($from, (node) => isMarkdownElement("footnote", node));
  if (depth) return goToCounterpart($from.node(depth))(tr);
  if (to - from === 1 && $from.nodeAfter && isMarkdownElement("footnote-ref", $from.nodeAfter))
    return goToCounterpart($from.nodeAfter)(tr);
  const label = freeLabel(tr.doc);
  // A footnote is about the selected words, and does not replace them.
  tr.setSelection(Selection.near(tr.selection.$to, -1));
  if (!tr.selection.empty) return false;
  insertInline(tr, referenceTo(label));
  const end = tr.selection.$from.end(regionAround(tr.selection.$from) ? 1 : 0);
  tr.insert(end, nodes.container.create(footnoteAttrs(label), nodes.paragraph.create()));
  tr.setSelection(TextSelection.create(tr.doc, end + 2));
  return true;
};
