import { GapCursor } from "prosemirror-gapcursor";
import type { ResolvedPos } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { isListBoundary, isListOrQuote } from "../document/nodes";
import { nodes } from "../document/schema";
import { withoutArguments } from "../editing/edit";
import { editableRanges } from "../editing/editable-ranges";
import { indent, outdent } from "../editing/indentation";
import { detachPairedTags } from "../editing/paired-tags";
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
    return indentationAt($from) > 0 || selected.some(isListOrQuote);
  });
}

function indentText(tr: Transaction): boolean {
  detachPairedTags(tr);
  return indent(tr);
}

/** Indent and Outdent, which nest list items and put other blocks in quotes. */
export const indentation = {
  commands: { indent: withoutArguments(indentText), outdent: withoutArguments(outdent) },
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
