import type { ResolvedPos } from "prosemirror-model";
import { nodes } from "../../document/schema";
import { listAbove, type ListType, listTypeOf, numberAfter } from "../../editing/list-parts";
import type { BlockRule } from "../feature";
import { toggleList, toggleTaskDone } from "./commands";

function isNewSubitem($caret: ResolvedPos): boolean {
  return $caret.node(-3).type === nodes.list_item && $caret.index(-1) === 0 && !$caret.parent.content.size;
}

/** In a list, "- " and "1. " are more likely text, except in a new sub-item. "- [ ] " is how Markdown starts a task. */
function startList(type: ListType): BlockRule["apply"] {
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

/** A number other than 1 or the next of the list above is more likely a date or a year. */
const startNumbering: BlockRule["apply"] = (tr, match, settings) => {
  const number = Number(match[1]);
  const above = listAbove(tr.selection.$from.node(-1), tr.selection.$from.index(-1));
  if ((number !== 1 && !(above && number === numberAfter(above))) || !startList("NUMBER")(tr, match, settings))
    return false;
  const { $from } = tr.selection;
  if ($from.index(-2) === 0) tr.setNodeAttribute($from.before(-2), "start", number);
  return true;
};

export const listRules: BlockRule[] = [
  { action: "BULLET_LIST", pattern: /^[-*+] $/, apply: startList("BULLET") },
  { action: "NUMBER_LIST", pattern: /^([1-9]\d{0,8})[.)] $/, apply: startNumbering },
  { action: "TASK_LIST", pattern: /^\[[ xX]?\] $/, apply: startList("TASK") },
];
