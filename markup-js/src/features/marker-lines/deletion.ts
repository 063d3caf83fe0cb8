import type { ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { type Direction, outsideBlock } from "../../document/positions";
import { nodes } from "../../document/schema";
import { isInCell, sameScope } from "../../editing/boundaries";
import { deleteRange } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import type { Host } from "../../host/messages";
import type { Settings } from "../../host/settings";
import { startsWrapper } from "../deletion/edges";
import {
  attributesOf,
  endsInShortcode,
  isDefinition,
  isMarker,
  isSoftBreak,
  lineAt,
  softBreak,
} from "../../editing/marker-lines";

/** The far side of the break or block edge that the key would delete; null within a line. */
function acrossLineEnd($caret: ResolvedPos, direction: Direction): ResolvedPos | null {
  const beside = direction < 0 ? $caret.nodeBefore : $caret.nodeAfter;
  if (beside) return beside.type === nodes.hard_break ? $caret.doc.resolve($caret.pos + direction) : null;
  if (direction < 0 && startsWrapper($caret)) return null;
  const next = Selection.findFrom(outsideBlock($caret, direction), direction);
  return next instanceof TextSelection ? next.$head : null;
}

/** Whether deleting this range would put a whole marker line and other text on one line. */
function joinsMarker($from: ResolvedPos, $to: ResolvedPos, settings: Settings): boolean {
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
function joinsCode($from: ResolvedPos, $to: ResolvedPos): boolean {
  const blocks = [$from.parent, $to.parent];
  return isCode($from.parent) !== isCode($to.parent) && blocks.every(({ content }) => content.size > 0);
}

function joinWithSoftBreak(tr: Transaction, $from: ResolvedPos, $to: ResolvedPos, direction: Direction): void {
  deleteRange(tr, $from, $to);
  tr.insert($from.pos, softBreak()).setSelection(TextSelection.create(tr.doc, $from.pos + (direction < 0 ? 1 : 0)));
}

/** Two paragraphs still become one, with the marker on its own line. Where nothing is left to delete, the caret moves. */
export function deleteBesideMarker(host: Host, direction: Direction): Edit {
  return (tr) => {
    const { selection } = tr;
    if (!host.settings.markdownMode || !(selection instanceof TextSelection)) return false;
    const $other = selection.empty ? acrossLineEnd(selection.$head, direction) : selection.$anchor;
    if (!$other || isInCell($other) || !sameScope($other, selection.$head)) return false;
    const [$from, $to] = [$other.min(selection.$head), $other.max(selection.$head)];
    if (!joinsMarker($from, $to, host.settings) && !(selection.empty && joinsCode($from, $to))) return false;
    const canJoin = [$from, $to].every(({ parent }) => parent.type === nodes.paragraph);
    if (canJoin && $to.pos - $from.pos > 1) joinWithSoftBreak(tr, $from, $to, direction);
    else if (selection.empty || $to.pos - $from.pos === 1)
      tr.setSelection(new TextSelection(direction < 0 ? $from : $to));
    else return false;
    return true;
  };
}
