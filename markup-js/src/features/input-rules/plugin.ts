// Applies the input rules after each key. Each change is an undo step of its own, after the key that caused it.
import { undo } from "prosemirror-history";
import { type Command, type EditorState, Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { caretOf } from "../../document/positions";
import { endsAnAddress } from "../../editing/addresses";
import { endsInTag } from "../../editing/marker-lines";
import { asStep } from "../../editing/undo-steps";
import { type ActionName, isOffered } from "../../host/actions";
import type { Host } from "../../host/messages";
import { closeFence } from "../code/keys";
import type { EditorContext } from "../feature";
import { applyReferenceShortcut } from "../footnotes/typed";
import { linkWordBefore } from "../links/autolink";
import { applyBlockShortcut } from "./blocks";
import { applyInlineShortcut, type Emphasis, isInOpenCode, revertEmphasis, textBefore } from "./emphasis";
import { formulaBefore, isInOpenFormula } from "./formulas";
import { applyImageShortcut } from "./images";
import { applyLinkShortcut } from "./links";
import { applyNestedEmphasis } from "./nested-emphasis";
import { applyPunctuation } from "./punctuation";

/** The last typed text or automatic change, if there has been no other edit or caret move since. */
interface Recent {
  typed?: string;
  /** Whether Backspace undoes it. */
  backspaceUndoes?: boolean;
  emphasis?: Emphasis;
}

const recentKey = new PluginKey<Recent>("automatic");
const WORD_END = "markupWordEnd";

function shortcutsOf(host: Host): (action: ActionName) => boolean {
  return (action) => host.settings.typingShortcuts && isOffered(host, action);
}

function automatic(tr: Transaction, recent: Recent): Transaction {
  return asStep(tr, "whole").setMeta(recentKey, recent);
}

export function undoneByBackspace(tr: Transaction): Transaction {
  return automatic(tr, { backspaceUndoes: true });
}

/** Notes that a transaction has typed this text at the caret. */
export function asTyped(tr: Transaction, state: EditorState, typed: string): Transaction {
  const { emphasis } = recentKey.getState(state) ?? {};
  const isEmphasisKept = emphasis && !revertEmphasis(tr, emphasis);
  return asStep(tr, "typing").setMeta(recentKey, { typed, ...(isEmphasisKept && { emphasis }) } satisfies Recent);
}

export function typedBy(tr: Transaction): string | undefined {
  return (tr.getMeta(recentKey) as Recent | undefined)?.typed;
}

/**
 * Wraps a key that ends the word at the caret, so that input rules see that word. With `onlyIfTyping`, as for Tab,
 * which may only be moving on, the word must just have been typed.
 */
export function endingWord(key: Command, onlyIfTyping = false): Command {
  return (state, dispatch, view) => {
    const $caret = caretOf(state);
    if (!$caret || (onlyIfTyping && !recentKey.getState(state)?.typed)) return key(state, dispatch, view);
    const mark = (tr: Transaction): void => {
      const stayed = tr.selection.empty && tr.selection.$head.parent === $caret.parent;
      dispatch?.(tr.setMeta(WORD_END, stayed ? tr.selection.head : $caret.pos));
    };
    const used = key(state, mark, view);
    if (!used) mark(state.tr);
    return used;
  };
}

/** Enter after a fence that opens or closes a block. */
export function enterAtFence(context: EditorContext): Command {
  const { host } = context;
  return (state, dispatch) => {
    const tr = state.tr;
    const closes = host.settings.typingShortcuts && closeFence(tr, host.settings.markdownMode);
    if (!closes && !applyBlockShortcut(tr, context, "\n")) return false;
    dispatch?.(undoneByBackspace(tr).scrollIntoView());
    return true;
  };
}

export const undoAutomaticChange: Command = (state, dispatch) =>
  recentKey.getState(state)?.backspaceUndoes === true && undo(state, dispatch);

/** A word that ends with a closing brace has begun inside the tag. */
function isInTag({ doc }: EditorState, pos: number, { settings }: Host): boolean {
  return settings.markdownMode && endsInTag(textBefore(doc.resolve(pos)).replace(/%?\}+$/, ""), settings);
}

