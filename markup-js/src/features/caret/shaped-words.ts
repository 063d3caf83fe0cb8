// WebKit's move by a word passes every word that ends in a mark. And where words have no spaces between them, it needs the
// real letters to find them in its dictionary, but sees stand-ins.
import type { ResolvedPos } from "prosemirror-model";
import { Plugin, Selection, TextSelection } from "prosemirror-state";
import { UNSPACED, wordsOf } from "../../document/clusters";
import { textOf } from "../../document/nodes";
import { type Direction, directionOf, outsideBlock, type Range, type Side } from "../../document/positions";
import { sameScope } from "../../editing/boundaries";
import type { Edit } from "../../editing/edit";
import type { Settings } from "../../host/settings";
import { mayNeedShaping } from "../../shaping/words";

/** Far more than the dictionary looks at. */
const REACH = 200;
const BLANK = /[\p{Z}\p{P}\u200b]/u;

type Word = Range & { text: string };

/** The word of a character, whose offset counts from the start of the block. */
function wordAt($pos: ResolvedPos, offset: number): Word | null {
  const { parent } = $pos;
  if (offset < 0 || offset >= parent.content.size) return null;
  const from = Math.max(0, offset - REACH);
  const near = textOf(parent, from, Math.min(parent.content.size, offset + REACH));
  const word = mayNeedShaping(near) && wordsOf(near).containing(offset - from);
  if (!word) return null;
  const start = $pos.start() + from + word.index;
  return { from: start, to: start + word.segment.length, text: word.segment };
}

/** The offset beyond any spaces and punctuation. */
function pastBlanks({ parent }: ResolvedPos, offset: number, direction: Direction): number {
  const next = (): number => offset + Math.min(direction, 0);
  while (next() >= 0 && next() < parent.content.size && BLANK.test(textOf(parent, next(), next() + 1)))
    offset += direction;
  return offset;
}

/** WebKit would go on into the next block, and past its words. */
function intoShapedBlock(direction: Direction, extend: boolean): Edit {
  return (tr) => {
    const { $head, anchor } = tr.selection;
    const $next = Selection.findFrom(outsideBlock($head, direction), direction, true)?.$head;
    if (!$next || !mayNeedShaping($next.parent.textContent) || (extend && !sameScope($head, $next))) return false;
    tr.setSelection(TextSelection.create(tr.doc, extend ? anchor : $next.pos, $next.pos));
    return true;
  };
}

export function byShapedWord(side: Side, extend: boolean, { system }: Settings): Edit {
  return (tr) => {
    if (!(tr.selection instanceof TextSelection)) return false;
    const { $head, anchor } = tr.selection;
    const [direction, start] = [directionOf(side, $head), $head.start()];
    const edge = pastBlanks($head, $head.parentOffset, direction);
    const word = wordAt($head, direction < 0 ? edge - 1 : edge);
    const isAtBlockEdge = edge === (direction < 0 ? 0 : $head.parent.content.size);
    if (isAtBlockEdge) return intoShapedBlock(direction, extend)(tr);
    if (!word || !mayNeedShaping(word.text)) return false;
    // On Windows, the caret goes forward to the start of the next word.
    const nextStart = start + (edge > $head.parentOffset ? edge : pastBlanks($head, word.to - start, 1));
    const head = direction < 0 ? word.from : system === "WINDOWS" ? nextStart : word.to;
    tr.setSelection(TextSelection.create(tr.doc, extend ? anchor : head, head));
    return true;
  };
}

export function doubleClickOnUnspacedWord(): Plugin {
  return new Plugin({
    props: {
      handleDoubleClick(view, pos, { clientX }) {
        const { doc, tr } = view.state;
        const $pos = doc.resolve(pos);
        if (!$pos.parent.isTextblock) return false;
        const word = wordAt($pos, $pos.parentOffset - Number(clientX < view.coordsAtPos(pos).left));
        if (!word || !UNSPACED.test(word.text)) return false;
        view.dispatch(tr.setSelection(TextSelection.create(doc, word.from, word.to)));
        return true;
      },
    },
  });
}
