import type { ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { indent } from "../../editing/indentation";
import { insertHorizontalRule } from "../../editing/insert";
import { listAbove, type ListType, listTypeOf, numberAfter } from "../../editing/list-parts";
import { type ParagraphStyle, setParagraphStyle } from "../../editing/textblocks";
import { setCodeLanguage } from "../code/commands";
import { insertFormulaBlock } from "../formulas/commands";
import { toggleList, toggleTaskDone } from "../lists/commands";

type Change = (tr: Transaction, match: RegExpMatchArray) => boolean;

/** The longest is a fence with its language. */
const LONGEST_SHORTCUT = 44;

function isNewSubitem($caret: ResolvedPos): boolean {
  return $caret.node(-3).type === nodes.list_item && $caret.index(-1) === 0 && !$caret.parent.content.size;
}

/** In a list, "- " and "1. " are more likely text, except in a new sub-item. "- [ ] " is how Markdown starts a task. */
function startList(type: ListType): Change {
  return (tr, match) => {
    const { $from } = tr.selection;
    if ($from.node(-1).type === nodes.list_item) {
      // A level that already has the typed kind needs no change, and no second marker either.
      if (listTypeOf($from.node(-2), $from.node(-1)) === type)
        return type !== "TASK" && isNewSubitem($from) && $from.index(-2) === 0;
      if (type !== "TASK" && !isNewSubitem($from)) return false;
    }
    return toggleList(type)(tr) && (!/x/i.test(match[0]) || toggleTaskDone(tr));
  };
}

/** Any number but 1 and the one that is due is more likely a date or a year. */
const startNumbering: Change = (tr, match) => {
  const number = Number(match[1]);
  const above = listAbove(tr.selection.$from.node(-1), tr.selection.$from.index(-1));
  if ((number !== 1 && !(above && number === numberAfter(above))) || !startList("NUMBER")(tr, match)) return false;
  const { $from } = tr.selection;
  if ($from.index(-2) === 0) tr.setNodeAttribute($from.before(-2), "start", number);
  return true;
};

const openCode: Change = (tr, [, language]) =>
  setParagraphStyle("PRE")(tr) && (!language || setCodeLanguage(language)(tr));

/** Each stands for an action, and goes when the host leaves that out. Enter counts as a typed newline. */
const SHORTCUTS: [action: string, pattern: RegExp, change: Change][] = [
  ...[1, 2, 3, 4, 5, 6].map((level): [string, RegExp, Change] => [
    `HEADING_${level}`,
    new RegExp(`^#{${level}} $`),
    setParagraphStyle(`H${level}` as ParagraphStyle),
  ]),
  ["BULLET_LIST", /^[-*+] $/, startList("BULLET")],
  ["NUMBER_LIST", /^([1-9]\d{0,8})[.)] $/, startNumbering],
  ["TASK_LIST", /^\[[ xX]?\] $/, startList("TASK")],
  ["INDENT", /^> $/, (tr) => tr.selection.$from.node(-1).type !== nodes.list_item && indent(tr)],
  ["CODE_BLOCK", /^```([\w+#.-]{0,40})[ \n]$/, openCode],
  ["FORMULA_BLOCK", /^\$\$\n$/, insertFormulaBlock],
  ["HORIZONTAL_RULE", /^---$/, insertHorizontalRule],
];

/**
 * Turns the Markdown that starts the caret's block into what it stands for. `pending` is a key that has not been put in
 * the document. A transaction for which this says false must be thrown away.
 */
export function applyBlockShortcut(tr: Transaction, offered: (action: string) => boolean, pending = ""): boolean {
  const $caret = caretOf(tr);
  if (!$caret || isCode($caret.parent) || $caret.parentOffset > LONGEST_SHORTCUT) return false;
  const typed = textOf($caret.parent, 0, $caret.parentOffset) + pending;
  const [action, pattern, change] = SHORTCUTS.find(([, each]) => each.test(typed)) ?? [];
  const match = pattern?.exec(typed);
  if (!action || !change || !match || !offered(action)) return false;
  if ($caret.parent.type === nodes.heading && !action.startsWith("HEADING")) return false;
  if (tr.doc.rangeHasMark($caret.start(), $caret.pos, marks.code)) return false;
  const formats = $caret.marks();
  return change(tr.delete($caret.start(), $caret.pos).ensureMarks(formats), match);
}
