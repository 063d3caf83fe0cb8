import type { ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { marks } from "../../document/schema";
import { isOffered } from "../../host/actions";
import type { Host } from "../../host/messages";
import { formula } from "../formulas/commands";
import { isInOpenCode, textBefore } from "./emphasis";

const MAX_SCAN_LENGTH = 500;

/** As Java's reader has it: the dollar signs hug the formula, and stand apart from other words. */
const TYPED_FORMULA = /(?<![a-zA-Z0-9$\\])(\$\$?)[^\s$\ufffc](?:[^$\n\ufffc]*[^\s$\\\ufffc])?\1$/;

const OPEN_FORMULA = /(?<![a-zA-Z0-9$\\])\$\$?([^\s$\ufffc][^$\n\ufffc]*)$/;

/** After a dollar sign: an amount of money, or a later word that no TeX command leads. */
const PROSE = /^\d[^\s\\^_{=+]*\s(?![-+=<>\\]|\*\s)|^[^\\]*\s\p{L}{3,}[\s,.]/u;

/** Whether a position is in a formula that is still being typed, where every sign is TeX. */
export function isInOpenFormula($pos: ResolvedPos, host: Host): boolean {
  const tex = host.settings.typingShortcuts && isOffered(host, "FORMULA") && OPEN_FORMULA.exec(textBefore($pos))?.[1];
  return tex ? !PROSE.test(tex) : false;
}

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
