import { closeHistory } from "prosemirror-history";
import type { Mark, Node } from "prosemirror-model";
import { Plugin, PluginKey, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { Decoration, DecorationSet, type EditorView } from "prosemirror-view";
import { caretOf } from "../../document/positions";
import type { Drawn } from "../../drawing/decorations";
import { marksAtSelection } from "../../editing/inherited-formats";
import { insertText, normalizeText, textNodes } from "../../editing/insert-text";
import { asStep } from "../../editing/undo-steps";
import type { Host } from "../../host/messages";
import { mayNeedShaping } from "../../shaping/words";
import { type, typing } from "./input";

/**
 * Text that an input method may still change. It is in the document, so that a save meanwhile does not lose it, but not
 * in the history, so that cancelling it leaves nothing to undo.
 */
interface Pending {
  from: number;
  text: string;
  marks: readonly Mark[];
}

const pendingKey = new PluginKey<Pending | null>("composition");
const CJK = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u;
const HANGUL = /\p{sc=Hang}$/u;

function oneLine(text: string): string {
  return normalizeText(text).replaceAll("\n", " ");
}

/**
 * Applies input method events from Java. WebKit never sees these: its DOM events for them differ between JavaFX
 * versions, and it drops half of an event that both commits and composes, as each Korean syllable does.
 */
export class Composer {
  /** Makes the history group the changes of one word, however long the user pauses between them. */
  private wordId = 0;
  /** The place at which the next commit continues the same word. */
  private wordEnd: { doc: Node; pos: number } | null = null;
  /**
   * The text of an interrupted composition. The input method may commit it again as it is reset, which must be ignored.
   */
  private interrupted = "";
  /** How much was typed after the pending text, in this document. With ibus, the space that ends a word can come before its commit. */
  private overtaken: { doc: Node; length: number } | null = null;
  /** Through GTK, that space or sign comes as a commit in the word's place, and the word comes again after it. */
  private displaced: { doc: Node; pos: number; word: string } | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {}

  compose(committed: string, composed: string, caret: number): void {
    const bare = (text: string): string => text.replace(/[\s']/g, "");
    const isEcho = this.interrupted !== "" && bare(committed) === bare(this.interrupted);
    if (committed || composed) this.interrupted = "";
    if (!this.view.editable) return;
    const word = pendingKey.getState(this.view.state)?.text ?? "";
    if (committed || composed) this.returnToDisplaced(committed || composed);
    const length = this.typedAfterPending();
    if (committed && !isEcho) {
      this.commit(oneLine(committed));
      const { doc, tr, selection } = this.view.state;
      if (length)
        this.view.dispatch(
          tr.setSelection(Selection.near(doc.resolve(Math.min(selection.head + length, selection.$head.end())))),
        );
    }
    this.setPending(oneLine(composed), caret);
    this.overtaken = length && !committed ? { doc: this.view.state.doc, length } : null;
    if (/^[ -~]$/.test(committed) && mayNeedShaping(word))
      this.displaced = { doc: this.view.state.doc, pos: this.view.state.selection.head, word };
  }

  private returnToDisplaced(text: string): void {
    const { displaced, view } = this;
    const { doc, selection, tr } = view.state;
    this.displaced = null;
    if (displaced?.word !== text || displaced.doc !== doc || displaced.pos !== selection.head) return;
    if (!selection.$head.parentOffset) return;
    view.dispatch(tr.setSelection(TextSelection.create(doc, selection.head - 1)));
    this.overtaken = { doc, length: 1 };
  }

  private typedAfterPending(): number {
    const { state } = this.view;
    const pending = pendingKey.getState(state);
    const beyond =
      pending && state.selection.$head.start() <= pending.from
        ? state.selection.head - pending.from - pending.text.length
        : 0;
    return Math.max(0, beyond) || (this.overtaken?.doc === state.doc ? this.overtaken.length : 0);
  }

  /** Keeps what is pending as it stands, before a click or a command, and has Java reset the input method. */
  end(): void {
    const { state } = this.view;
    const pending = pendingKey.getState(state);
    if (!pending || !this.view.editable) return;
    this.interrupted = pending.text;
    this.commit(pending.text, state.selection);
    this.host.post({ type: "compositionEnded" });
  }

  private commit(text: string, keep?: Selection): void {
    const { view } = this;
    this.setPending("", 0);
    const { doc, selection } = view.state;
    const continues = selection.head === this.wordEnd?.pos && doc.eq(this.wordEnd.doc);
    this.wordEnd = null;
    // A dead key or a full stop is typing like any other.
    if (!continues && !keep && !CJK.test(text)) return type(view, text);
    const tr = keep ? view.state.tr : typing(view.state, text);
    if (keep && insertText(text)(tr)) asStep(tr, "typing").setSelection(Selection.fromJSON(tr.doc, keep.toJSON()));
    this.dispatchInWord(tr, continues);
    // Korean is committed syllable by syllable; the others a word or phrase at a time.
    if (!keep && HANGUL.test(text)) this.wordEnd = { doc: view.state.doc, pos: view.state.selection.head };
  }

  private dispatchInWord(tr: Transaction, continues: boolean): void {
    this.view.dispatch(
      (continues ? tr : closeHistory(tr)).setMeta("composition", continues ? this.wordId : ++this.wordId),
    );
  }

  /** Deletes a selection, or makes a paragraph at a gap, as typing would. Undo must know of that. */
  private prepareCaret(): void {
    const tr = this.view.state.tr;
    insertText(" ")(tr);
    const { $head } = tr.selection;
    tr.delete($head.pos - 1, $head.pos).setStoredMarks($head.nodeBefore?.marks ?? null);
    this.dispatchInWord(asStep(tr, "typing"), false);
    this.wordEnd = { doc: this.view.state.doc, pos: this.view.state.selection.head };
  }

  private setPending(text: string, caret: number): void {
    const old = pendingKey.getState(this.view.state);
    if (!old && text && !caretOf(this.view.state)) this.prepareCaret();
    const tr = this.view.state.tr;
    if (!old && (!text || !caretOf(tr))) return;
    const { from, marks } = old ?? { from: tr.selection.head, marks: marksAtSelection(tr) };
    tr.replaceWith(from, from + (old?.text.length ?? 0), textNodes(text, marks));
    tr.setSelection(TextSelection.create(tr.doc, from + Math.max(0, Math.min(caret, text.length))));
    // ibus clears what is pending before it commits it.
    if (!text) tr.setStoredMarks(marks);
    tr.setMeta("addToHistory", false).setMeta(pendingKey, text ? { from, text, marks } : null);
    this.view.dispatch(tr.scrollIntoView());
  }
}

export function composition(drawn: Drawn): Plugin {
  return new Plugin<Pending | null>({
    key: pendingKey,
    state: {
      init: () => null,
      apply(tr, old) {
        const next = tr.getMeta(pendingKey) as Pending | null | undefined;
        if (next !== undefined) return next;
        if (!old || !tr.docChanged) return old;
        const from = tr.mapping.map(old.from);
        const to = Math.min(from + old.text.length, tr.doc.content.size);
        return tr.doc.textBetween(from, to) === old.text ? { ...old, from } : null;
      },
    },
    props: {
      decorations(state) {
        const now = pendingKey.getState(state);
        return (
          now &&
          DecorationSet.create(drawn(state), [
            Decoration.inline(now.from, now.from + now.text.length, { class: "markup-composing" }),
          ])
        );
      },
    },
  });
}
