import type { ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { caretOf, depthOf, type Direction, outsideBlock } from "../../document/positions";
import { nodes } from "../../document/schema";
import { sameScope } from "../../editing/boundaries";
import type { Edit } from "../../editing/edit";
import { startsWrapper } from "../deletion/edges";
import { isBox } from "./box";

/** An empty paragraph that can go without its parent going too. */
function isSpareLine($pos: ResolvedPos): boolean {
  return $pos.parent.type === nodes.paragraph && !$pos.parent.content.size && $pos.node(-1).childCount > 1;
}

function removeLine(tr: Transaction, $pos: ResolvedPos): void {
  tr.delete($pos.before(), $pos.after());
}

function boxStart($pos: ResolvedPos): number {
  return $pos.start(depthOf($pos, isBox));
}

/** Text never crosses a box's edge. The key removes an empty line or an empty box there, or else moves the caret across. */
export function deleteAtBoxEdge(direction: Direction): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret || $caret.pos !== (direction < 0 ? $caret.start() : $caret.end())) return false;
    const isEmpty = !$caret.parent.content.size;
    const opensBox = direction < 0 && isBox($caret.node(-1)) && $caret.index(-1) === 0;
    if (direction < 0 && startsWrapper($caret) && (!opensBox || (isEmpty && $caret.parent.type.spec.code)))
      return false;
    const next = Selection.findFrom(outsideBlock($caret, direction), direction);
    if (!opensBox && (!next || boxStart(next.$from) === boxStart($caret))) return false;
    const reachable = next && sameScope(next.$from, $caret) ? next : null;
    if (opensBox && isEmpty && $caret.node(-1).childCount === 1) {
      tr.replaceWith($caret.before(-1), $caret.after(-1), nodes.paragraph.create());
      tr.setSelection(TextSelection.create(tr.doc, $caret.pos - 1));
    } else if (isSpareLine($caret)) {
      removeLine(tr, $caret);
      // A box's own empty line leaves the caret in the box.
      const staysInside =
        isBox($caret.node(-1)) && !(direction < 0 ? $caret.index(-1) : $caret.after() < $caret.end(-1));
      tr.setSelection(Selection.near(tr.doc.resolve($caret.before()), staysInside ? -direction : direction));
    } else if (reachable && isSpareLine(reachable.$from)) {
      removeLine(tr, reachable.$from);
    } else if (reachable) {
      tr.setSelection(reachable);
    }
    return true;
  };
}
