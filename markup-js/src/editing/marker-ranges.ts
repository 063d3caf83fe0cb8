// Deleting a range, and typing, so that no marker line is joined to other text.
import type { ResolvedPos } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { isCode, textOf } from "../document/nodes";
import { caretOf, type Direction } from "../document/positions";
import { nodes } from "../document/schema";
import type { Host } from "../host/messages";
import type { Settings } from "../host/settings";
import { isInCell, sameScope } from "./boundaries";
import { deleteRange } from "./delete-range";
import { attributesOf, endsInShortcode, isDefinition, isMarker, isSoftBreak, lineAt, softBreak } from "./marker-lines";
import { isPairedTag } from "./paired-tags";

/** Whether deleting this range would put a whole marker line and other text on one line. */
export function joinsMarker($from: ResolvedPos, $to: ResolvedPos, settings: Settings): boolean {
  const [upper, lower] = [lineAt($from), lineAt($to)];
  if (upper.from === lower.from || upper.from === $from.pos || lower.to === $to.pos) return false;
  const [keepsUpper, keepsLower] = [$from.pos === upper.to, $to.pos === lower.from];
  if (keepsUpper && !isCode($from.parent) && isMarker(upper.text, settings)) return true;
  if (keepsUpper && attributesOf($from.parent)) return true;
  if (keepsLower && !isCode($to.parent) && (isMarker(lower.text, settings) || isDefinition(lower.text))) return true;
  const before = textOf($from.parent, 0, $from.parentOffset);
  return isSoftBreak($from.nodeAfter) && keepsLower && endsInShortcode(before.replace(/(\}\}|%\})$/, ""));
}

/** As prose, code would lose its indentation in the file. */
export function joinsCode($from: ResolvedPos, $to: ResolvedPos): boolean {
  return isCode($from.parent) !== isCode($to.parent) && $from.parentOffset > 0 && $to.pos < $to.end();
}

/** Leaves a line end where the range was, and the caret on one side of it. Only paragraphs become one. */
export function deleteKeepingLines(tr: Transaction, $from: ResolvedPos, $to: ResolvedPos, side: Direction): void {
  if ($from.sameParent($to) || [$from, $to].every(({ parent }) => parent.type === nodes.paragraph)) {
    deleteRange(tr, $from, $to);
    tr.insert($from.pos, softBreak()).setSelection(TextSelection.create(tr.doc, $from.pos + (side < 0 ? 0 : 1)));
    return;
  }
  const steps = tr.steps.length;
  tr.delete($to.start(), $to.pos);
  if ($from.after() < $to.before()) tr.deleteRange($from.after(), $to.before());
  tr.delete($from.pos, $from.end());
  const caret = side < 0 ? $from.pos : tr.mapping.slice(steps).map($to.pos);
  tr.setSelection(TextSelection.near(tr.doc.resolve(caret)));
}

/**
 * Deletes a selection that would join a marker line or code to prose, and leaves the caret in the other line.
 * `markdown` is the host while it is in Markdown mode. False if the selection is any other.
 */
export function clearBesideMarker(tr: Transaction, markdown: Host | null): boolean {
  const { selection } = tr;
  const { $from, $to } = selection;
  if (!markdown || !(selection instanceof TextSelection) || selection.empty) return false;
  if (isInCell($from) || !sameScope($from, $to)) return false;
  if (!joinsMarker($from, $to, markdown.settings) && !joinsCode($from, $to)) return false;
  const { text, from } = lineAt($to);
  const isAboveMarker = from === $to.pos && (isMarker(text, markdown.settings) || isDefinition(text));
  deleteKeepingLines(tr, $from, $to, isAboveMarker || joinsCode($from, $to) ? -1 : 1);
  return true;
}

/** Gives text that is typed before a paired tag or an attribute list a line of its own. */
export function makeRoomBeforeMarker(tr: Transaction, markdown: Host | null): void {
  const $caret = markdown && caretOf(tr);
  if ($caret?.parent.type !== nodes.paragraph || !$caret.nodeAfter?.text?.startsWith("{") || isInCell($caret)) return;
  const { from, text } = lineAt($caret);
  if (from !== $caret.pos || !(/^\{:.*\}$/.test(text) || isPairedTag($caret))) return;
  const { storedMarks } = tr;
  tr.insert(from, softBreak()).setSelection(TextSelection.create(tr.doc, from)).setStoredMarks(storedMarks);
}
