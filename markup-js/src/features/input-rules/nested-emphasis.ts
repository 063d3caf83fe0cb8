// Where bold and italic open or close together, their asterisks are one run of three, which no single rule can split.
import type { Mark } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { isCode } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks } from "../../document/schema";
import { isInOpenCode, looksLikeEmphasis, textBefore } from "./emphasis";

/** Three runs of asterisks, with two texts between them: `**a *b***` or `***a** b*`. */
const NESTED = /(?<!\*)(\*{1,3})([^*\n]+)(\*\*?)([^*\n]+)(\*{1,3})$/;

export function applyNestedEmphasis(tr: Transaction): boolean {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || !$caret.nodeBefore?.text?.endsWith("*")) return false;
  const typed = textBefore($caret);
  const [whole, open = "", first = "", inner = "", second = "", close = ""] = NESTED.exec(typed) ?? [];
  const opensTogether = open === "***";
  const [both, outer] = opensTogether ? [open, close] : [close, open];
  if (!whole || both !== "***" || outer + inner !== both || isInOpenCode($caret)) return false;
  const innerText = opensTogether ? first : second;
  if (innerText !== innerText.trim() || !looksLikeEmphasis(typed.slice(0, -whole.length), both, first + second))
    return false;
  const from = $caret.pos - whole.length;
  const [middle, to] = [from + first.length, from + first.length + second.length];
  const outside = tr.doc.resolve(from).nodeAfter?.marks ?? [];
  tr.delete(from, from + open.length)
    .delete(middle, middle + inner.length)
    .delete(to, to + close.length);
  const markOf = (run: string): Mark => (run === "*" ? marks.em : marks.strong).create();
  tr.addMark(from, to, markOf(outer)).addMark(
    opensTogether ? from : middle,
    opensTogether ? middle : to,
    markOf(inner),
  );
  tr.setStoredMarks(marks.link.removeFromSet(outside));
  return true;
}
