import { GapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import type { Command, EditorState, Transaction } from "prosemirror-state";
import { isListBoundary, isListOrQuote } from "../document/nodes";
import { caretOf } from "../document/positions";
import { nodes } from "../document/schema";
import { command, type Edit, firstOf, withoutArguments } from "../editing/edit";
import { editableRanges } from "../editing/editable-ranges";
import { indent, outdent } from "../editing/indentation";
import { indentByMargin, marginOf, outdentByMargin } from "../editing/margins";
import { hostOf } from "../editing/markdown-mode";
import { detachPairedTags } from "../editing/paired-tags";
import { wholeStep } from "../editing/undo-steps";
import type { Feature } from "./feature";

/** The lists and quotes around a position, within its cell or container. */
function indentationAt($pos: ResolvedPos): number {
  let levels = 0;
  for (let depth = $pos.depth; depth > 0 && !isListBoundary($pos.node(depth)); depth--) {
    if (isListOrQuote($pos.node(depth))) levels++;
  }
  return levels;
}

function canOutdent({ selection }: EditorState): boolean {
  return editableRanges(selection).some(({ $from, $to }) => {
    const shared = $from.sharedDepth($to.pos);
    const selected = $from.node(shared).children.slice($from.index(shared), $to.indexAfter(shared));
    return (
      indentationAt($from) > 0 ||
      selected.some(isListOrQuote) ||
      [...selected, $from.parent, $from.node(Math.max(0, $from.depth - 1))].some((block) => marginOf(block) > 0)
    );
  });
}

function indentText(state: EditorState, dispatch?: (tr: Transaction) => void): boolean {
  return command((tr) => {
    detachPairedTags(tr);
    return (hostOf(state)?.settings.layout ? indentByMargin : indent)(tr);
  })(state, dispatch);
}

/** At the start of an indented paragraph, Backspace takes away the indentation first. */
const outdentAtStart: Edit = (tr) => {
  const $caret = caretOf(tr);
  return $caret?.parentOffset === 0 && marginOf($caret.parent) > 0 && outdentByMargin(tr);
};

/** Indent and Outdent, which nest list items and put other blocks in quotes, or give them a margin where layout is allowed. */
export const indentation = {
  commands: { indent: (): Command => indentText, outdent: withoutArguments(firstOf(outdentByMargin, outdent)) },
  keys: () => ({ high: { Backspace: wholeStep(outdentAtStart) } }),
  blockRules: [
    {
      action: "INDENT",
      pattern: /^> $/,
      apply: (tr) => tr.selection.$from.node(-1).type !== nodes.list_item && indent(tr),
    },
  ],
  selectionState({ state, $first }) {
    const canIndent = !(state.selection instanceof GapCursor);
    return { indentation: indentationAt($first), canIndent, canOutdent: canIndent && canOutdent(state) };
  },
} satisfies Feature;