/** The rules within a line that only Markdown mode has. */
function applyMarkdownShortcut(tr: Transaction, host: Host): boolean {
  const offered = shortcutsOf(host);
  return (
    host.settings.markdownMode &&
    ((offered("BOLD") && offered("ITALIC") && applyNestedEmphasis(tr)) ||
      (offered("IMAGE") && applyImageShortcut(tr)) ||
      (offered("FOOTNOTE") && !isInOpenCode(tr.selection.$head) && applyReferenceShortcut(tr)))
  );
}

function applyInlineRules(tr: Transaction, host: Host): Transaction | null {
  const emphasis = applyInlineShortcut(tr, shortcutsOf(host));
  if (emphasis) return automatic(tr, { backspaceUndoes: true, emphasis });
  const applies =
    (shortcutsOf(host)("LINK") && applyLinkShortcut(tr, host.settings.markdownMode)) || applyMarkdownShortcut(tr, host);
  return applies ? undoneByBackspace(tr) : null;
}

function afterKey(root: Transaction, state: EditorState, context: EditorContext): Transaction | null {
  const { host } = context;
  const typed = typedBy(root);
  if (typed) {
    const block = state.tr;
    if (applyBlockShortcut(block, context)) return undoneByBackspace(block);
    // A space ends the word before it.
    if (isInTag(state, state.selection.head - (typed === " " ? 1 : 0), host)) return null;
    const inline = applyInlineRules(state.tr, host);
    const start = inline?.changedRange()?.from ?? 0;
    // Emphasis may hold a dollar sign, as that of a price does. It is part of a formula only if it starts within one.
    if (inline && !isInOpenFormula(state.doc.resolve(start + 1), host)) return inline;
  }
  const endedByKey = root.getMeta(WORD_END) as number | undefined;
  if (endedByKey !== undefined && (endedByKey > state.doc.content.size || isInTag(state, endedByKey, host)))
    return null;
  const wordEnd = typed && /^[^a-zA-Z0-9$]$/.test(typed) ? state.selection.head - 1 : endedByKey;
  if (wordEnd !== undefined && shortcutsOf(host)("FORMULA")) {
    const formula = state.tr;
    if (formulaBefore(formula, wordEnd)) return automatic(formula, { backspaceUndoes: Boolean(typed) });
  }
  const end = typed && endsAnAddress(typed) ? state.selection.head - 1 : endedByKey;
  if (end === undefined || !isOffered(host, "LINK")) return null;
  const tr = state.tr;
  if (!linkWordBefore(end)(tr) || (typed && isInOpenCode(state.doc.resolve(end)))) return null;
  return automatic(tr.setStoredMarks(state.storedMarks), { backspaceUndoes: Boolean(typed) });
}

export function inputRulePlugin(context: EditorContext): Plugin {
  return new Plugin<Recent>({
    key: recentKey,
    state: {
      init: () => ({}),
      apply(tr, old) {
        const isByUser = (tr.docChanged || tr.selectionSet) && !tr.getMeta("appendedTransaction");
        return (tr.getMeta(recentKey) as Recent | undefined) ?? (isByUser ? {} : old);
      },
    },
    appendTransaction: ([root], _, state) => (root ? afterKey(root, state, context) : null),
  });
}

/** It runs after the other rules, since one key can both end an address and be a quote. */
export function punctuationPlugin(host: Host): Plugin {
  return new Plugin({
    appendTransaction([root], _, state) {
      const [{ quotes }, typed, { $head }] = [host.settings, root && typedBy(root), state.selection];
      if (!quotes || !typed || !$head.nodeBefore?.text?.endsWith(typed)) return null;
      if (isInOpenFormula($head, host) || isInTag(state, $head.pos, host)) return null;
      const tr = state.tr;
      return applyPunctuation(tr, quotes) ? undoneByBackspace(tr) : null;
    },
  });
}
