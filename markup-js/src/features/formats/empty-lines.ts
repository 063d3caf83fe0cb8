import type { Mark, Node } from "prosemirror-model";
import { Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { caretOf } from "../../document/positions";

/** The formats of empty lines, by the position in each. The format has no place for them, so they are not saved. */
type Formats = ReadonlyMap<number, readonly Mark[]>;

const formatsKey = new PluginKey<Formats>("emptyLines");

function isEmptyLine({ isTextblock, content }: Node): boolean {
  return isTextblock && content.size === 0;
}

function mapFormats(formats: Formats, { mapping, doc }: Transaction): Formats {
  const moved = new Map<number, readonly Mark[]>();
  for (const [old, marks] of formats) {
    const { pos, deletedAcross } = mapping.mapResult(old, -1);
    const isUntouched = mapping.map(old + 1, -1) - mapping.map(old - 1, 1) === 2;
    if (!deletedAcross && (isUntouched || isEmptyLine(doc.resolve(pos).parent))) moved.set(pos, marks);
  }
  return moved;
}

/** When the caret returns to an empty line, it gets back the formats that it had there. */
export function emptyLineFormats(): Plugin {
  return new Plugin<Formats>({
    key: formatsKey,
    state: {
      init: () => new Map(),
      apply(tr, old) {
        const formats = tr.docChanged && old.size ? mapFormats(old, tr) : old;
        const $caret = tr.storedMarksSet ? caretOf(tr) : null;
        if (!$caret || !tr.storedMarks || !isEmptyLine($caret.parent)) return formats;
        const changed = new Map(formats).set($caret.pos, tr.storedMarks);
        if (!tr.storedMarks.length) changed.delete($caret.pos);
        return changed;
      },
    },
    appendTransaction(_, __, state) {
      const $caret = state.storedMarks ? null : caretOf(state);
      const marks = $caret && isEmptyLine($caret.parent) && formatsKey.getState(state)?.get($caret.pos);
      return marks && $caret.parent.type.allowsMarks(marks) ? state.tr.setStoredMarks(marks) : null;
    },
  });
}
