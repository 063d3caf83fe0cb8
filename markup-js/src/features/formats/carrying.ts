import { Mark } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { caretOf } from "../../document/positions";
import { formatsAt } from "../../editing/inherited-formats";
import { isEmptyLine, keepRemembered, remember, rememberedFor } from "../../editing/remembered-formats";

/** Gives the caret the formats that it should have where no text says so: on an empty line, or after a picture or atom. */
export function carriedFormats(): Plugin {
  return new Plugin<null>({
    state: {
      init: () => null,
      apply(tr) {
        const $caret = tr.storedMarksSet ? caretOf(tr) : null;
        if ($caret && tr.storedMarks && isEmptyLine($caret.parent)) remember(tr, [[$caret.pos, tr.storedMarks]]);
        keepRemembered(tr);
        return null;
      },
    },
    appendTransaction(_, __, state) {
      const $caret = state.storedMarks ? null : caretOf(state);
      const formats = $caret && formatsAt($caret, rememberedFor(state.doc));
      return formats && !Mark.sameSet(formats, $caret.marks()) ? state.tr.setStoredMarks(formats) : null;
    },
  });
}
