import { InputRule, inputRules } from "prosemirror-inputrules";
import type { MarkType } from "prosemirror-model";
import type { Plugin, Transaction } from "prosemirror-state";
import { indent } from "../blocks/indentation";
import { insertHorizontalRule } from "../blocks/insert";
import type { ListType } from "../blocks/list-parts";
import { toggleList, toggleTaskDone } from "../blocks/lists";
import { type ParagraphStyle, setParagraphStyle } from "../blocks/styles";
import { marks, nodes } from "../document/schema";
import type { Host } from "../host/messages";
import { linkTypedAddress } from "../links/autolink";

type Change = (tr: Transaction, match: RegExpMatchArray) => boolean;

function startList(type: ListType): Change {
  return (tr, match) => {
    const inItem = tr.selection.$from.node(-1).type === nodes.list_item;
    // In a list, "- " and "1. " are more likely text, but "- [ ] " is how Markdown starts a task.
    if (inItem && (type !== "TASK" || tr.selection.$from.node(-1).attrs.checked !== null)) return false;
    if (!toggleList(type)(tr)) return false;
    const { $from } = tr.selection;
    if (type === "NUMBER" && $from.index(-2) === 0) tr.setNodeAttribute($from.before(-2), "start", Number(match[1]));
    return type !== "TASK" || !/x/i.test(match[0]) || toggleTaskDone(tr);
  };
}

/** Markdown typed into the document. Each shortcut stands for an action, and goes when the host leaves that out. */
export function typingShortcuts(host: Host): Plugin {
  const offered = (action: string): boolean => !host.settings.leftOut.includes(action);
  const enabled = (action: string): boolean => host.settings.typingShortcuts && offered(action);

  const block = (action: string, pattern: RegExp, change: Change): InputRule =>
    new InputRule(
      pattern,
      (state, match, start, end) => {
        const $start = state.doc.resolve(start);
        if (!enabled(action) || $start.parentOffset > 0) return null;
        if ($start.parent.type === nodes.heading && !action.startsWith("HEADING")) return null;
        const tr = state.tr.delete(start, end);
        return change(tr, match) ? tr : null;
      },
      { inCodeMark: false },
    );

  // The patterns capture the opening delimiter and the text; the closing one is as long, less the key being typed.
  const inline = (action: string, pattern: RegExp, type: MarkType): InputRule =>
    new InputRule(
      pattern,
      (state, [, delimiter = "", text = ""], start, end, typed) => {
        if (!enabled(action) || typed.length > 1) return null;
        const textEnd = start + delimiter.length + text.length;
        const tr = state.tr.delete(textEnd, end).addMark(start, textEnd, type.create());
        return tr.delete(start, start + delimiter.length).removeStoredMark(type);
      },
      { inCodeMark: false },
    );

  const autolink = new InputRule(/ $/, (state, _match, _start, _end, typed) => {
    const tr = state.tr;
    return typed && offered("LINK") && linkTypedAddress(tr) ? tr.insertText(typed) : null;
  });

  return inputRules({
    rules: [
      ...[1, 2, 3, 4, 5, 6].map((level) =>
        block(`HEADING_${level}`, new RegExp(`^#{${level}} $`), setParagraphStyle(`H${level}` as ParagraphStyle)),
      ),
      block("BULLET_LIST", /^[-*+] $/, startList("BULLET")),
      block("NUMBER_LIST", /^(\d{1,3})[.)] $/, startList("NUMBER")),
      block("TASK_LIST", /^\[[ xX]?\] $/, startList("TASK")),
      block("INDENT", /^> $/, (tr) => tr.selection.$from.node(-1).type !== nodes.list_item && indent(tr)),
      block("CODE_BLOCK", /^```$/, setParagraphStyle("PRE")),
      block("HORIZONTAL_RULE", /^---$/, insertHorizontalRule),
      inline("BOLD", /(?<![*\p{L}\p{N}])(\*\*)([^*\s](?:[^*]*[^*\s])?)\*\*$/u, marks.strong),
      inline("BOLD", /(?<![_\p{L}\p{N}])(__)([^_\s](?:[^_]*[^_\s])?)__$/u, marks.strong),
      inline("ITALIC", /(?<![*\p{L}\p{N}])(\*)([^*\s](?:[^*]*[^*\s])?)\*$/u, marks.em),
      inline("ITALIC", /(?<![_/\p{L}\p{N}])(_)([^_\s](?:[^_]*[^_\s])?)_$/u, marks.em),
      inline("STRIKE", /(?<!~)(~~)([^~\s](?:[^~]*[^~\s])?)~~$/u, marks.s),
      inline("CODE", /(?<!`)(`)([^`]+)`$/u, marks.code),
      autolink,
    ],
  });
}
