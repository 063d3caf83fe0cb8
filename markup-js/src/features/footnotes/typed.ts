import { TextSelection, type Transaction } from "prosemirror-state";
import { footnoteAttrs, holdsLabel, isFootnote, referenceAttrs } from "../../document/footnotes";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCode } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { isLocked } from "../../document/regions";
import { marks, nodes } from "../../document/schema";
import type { BlockRule } from "../feature";

const REFERENCE = String.raw`(?<!\\)\[\^([^\s[\]\ufffc]+)\]`;

function makeReference(tr: Transaction, from: number, typed: string, label: string): void {
  const formats = marks.link.removeFromSet(tr.doc.nodeAt(from)?.marks ?? []);
  tr.replaceWith(from, from + typed.length, nodes.inline_atom.create(referenceAttrs(label), null, formats));
}

/** Makes a reference of the `[^1]` that ends at the caret, if there is such a footnote. */
export function applyReferenceShortcut(tr: Transaction): boolean {
  const $caret = caretOf(tr);
  const before = $caret?.nodeBefore;
  if (!$caret || isCode($caret.parent) || !before?.text?.endsWith("]") || marks.code.isInSet(before.marks))
    return false;
  const [typed, label] = new RegExp(`${REFERENCE}$`).exec(before.text) ?? [];
  if (!typed || !label || !holdsLabel(tr.doc, isFootnote, label)) return false;
  makeReference(tr, $caret.pos - typed.length, typed, label);
  return true;
}

/** References are usually typed before their footnote, and have stayed text until now. */
function linkEarlierReferences(tr: Transaction, label: string): void {
  const found: { from: number; typed: string; label: string }[] = [];
  tr.doc.descendants((node, pos) => {
    if (!node.text || marks.code.isInSet(node.marks)) return !isCode(node) && !isLocked(node);
    for (const { 0: typed, 1: each, index } of node.text.matchAll(new RegExp(REFERENCE, "g")))
      if (each?.toLowerCase() === label.toLowerCase()) found.push({ from: pos + index, typed, label: each });
    return false;
  });
  for (const each of found.reverse()) makeReference(tr, each.from, each.typed, each.label);
}

/** On the last line of another footnote, where Enter has left the caret, the new one starts after that. */
const startFootnote: BlockRule["apply"] = (tr, [, label = ""]) => {
  const { $from } = tr.selection;
  const parent = $from.node(-1);
  const endsFootnote = isFootnote(parent) && $from.index(-1) > 0 && $from.after() === $from.end(-1);
  const mayHoldOne = parent.type === nodes.doc || parent.type === nodes.region || isMarkdownElement("box", parent);
  if ((!mayHoldOne && !endsFootnote) || holdsLabel(tr.doc, isFootnote, label)) return false;
  const pos = $from.before() + (endsFootnote ? 1 : 0);
  const note = nodes.container.create({ ...footnoteAttrs(label), isCounted: false }, $from.parent);
  tr.insert($from.after(endsFootnote ? -1 : null), note);
  tr.delete($from.before(), $from.after()).setSelection(TextSelection.create(tr.doc, pos + 2));
  linkEarlierReferences(tr, label);
  return true;
};

export const footnoteRule: BlockRule = {
  action: "FOOTNOTE",
  markdownOnly: true,
  pattern: new RegExp(`^${REFERENCE}: $`),
  apply: startFootnote,
};
