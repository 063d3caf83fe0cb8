// Curly quotes, dashes and the ellipsis, in place of what a keyboard has for them.
import type { ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { UNSPACED_LETTER } from "../../document/clusters";
import { isCode } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, schema } from "../../document/schema";
import type { Quotes } from "../../host/records";
import { isInOpenCode, textBefore } from "./emphasis";

/** Replaces `length` characters that end `back` characters before the caret. */
interface Replacement {
  text: string;
  length: number;
  back: number;
}

const APOSTROPHE = "’";

/** Markdown and template syntax that is still open: a link's target, a tag, braces, or the line that starts a box. */
const IN_SYNTAX = /\]\([^)]*$|<[a-zA-Z/!?][^<>]*$|\{[^{}]*$|(^|\n)\s*[:!?=]{3}[^\n]*$/;

/** The last word is an address or a path, whose dashes and dots are part of a name. */
const IN_ADDRESS = /(^|[\s(])(www\.|\S*(\w\/|\/\w|\/\/|\\|\w@))\S*.$/s;

const MAY_PRECEDE_QUOTE = new RegExp(`(?:[-–—/]|${UNSPACED_LETTER})$`, "u");

function isUnclosed(before: string, open: string, close: string): boolean {
  return before.lastIndexOf(open.trim()) > before.lastIndexOf(close.trim());
}

function curlyQuote(before: string, isSingle: boolean, quotes: Quotes): Replacement {
  const [open, close] = isSingle ? [quotes.openSingle, quotes.closeSingle] : [quotes.open, quotes.close];
  const word = before.replace(/[*_~]+$/, "");
  const isPending = isUnclosed(before, open, close);
  // French has a space before its closing mark, which the writer may have typed.
  if (close.length > 1 && before.split(open.trim()).length > before.split(close.trim()).length)
    return { text: close, length: before.endsWith(" ") ? 2 : 1, back: 0 };
  const outer = isSingle ? [quotes.open, quotes.close] : [quotes.openSingle, quotes.closeSingle];
  const followsQuote = outer[0] !== outer[1] && word.endsWith(outer[0] ?? "");
  // As in l’« ami ».
  const followsElision = !isSingle && /\p{L}’$/u.test(word);
  const mayOpen = followsElision || MAY_PRECEDE_QUOTE.test(word);
  const opens = followsQuote || /(^|[\s([{¿¡])$/.test(word) || (mayOpen && !isPending);
  return { text: opens ? open : isSingle && !isPending ? APOSTROPHE : close, length: 1, back: 0 };
}

/** Two hyphens become a dash once it is clear that they start no option, arrow or rule. */
function dash(typed: string): Replacement | null {
  const [, before, hyphens, after] = /([^-|:])(-{2,3})([^->|])$/u.exec(typed) ?? [];
  if (!before || !hyphens || !after || /(^|\n)[\s|:-]*.$/u.test(typed)) return null;
  const isSpaced = /\s/.test(before);
  if (isSpaced && !/\s/.test(after)) return null;
  const isShort = hyphens.length === 2 && (isSpaced || /^\d\d$/.test(before + after));
  return { text: isShort ? "–" : "—", length: hyphens.length, back: after.length };
}

/** What follows a quotation mark can show that it was another. */
function secondThought(typed: string, { open, close, closeSingle }: Quotes): Replacement | null {
  if (closeSingle !== APOSTROPHE && new RegExp(String.raw`\p{L}${closeSingle}\p{L}$`, "u").test(typed))
    return { text: APOSTROPHE, length: 1, back: 1 };
  if (/‘\d0s$/.test(typed)) return { text: APOSTROPHE, length: 1, back: 3 };
  // In French, a space and a quote may close a quotation or open one within it.
  const opensInner = close.length > 1 && /\p{L}$/u.test(typed) && typed.slice(0, -1).endsWith(close);
  return opensInner ? { text: ` ${open}`, length: close.length, back: 1 } : null;
}

function replacementFor(typed: string, quotes: Quotes): Replacement | null {
  if (/["']$/.test(typed)) return curlyQuote(typed.slice(0, -1), typed.endsWith("'"), quotes);
  const isEllipsis = !IN_ADDRESS.test(typed) && /(?<!\.)\.\.\.$/.test(typed);
  return isEllipsis ? { text: "…", length: 3, back: 0 } : secondThought(typed, quotes);
}

function isLiteral($caret: ResolvedPos): boolean {
  const formats = $caret.nodeBefore?.marks ?? [];
  return isCode($caret.parent) || [marks.code, marks.kbd].some((type) => type.isInSet(formats)) || isInOpenCode($caret);
}

/** Looks at the text that ends with the character that has just been typed. */
export function applyPunctuation(tr: Transaction, quotes: Quotes): boolean {
  const $caret = caretOf(tr);
  if (!$caret?.nodeBefore?.isText || isLiteral($caret)) return false;
  const typed = textBefore($caret);
  if (IN_SYNTAX.test(typed)) return false;
  const { storedMarks } = tr;
  // The later one first, so that the other's place stays the same.
  for (const each of [replacementFor(typed, quotes), IN_ADDRESS.test(typed) ? null : dash(typed)]) {
    if (!each) continue;
    const end = $caret.pos - each.back;
    tr.replaceWith(end - each.length, end, schema.text(each.text, tr.doc.nodeAt(end - 1)?.marks));
  }
  return tr.setStoredMarks(storedMarks).docChanged;
}
