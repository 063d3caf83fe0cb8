import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks } from "../../document/schema";
import { addressIn } from "../../editing/addresses";
import { isBalanced, isInOpenCode, textBefore } from "./emphasis";

/** Not an image, and not `list[i](x)`. */
const LINK = /(?<![!\\\])\p{sc=Latin}\d_])\[([^[\]\n]*[^[\]\s][^[\]\n]*)\]\(([^\s\ufffc<>]+)\)$/u;

/** A heading, a path or a file's name. With no colon, it has no scheme that could run. */
const RELATIVE = /^(#[^:]+|[^:\\]*[./][^:\\]*\p{L}[^:\\]*)$/u;

const SITE = /^[\w.-]+\.(com|org|net|edu|gov|io|dev|de|fr|uk)([/?#]|$)/i;

/** A writer of Markdown also means a link by a bare name, such as LICENSE. */
const RELATIVE_IN_MARKDOWN = /^[^:\\]+$/;

function targetOf(typed: string, relative: RegExp): string | null {
  if (/^tel:[\d+]/i.test(typed)) return typed;
  return addressIn(typed) ?? (SITE.test(typed) ? `https://${typed}` : relative.test(typed) ? typed : null);
}

/** Makes a link of the `[text](address)` that ends at the caret. */
export function applyLinkShortcut(tr: Transaction, isMarkdownMode: boolean): boolean {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || !$caret.nodeBefore?.text?.endsWith(")")) return false;
  const [whole, text, address] = LINK.exec(textBefore($caret)) ?? [];
  if (!whole || !text || !address || !isBalanced(address) || isInOpenCode($caret)) return false;
  const href = targetOf(
    textOf($caret.parent, $caret.parentOffset - 1 - address.length, $caret.parentOffset - 1),
    isMarkdownMode ? RELATIVE_IN_MARKDOWN : RELATIVE,
  );
  if (!href) return false;
  const from = $caret.pos - whole.length;
  const outside = marks.link.removeFromSet(tr.doc.resolve(from).nodeAfter?.marks ?? []);
  tr.delete(from + 1 + text.length, $caret.pos).delete(from, from + 1);
  tr.addMark(from, from + text.length, marks.link.create({ href })).setStoredMarks(outside);
  return true;
}
