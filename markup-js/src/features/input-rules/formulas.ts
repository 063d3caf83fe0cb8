import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { marks } from "../../document/schema";
import { formula } from "../formulas/commands";
import { isInOpenCode } from "./emphasis";

const MAX_SCAN_LENGTH = 500;

/** As Java's reader has it: the dollar signs hug the formula, and stand apart from other words. */
const TYPED_FORMULA = /(?<![a-zA-Z0-9$\\])(\$\$?)[^\s$\ufffc](?:[^$\n\ufffc]*[^\s$\\\ufffc])?\1$/;

/** Makes a formula of what has been typed between dollar signs, once the word has ended. */
export function formulaBefore(tr: Transaction, end: number): boolean {
  const $end = tr.doc.resolve(end);
  if (!$end.nodeBefore?.text?.endsWith("$") || isCode($end.parent) || isInOpenCode($end)) return false;
  const source = TYPED_FORMULA.exec(
    textOf($end.parent, Math.max(0, $end.parentOffset - MAX_SCAN_LENGTH), $end.parentOffset),
  )?.[0];
  if (!source || tr.doc.rangeHasMark(end - source.length, end, marks.code)) return false;
  tr.replaceWith(end - source.length, end, formula(source, tr));
  return true;
}
