import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import type { ActionName } from "../../host/actions";
import type { BlockRule } from "../feature";

/** The longest is a fence with its language. */
const MAX_RULE_LENGTH = 44;

/**
 * Turns the Markdown that starts the caret's block into what it stands for. `pending` is a key that has not been put in
 * the document. A transaction for which this says false must be thrown away.
 */
export function applyBlockShortcut(
  tr: Transaction,
  rules: readonly BlockRule[],
  offered: (action: ActionName) => boolean,
  pending = "",
): boolean {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || $caret.parentOffset > MAX_RULE_LENGTH) return false;
  const typed = textOf($caret.parent, 0, $caret.parentOffset) + pending;
  const rule = rules.find(({ pattern }) => pattern.test(typed));
  const match = rule?.pattern.exec(typed);
  if (!rule || !match || !offered(rule.action)) return false;
  if ($caret.parent.type === nodes.heading && !rule.action.startsWith("HEADING")) return false;
  if (tr.doc.rangeHasMark($caret.start(), $caret.pos, marks.code)) return false;
  const formats = $caret.marks();
  return rule.apply(tr.delete($caret.start(), $caret.pos).ensureMarks(formats), match);
}
