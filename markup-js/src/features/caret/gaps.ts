import { GapCursor, gapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import { Plugin, TextSelection } from "prosemirror-state";
import { isAutomaticNote, isFootnote } from "../../document/footnotes";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isRegion } from "../../document/regions";

const gaps = GapCursor as unknown as { valid: ($pos: ResolvedPos) => boolean };
const { valid } = gaps;

const [LEFT, RIGHT] = [37, 39];

/** prosemirror-gapcursor's arrow keys do not scroll to the caret, and skip the end of selected text. These do not. */
function withUsualArrows(library: Plugin): Plugin {
  return new Plugin({
    props: {
      ...library.props,
      handleKeyDown(view, event) {
        const { selection } = view.state;
        if (selection instanceof TextSelection && !selection.empty && [LEFT, RIGHT].includes(event.keyCode))
          return false;
        if (!library.props.handleKeyDown?.call(library, view, event)) return false;
        view.dispatch(view.state.tr.scrollIntoView());
        return true;
      },
    },
  });
}

/** Text must not come between a form's fields, among or below the footnotes, or before front matter. The library has no option for this. */
export function gapCarets(): Plugin {
  gaps.valid = ($pos) =>
    valid($pos) &&
    !(isAutomaticNote($pos.nodeBefore, $pos.doc) && (!$pos.nodeAfter || isFootnote($pos.nodeAfter))) &&
    !isMarkdownElement("front-matter", $pos.nodeAfter) &&
    !($pos.depth === 0 && [$pos.nodeBefore, $pos.nodeAfter].every((node) => !node || isRegion(node)));
  return withUsualArrows(gapCursor());
}
