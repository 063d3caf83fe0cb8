// Asterisks and underscores are also in addresses, names, formulas and file patterns. In doubt, the text stays as typed.
import type { MarkType, ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { UNSPACED_LETTER } from "../../document/clusters";
import { isCode, isInlineObject, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks } from "../../document/schema";
import type { ActionName } from "../../host/actions";
import { type Format, FORMATS } from "../formats/commands";

/** Text that has been given a format in place of the delimiters around it. */
export interface Emphasis {
  from: number;
  to: number;
  delimiter: string;
  types: MarkType[];
}

const MAX_SCAN_LENGTH = 500;
const SHORTCUTS: [actions: (Format & ActionName)[], delimiter: string][] = [
  [["CODE"], "`"],
  [["BOLD", "ITALIC"], "***"],
  [["BOLD"], "**"],
  [["BOLD"], "__"],
  [["STRIKE"], "~~"],
  [["ITALIC"], "*"],
  [["ITALIC"], "_"],
];
/** A delimiter opens only at a word's start, which brackets, quotes and other delimiters may precede. */
const BEFORE_OPENING = /(?:^|[\s\ufffc—–，。、：；！？])[([{"'“‘«„¿¡（「*~_]*$/u;
/** Any letter of these scripts may end a word. One asterisk there is as likely to multiply, so it takes two. */
const BEFORE_UNSPACED_WORD = new RegExp(`${UNSPACED_LETTER}[*~]*$`, "u");
const SPACED_LETTER = /^(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}])[\p{L}\p{N}]/u;

/** The block's text before a position, with what is already code blanked out. */
export function textBefore({ parent, parentOffset }: ResolvedPos): string {
  let text = "";
  for (const inline of parent.content.cut(Math.max(0, parentOffset - MAX_SCAN_LENGTH), parentOffset).content) {
    const isLiteral = marks.code.isInSet(inline.marks);
    text += isLiteral ? "x".repeat(inline.nodeSize) : (inline.text ?? (isInlineObject(inline) ? "\ufffc" : "\n"));
  }
  return text;
}

/** Whether a backtick has opened code that is not closed yet. One that stands for an apostrophe opens nothing. */
export function isInOpenCode($pos: ResolvedPos): boolean {
  return /(?<![\p{L}\p{N}])`[^`\n]*$/u.test(textBefore($pos).replace(/`[^`\n]*`/g, "x"));
}

export function isBalanced(text: string): boolean {
  return ["()", "[]", "{}"].every(([open = "", close = ""]) => text.split(open).length === text.split(close).length);
}

function looksLikeCode(before: string, text: string): boolean {
  return !SPACED_LETTER.test([...before].at(-1) ?? "") && !before.endsWith("\\") && text === text.trim();
}

export function looksLikeEmphasis(before: string, delimiter: string, text: string): boolean {
  const lastWord = text.split(/\s/).at(-1) ?? "";
  const opens = BEFORE_OPENING.test(before) || (/^[*~]{2}/.test(delimiter) && BEFORE_UNSPACED_WORD.test(before));
  if (!opens || /^[\s./\\,;:)=+^|]|[\s/\\(=+^|]$/.test(text) || !isBalanced(text)) return false;
  if (delimiter === "__") return /\s/.test(text) && !/[/@]/.test(lastWord);
  if (delimiter.length > 1) return true;
  return !/[/\\@=]|^www\.|[,-]$/.test(lastWord) && !(lastWord === text && text.endsWith("."));
}

/** Formats the text between the delimiter that ends at the caret and the one before it. */
export function applyInlineShortcut(tr: Transaction, offered: (action: ActionName) => boolean): Emphasis | null {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || !/[`*_~]$/.test($caret.nodeBefore?.text ?? "")) return null;
  const typed = textBefore($caret);
  const [actions, delimiter] = SHORTCUTS.find(([, each]) => typed.endsWith(each)) ?? [];
  if (!delimiter || !actions?.every(offered)) return null;
  const types = actions.map((action) => marks[FORMATS[action]]);
  const inner = typed.slice(0, -delimiter.length);
  const start = inner.lastIndexOf(delimiter.charAt(0)) + 1;
  const [opened, text] = [inner.slice(0, start), inner.slice(start)];
  const before = opened.slice(0, -delimiter.length);
  if (!text || text.includes("\n") || !opened.endsWith(delimiter) || before.endsWith(delimiter.charAt(0))) return null;
  const isMeant =
    delimiter === "`"
      ? looksLikeCode(before, text)
      : looksLikeEmphasis(before, delimiter, text) && !isInOpenCode($caret);
  const from = $caret.pos - text.length - 2 * delimiter.length;
  if (!isMeant || types.some((type) => tr.doc.rangeHasMark(from, $caret.pos, type))) return null;
  const outside = tr.doc.resolve(from).nodeAfter?.marks ?? [];
  tr.delete($caret.pos - delimiter.length, $caret.pos).delete(from, from + delimiter.length);
  for (const type of types) tr.addMark(from, from + text.length, type.create());
  tr.setStoredMarks(marks.link.removeFromSet(outside));
  return { from, to: from + text.length, delimiter, types };
}

/** Restores the delimiters when the word continues after them, as in `_private_var` and `*test*.java`. */
export function revertEmphasis(tr: Transaction, { from, to, delimiter, types }: Emphasis): boolean {
  const $caret = caretOf(tr);
  if (!$caret || !/^(\*|__?)$/.test(delimiter) || $caret.pos > to + 3) return false;
  const since = textOf($caret.parent, to - $caret.start(), $caret.parentOffset);
  if (!SPACED_LETTER.test(since.replace(/^[./\\(]/, "")) && since !== delimiter.charAt(0)) return false;
  for (const type of types) tr.removeMark(from, to, type);
  tr.insertText(delimiter, to).insertText(delimiter, from);
  return true;
}
