import { closeHistory } from "prosemirror-history";
import type { Command, EditorState, Transaction } from "prosemirror-state";
import { command, type Edit } from "./edit";

/** A run of typing or of deleting is one undo step. Any other edit is a whole step. */
type StepKind = "typing" | "deleting" | "whole";

const KIND = "markupStepKind";
/** A run of this many characters ends before the next word, and one of twice as many wherever it is. */
const LONG_RUN = 40;

/** On a command's transaction: the next command, if nothing comes between them, is part of the same step. */
export const OPENS_STEP = "markupOpensStep";

export function asStep(tr: Transaction, kind: StepKind): Transaction {
  return (kind === "whole" && tr.docChanged ? closeHistory(tr) : tr).setMeta(KIND, kind);
}

/** Whether it comes from an editing key or a command, also if it has found nothing to change. */
export function isMeantAsEdit(tr: Transaction): boolean {
  return tr.getMeta(KIND) !== undefined && tr.scrolledIntoView;
}

export function wholeStep(edit: Edit): Command {
  return command((tr) => edit(tr) && Boolean(asStep(tr, "whole")));
}

/** Decides where undo steps start, beyond the pauses and jumps at which the history does so itself. */
export class UndoSteps {
  private kind: StepKind = "whole";
  private length = 0;
  private opened: Transaction | undefined;

  /**
   * Makes a command's transaction an undo step. The history groups transactions that have the same "composition" meta.
   */
  ofCommand(tr: Transaction, { selection }: EditorState): Transaction {
    const { opened } = this;
    if (!tr.docChanged) return asStep(tr, "whole");
    this.opened = tr.getMeta(OPENS_STEP) ? tr : undefined;
    if (opened?.doc === tr.before && opened.selection.eq(selection))
      return tr.setMeta(KIND, "whole").setMeta("composition", opened);
    return this.opened ? asStep(tr, "whole").setMeta("composition", tr) : asStep(tr, "whole");
  }

  /** Closes the history if a transaction must start a step. One of a script counts as typing. */
  beforeApplying(tr: Transaction, { selection }: EditorState): void {
    if (!tr.docChanged || tr.getMeta("addToHistory") === false) return;
    const named = tr.getMeta(KIND) as StepKind | undefined;
    const kind = named ?? "typing";
    const mayEnd = kind === "deleting" || /\s$/.test(selection.$from.nodeBefore?.text ?? "");
    const isLong = this.length >= (mayEnd ? LONG_RUN : 2 * LONG_RUN);
    if (kind !== this.kind || (named && kind !== "whole" && (isLong || !selection.empty))) {
      closeHistory(tr);
      this.length = 0;
    }
    this.kind = kind;
    this.length += selection.empty ? Math.abs(tr.doc.content.size - tr.before.content.size) : 0;
  }

  afterApplying(transactions: readonly Transaction[]): void {
    if (transactions.some((tr) => tr.docChanged && tr.getMeta(KIND) === "whole")) this.end();
  }

  end(): void {
    this.kind = "whole";
  }
}
