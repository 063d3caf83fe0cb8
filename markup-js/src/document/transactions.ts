import type { Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";

/** Whether a transaction only types or deletes a character or two within a block. This is the hot path. */
export function isPlainTyping(tr: Transaction): boolean {
  const [step] = tr.steps;
  if (tr.steps.length !== 1 || !(step instanceof ReplaceStep) || step.slice.size > 2) return false;
  const { firstChild } = step.slice.content;
  return (
    (!firstChild || firstChild.isText) &&
    step.to <= tr.before.resolve(step.from).end() &&
    tr.before.resolve(step.from).parent.isTextblock
  );
}

/** A range of the final document that holds all that the transactions replaced. */
export function changedBy(transactions: readonly Transaction[]): { from: number; to: number } | null {
  let all: { from: number; to: number } | null = null;
  for (const tr of transactions) {
    const range = tr.changedRange();
    if (!range) continue;
    const [from, to]: number[] = all ? [tr.mapping.map(all.from, -1), tr.mapping.map(all.to, 1)] : [];
    all = { from: Math.min(range.from, from ?? Infinity), to: Math.max(range.to, to ?? 0) };
  }
  return all;
}

const BY_HOST = "markupByHost";

/** The host's changes to regions pass every guard, and are no part of the user's history. */
export function byHost(tr: Transaction): Transaction {
  return tr.setMeta(BY_HOST, true).setMeta("addToHistory", false);
}

export function isByHost(tr: Transaction): boolean {
  return tr.getMeta(BY_HOST) === true;
}

const VERBATIM = "markupVerbatim";

/** For a document that the writer has spelled out in full. No plugin corrects it, as none does one that is loaded. */
export function verbatim(tr: Transaction): Transaction {
  return tr.setMeta(VERBATIM, true);
}

export function isVerbatim(tr: Transaction | undefined): boolean {
  return tr?.getMeta(VERBATIM) === true;
}
