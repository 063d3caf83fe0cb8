import { type EditorState, Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks } from "../../document/schema";
import { toControlBounds } from "../../host/bounds";
import type { Host } from "../../host/messages";
import { isInOpenCode } from "../input-rules/emphasis";
import { isInOpenFormula } from "../input-rules/formulas";
import { typedBy } from "../input-rules/plugin";

/** A query has at most three words. A user who has typed more is no longer choosing a suggestion. */
const QUERY = /^(?!\s)(?:[^\s\ufffc]+ ?){0,3}$/u;
const MAX_QUERY_LENGTH = 50;

/** Not within a word, as in a mail address, a time or a path. Chinese and Japanese have no spaces to go by. */
const BEFORE_TRIGGER =
  /(^|[\s\ufffc([{"'“‘«„—–，。、（「\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{Extended_Pictographic}]|\ufe0f)$/u;

/** The position before the trigger character whose query the user is typing. */
export const triggerKey = new PluginKey<number | null>("trigger");

/** The trigger and what follows it up to the caret. */
export function typedFrom(state: Pick<EditorState, "selection">, from: number | null | undefined): string | null {
  const $caret = caretOf(state);
  if (
    !$caret ||
    typeof from !== "number" ||
    from < $caret.start() ||
    from >= $caret.pos ||
    $caret.pos - from > MAX_QUERY_LENGTH
  )
    return null;
  const typed = textOf($caret.parent, from - $caret.start(), $caret.parentOffset);
  return QUERY.test(typed.slice(1)) ? typed : null;
}

function triggerTypedBy(tr: Transaction, host: Host): number | null {
  const [$caret, typed] = [caretOf(tr), typedBy(tr)];
  if (!$caret || !typed || !host.settings.triggers.includes(typed) || isCode($caret.parent)) return null;
  if (host.settings.blockTriggers.includes(typed) && $caret.parentOffset > 1) return null;
  const before = textOf($caret.parent, Math.max(0, $caret.parentOffset - 3), Math.max(0, $caret.parentOffset - 1));
  const isLiteral =
    marks.code.isInSet($caret.nodeBefore?.marks ?? []) ?? (isInOpenCode($caret) || isInOpenFormula($caret, host));
  return BEFORE_TRIGGER.test(before) && !isLiteral ? $caret.pos - 1 : null;
}

/** Tells Java of the query whenever it changes, or moves on the screen. */
export function suggestionTriggers(host: Host): Plugin {
  let lastSent = "null";
  return new Plugin<number | null>({
    key: triggerKey,
    state: {
      init: () => null,
      apply(tr, old) {
        if (tr.getMeta(triggerKey) === null) return null;
        const mapped = old === null ? null : tr.mapping.mapResult(old, 1);
        const kept = mapped && !mapped.deleted && typedFrom(tr, mapped.pos) !== null ? mapped.pos : null;
        return triggerTypedBy(tr, host) ?? kept;
      },
    },
    view(view) {
      const update = (): void => {
        const from = triggerKey.getState(view.state);
        const typed = view.editable ? typedFrom(view.state, from) : null;
        const box = typed ? view.coordsAtPos(from ?? 0, 1) : null;
        const query =
          typed && box && box.bottom > 0 && box.top < window.innerHeight
            ? { trigger: typed.charAt(0), text: typed.slice(1), bounds: toControlBounds(box, host.settings) }
            : null;
        if (JSON.stringify(query) !== lastSent) host.post({ type: "suggesting", query });
        lastSent = JSON.stringify(query);
      };
      update();
      window.addEventListener("scroll", update);
      return { update, destroy: () => window.removeEventListener("scroll", update) };
    },
  });
}
