import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { isBalanced, isInOpenCode, textBefore } from "./emphasis";

const IMAGE =
  /(?<!\\)!\[([^[\]\n\ufffc]*)\]\((?:<([^<>\p{Cc}\ufffc]+)>|([^\s<>\p{Cc}\ufffc]+))(?: +"([^"\n\ufffc]*)")?\)$/u;

/** As Java's `LinkPolicy.allowsImage`, but for embedded data, which only Java can check. One letter is a drive. */
function isAllowed(src: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(src.replaceAll(" ", ""))?.[1];
  return !scheme || /^(.|https?|file|cid)$/i.test(scheme);
}

/** Makes an image of the `![alt](source "title")` that ends at the caret. */
export function applyImageShortcut(tr: Transaction): boolean {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || !$caret.nodeBefore?.text?.endsWith(")")) return false;
  const length = IMAGE.exec(textBefore($caret))?.[0].length;
  if (!length || isInOpenCode($caret)) return false;
  // Read again, as the first text has code blanked out.
  const [, alt, bracketed, bare, title] =
    IMAGE.exec(textOf($caret.parent, $caret.parentOffset - length, $caret.parentOffset)) ?? [];
  const src = (bracketed ?? bare)?.trim();
  if (!src || !isBalanced(src) || !isAllowed(src)) return false;
  const from = $caret.pos - length;
  const outside = tr.doc.resolve(from).nodeAfter?.marks ?? [];
  tr.replaceWith(from, $caret.pos, nodes.image.create({ src, alt: alt || null, title: title || null }, null, outside));
  tr.setStoredMarks(marks.link.removeFromSet(outside));
  return true;
}
