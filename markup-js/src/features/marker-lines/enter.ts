import type { ResolvedPos } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import { isInCell } from "../../editing/boundaries";
import { clearSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { isInPairOfItem } from "../../editing/paired-tags";
import type { Host } from "../../host/messages";
import { enter } from "../paragraphs/enter";
import {
  afterAttachedLines,
  attributesOf,
  belongsAbove,
  endsInShortcode,
  isAttachedAt,
  isMarker,
  isSoftBreak,
  lineAt,
  softBreak,
} from "../../editing/marker-lines";

/** Deletes the selection, and gives the caret if it is then where marker lines count. */
function caretInProse(tr: Transaction, { settings }: Host): ResolvedPos | null {
  if (!settings.markdownMode || !(tr.selection instanceof TextSelection)) return null;
  clearSelection(tr);
  const $caret = caretOf(tr);
  return $caret?.parent.type === nodes.paragraph && !isInCell($caret) ? $caret : null;
}

/** A shortcode may run over several lines, or stand within one. */
function afterShortcode($pos: ResolvedPos): ResolvedPos {
  const { parent, parentOffset } = $pos;
  const rest = /^(?:(?!\{[{%])[^])*?[%}]\}+/.exec(textOf(parent, parentOffset, parent.content.size));
  return rest && endsInShortcode(textOf(parent, 0, parentOffset)) ? $pos.doc.resolve($pos.pos + rest[0].length) : $pos;
}

/** Whether the position is in the text between `#+BEGIN_NOTE` and `#+END_NOTE`, or the like. */
function isInOrgBlock($pos: ResolvedPos): boolean {
  const rest = textOf($pos.parent, $pos.parentOffset, $pos.parent.content.size);
  return /\n#\+(BEGIN|END)_/i.exec(rest)?.[1]?.toUpperCase() === "END" && !lineAt($pos).text.startsWith("#+");
}

/** Moves the split out of a shortcode or marker line, and past the lines that belong to the text before it. */
export function enterBesideMarker(host: Host): Edit {
  return (tr) => {
    const $pressed = caretInProse(tr, host);
    if (!$pressed) return false;
    const $caret = afterShortcode($pressed);
    // A new item would take the end of Logseq's block, or a closing tag, along.
    if ((isInOrgBlock($caret) && $caret.node(-1).type === nodes.list_item) || isInPairOfItem($caret))
      return Boolean(tr.split($caret.pos));
    const line = lineAt($caret);
    const followsSoftBreak = isSoftBreak($caret.nodeBefore);
    if (followsSoftBreak && !belongsAbove($caret)) {
      // The paragraph's end takes the place of the line's.
      return enter(tr.delete($caret.pos - 1, $caret.pos));
    }
    if ($caret.parentOffset === 0) return false;
    const { pos } = afterAttachedLines(isMarker(line.text, host.settings) ? tr.doc.resolve(line.to) : $caret);
    return pos !== $pressed.pos && enter(tr.setSelection(TextSelection.create(tr.doc, pos)));
  };
}

/** At a heading's end, the new paragraph goes below the heading's attributes. */
export function enterAfterHeading(host: Host): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!host.settings.markdownMode || $caret?.parent.type !== nodes.heading) return false;
    if ($caret.pos < $caret.end() - attributesOf($caret.parent).length) return false;
    const $after = tr.doc.resolve($caret.after());
    const end = $after.pos + (isAttachedAt($after) ? ($after.nodeAfter?.nodeSize ?? 0) : 0) - 1;
    return end !== $caret.pos && enter(tr.setSelection(TextSelection.create(tr.doc, end)));
  };
}

/** A hard break would be saved as a sign on the marker's line. */
export function breakBesideMarker(host: Host): Edit {
  return (tr) => {
    const $caret = caretInProse(tr, host);
    const line = $caret && lineAt($caret);
    if (!line || !isMarker(line.text, host.settings)) return false;
    const pos = $caret.pos === line.from ? line.from : line.to;
    tr.insert(pos, softBreak()).setSelection(TextSelection.create(tr.doc, pos + 1));
    return true;
  };
}
