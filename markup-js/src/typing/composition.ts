import { closeHistory } from "prosemirror-history";
import { type Command, Plugin, PluginKey, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import type { Drawn } from "../document/decorations";
import { insertText, marksAtSelection, savable, textNodes } from "../text/insert";

/** Text that an input method may still change. It is in the document, so that a save meanwhile does not lose it. */
interface Composing {
  from: number;
  text: string;
  /** Makes the history group its changes, however long the writer pauses between them. */
  id: number;
}

const compositionKey = new PluginKey<Composing | null>("composition");

/**
 * Applies one input method event from Java. WebKit never sees these: its DOM events for them differ between JavaFX
 * versions, and it drops half of an event that both commits and composes, as each Korean syllable does.
 */
export function compose(committed: string, composed: string, caret: number): Command {
  return (state, dispatch) => {
    const old = compositionKey.getState(state);
    const tr = state.tr;
    const pending = savable(composed).replaceAll("\n", " ");
    const text = savable(committed).replaceAll("\n", " ") + pending;
    if (!old && !text) return false;
    let end: number;
    if (old) {
      const marks = state.doc.nodeAt(old.from)?.marks ?? marksAtSelection(tr);
      tr.replaceWith(old.from, old.from + old.text.length, textNodes(text, marks));
      end = old.from + text.length;
    } else {
      insertText(text)(closeHistory(tr));
      end = tr.selection.to;
    }
    const id = old?.id ?? Date.now();
    const from = end - pending.length;
    if (pending) tr.setSelection(TextSelection.create(tr.doc, from + Math.max(0, Math.min(caret, pending.length))));
    tr.setMeta("composition", id).setMeta(compositionKey, pending ? { from, text: pending, id } : null);
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

export const isComposing: Command = (state) => !!compositionKey.getState(state);

export function composition(drawn: Drawn): Plugin {
  return new Plugin<Composing | null>({
    key: compositionKey,
    state: {
      init: () => null,
      apply(tr, old) {
        const next = tr.getMeta(compositionKey) as Composing | null | undefined;
        if (next !== undefined) return next;
        if (!old || !tr.docChanged) return old;
        const from = tr.mapping.map(old.from);
        const to = Math.min(from + old.text.length, tr.doc.content.size);
        return tr.doc.textBetween(from, to) === old.text ? { ...old, from } : null;
      },
    },
    props: {
      decorations(state) {
        const now = compositionKey.getState(state);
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
