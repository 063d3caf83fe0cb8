import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { isInCellText } from "../../editing/boundaries";
import { detachPairedTags } from "../../editing/paired-tags";
import { isOffered } from "../../host/actions";
import type { EditorContext } from "../feature";

/** The longest is a fence with its language. */
const MAX_RULE_LENGTH = 44;
/** For the rules that Enter ends, such as that of a box with its title. */
const MAX_LINE_LENGTH = 1000;

/**
 * Turns the Markdown that starts the caret's block into what it stands for. `pending` is a key that has not been put in
 * the document. A transaction for which this says false must be thrown away.
 */
export function applyBlockShortcut(tr: Transaction, { host, blockRules }: EditorContext, pending = ""): boolean {
  const { typingShortcuts, markdownMode } = host.settings;
  if (markdownMode) detachPairedTags(tr);
  const $caret = caretOf(tr);
  if (!typingShortcuts || !$caret || isCode($caret.parent)) return false;
  if ($caret.parentOffset > (pending ? MAX_LINE_LENGTH : MAX_RULE_LENGTH)) return false;
  if (markdownMode && isInCellText($caret)) return false;
  const typed = textOf($caret.parent, 0, $caret.parentOffset) + pending;
  const rule = blockRules.find(({ pattern, markdownOnly }) => (markdownMode || !markdownOnly) && pattern.test(typed));
  const match = rule?.pattern.exec(typed);
  if (!rule || !match || (rule.action && !isOffered(host, rule.action))) return false;
  if ($caret.parent.type === nodes.heading && !rule.action?.startsWith("HEADING")) return false;
  if (tr.doc.rangeHasMark($caret.start(), $caret.pos, marks.code)) return false;
  const formats = $caret.marks();
  return rule.apply(tr.delete($caret.start(), $caret.pos).setStoredMarks(formats), match, host.settings);
}
