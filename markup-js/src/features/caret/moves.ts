import { GapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import { NodeSelection, Selection, TextSelection } from "prosemirror-state";
import { endOfBody, isInFootnote } from "../../document/footnotes";
import { isInlineObject, textOf } from "../../document/nodes";
import { caretOf, type Direction, directionOf, isRightToLeft, outsideBlock, type Side } from "../../document/positions";
import { isGap, isInCell } from "../../editing/boundaries";
import type { Edit } from "../../editing/edit";
import { extendedTo, textEnds } from "../tables/selection";

/** From the body, the end is the body's, before the notes. */
export function toDocumentEdge(direction: Direction, extend: boolean): Edit {
  return (tr) => {
    const $end = isInFootnote(tr.selection.$anchor)
      ? tr.doc.resolve(tr.doc.content.size)
      : endOfBody(tr.doc.resolve(0));
    const there = direction < 0 ? Selection.atStart(tr.doc) : Selection.near($end, -1);
    const $beyond = direction < 0 ? there.$from : there.$to;
    // A rule at the edge is not left selected, or the next letter would replace it.
    const caret = there instanceof NodeSelection && isGap($beyond) ? new GapCursor($beyond) : there;
    tr.setSelection(extend ? extendedTo(tr.selection, there.$head) : caret);
    return true;
  };
}

function paragraphStart($from: ResolvedPos, direction: Direction): number | undefined {
  const inText = $from.parent.isTextblock;
  if (inText && direction < 0 && $from.parentOffset > 0) return $from.start();
  const next = Selection.findFrom(outsideBlock($from, direction), direction, true);
  return next?.$head.start() ?? (inText && direction > 0 ? $from.end() : undefined);
}

/** To the start of this paragraph or the one before, or to the start of the next. */
export function byParagraph(direction: Direction, extend: boolean): Edit {
  return (tr) => {
    const pos = paragraphStart(textEnds(tr.selection).$head, direction);
    const $pos = pos === undefined ? null : tr.doc.resolve(pos);
    if ($pos) tr.setSelection(extend ? extendedTo(tr.selection, $pos) : new TextSelection($pos));
    return true;
  };
}

/** A line break, and a line's end in code, end a paragraph here. */
export function paragraphEdge($pos: ResolvedPos, direction: Direction): number {
  const { parent, parentOffset, pos } = $pos;
  const text = direction < 0 ? textOf(parent, 0, parentOffset) : textOf(parent, parentOffset, parent.content.size);
  return pos + direction * (text.split("\n").at(direction < 0 ? -1 : 0)?.length ?? 0);
}

export function toParagraphEdge(direction: Direction, extend: boolean): Edit {
  return (tr) => {
    const { $head } = textEnds(tr.selection);
    if (!$head.parent.isTextblock) return false;
    const $edge = tr.doc.resolve(paragraphEdge($head, direction));
    tr.setSelection(extend ? extendedTo(tr.selection, $edge) : new TextSelection($edge));
    return true;
  };
}

/** ProseMirror would select the image or atom, and the next letter would then replace it. */
export function stepOverObject(side: Side): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret) return false;
    const direction = directionOf(side, $caret);
    if (!isInlineObject(direction < 0 ? $caret.nodeBefore : $caret.nodeAfter)) return false;
    tr.setSelection(TextSelection.create(tr.doc, $caret.pos + direction));
    return true;
  };
}

/** The notes are not the next line of the body, so the key that goes forward stops at its end. */
export function stopBeforeNotes(side: Side): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret || directionOf(side, $caret) < 0 || $caret.parentOffset < $caret.parent.content.size) return false;
    const $end = endOfBody(tr.doc.resolve(0));
    return $end.nodeAfter !== null && !isGap($end) && Selection.near($end, -1).to === $caret.pos;
  };
}

/** WebKit's own move by a word starts anywhere when the caret is between blocks. */
export function wordFromGap(side: Side): Edit {
  return (tr) => {
    if (!(tr.selection instanceof GapCursor)) return false;
    const { $head } = tr.selection;
    const next = Selection.findFrom($head, directionOf(side, $head), true);
    if (next && isInFootnote(next.$head) === isInFootnote($head)) tr.setSelection(next);
    return true;
  };
}

/** At the edge of a cell's paragraph, the library's arrow keys take Left for backward, and so lead back into it. */
export function outOfRightToLeftInCell(side: Side): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!$caret || !isRightToLeft($caret.parent) || !isInCell($caret)) return false;
    const direction = directionOf(side, $caret);
    if ($caret.pos !== (direction < 0 ? $caret.start() : $caret.end())) return false;
    const next = Selection.findFrom(outsideBlock($caret, direction), direction, true);
    if (next && isInFootnote(next.$head) === isInFootnote($caret)) tr.setSelection(next);
    return true;
  };
}
