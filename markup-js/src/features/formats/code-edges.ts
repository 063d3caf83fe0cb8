// At an edge of inline code, one position is two places for the user: inside the code, and outside it.
import type { Mark, Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { caretOf, directionOf, type Side } from "../../document/positions";
import { marks } from "../../document/schema";
import type { Drawn } from "../../drawing/decorations";
import type { Edit } from "../../editing/edit";

function hasCode(formats: readonly Mark[] | undefined): boolean {
  return formats !== undefined && marks.code.isInSet(formats) !== undefined;
}

/** An arrow key leaves the code without moving, and the opposite one goes back in. */
export function crossCodeEdge(side: Side): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret || !hasCode($caret.marks())) return false;
    const neighbours: (Node | null)[] = [$caret.nodeBefore, $caret.nodeAfter];
    const [behind, ahead] = directionOf(side, $caret) > 0 ? neighbours : neighbours.reverse();
    const isInside = hasCode(tr.storedMarks ?? $caret.marks());
    if (hasCode(ahead?.marks) === isInside || hasCode(behind?.marks) !== isInside) return false;
    if (isInside) tr.removeStoredMark(marks.code);
    else tr.addStoredMark(marks.code.create());
    return true;
  };
}

/** WebKit draws the caret inside the code in both cases, so the style sheet draws the one outside. */
export function caretOutsideCode(drawn: Drawn): Plugin {
  return new Plugin({
    props: {
      decorations(state) {
        const $caret = caretOf(state);
        if (!$caret || !state.storedMarks || hasCode(state.storedMarks) || !hasCode($caret.marks())) return null;
        const { nodeBefore, nodeAfter, pos } = $caret;
        if (nodeBefore && hasCode(nodeAfter?.marks)) return null;
        const decoration = nodeBefore
          ? Decoration.inline(pos - nodeBefore.nodeSize, pos, { class: "markup-caret-after" })
          : Decoration.inline(pos, pos + (nodeAfter?.nodeSize ?? 0), { class: "markup-caret-before" });
        return DecorationSet.create(drawn(state), [decoration]);
      },
    },
  });
}
