import type { ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection } from "prosemirror-state";
import { type Direction, outsideBlock } from "../../document/positions";
import { nodes } from "../../document/schema";
import { isInCell, sameScope } from "../../editing/boundaries";
import type { Edit } from "../../editing/edit";
import { deleteKeepingLines, joinsCode, joinsMarker } from "../../editing/marker-ranges";
import type { Host } from "../../host/messages";
import { startsWrapper } from "../deletion/edges";

/** The far side of the break or block edge that the key would delete; null within a line. */
function acrossLineEnd($caret: ResolvedPos, direction: Direction): ResolvedPos | null {
  const beside = direction < 0 ? $caret.nodeBefore : $caret.nodeAfter;
  if (beside) return beside.type === nodes.hard_break ? $caret.doc.resolve($caret.pos + direction) : null;
  if (direction < 0 && startsWrapper($caret)) return null;
  const next = Selection.findFrom(outsideBlock($caret, direction), direction);
  return next instanceof TextSelection ? next.$head : null;
}

/** Two paragraphs still become one, with the marker on its own line. Where nothing is left to delete, the caret moves. */
export function deleteBesideMarker(host: Host, direction: Direction): Edit {
  return (tr) => {
    const { selection } = tr;
    if (!host.settings.markdownMode || !(selection instanceof TextSelection)) return false;
    const $other = selection.empty ? acrossLineEnd(selection.$head, direction) : selection.$anchor;
    if (!$other || isInCell($other) || !sameScope($other, selection.$head)) return false;
    const [$from, $to] = [$other.min(selection.$head), $other.max(selection.$head)];
    if (!joinsMarker($from, $to, host.settings) && !joinsCode($from, $to)) return false;
    const canJoin = [$from, $to].every(({ parent }) => parent.type === nodes.paragraph);
    if ($to.pos - $from.pos > 1 && (canJoin || !selection.empty))
      deleteKeepingLines(tr, $from, $to, direction < 0 ? 1 : -1);
    else tr.setSelection(new TextSelection(direction < 0 ? $from : $to));
    return true;
  };
}
