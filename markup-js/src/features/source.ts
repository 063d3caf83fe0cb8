// What Java's source view needs: the caret's place in the HTML, and a new document as one undo step.

import { closeHistory } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { type EditorState, Selection, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import { parseHtml } from "../document/parse";
import { documentHtml } from "../document/serialize";
import { verbatim } from "../document/transactions";
import { asStep } from "../editing/undo-steps";
import type { Feature } from "./feature";

/** Only the blocks that differ are replaced, so that the host's marks on the others stay. */
function replaceContent(tr: Transaction, doc: Node): void {
  const old = tr.doc;
  const most = Math.min(old.childCount, doc.childCount);
  let [start, from, kept, keptSize] = [0, 0, 0, 0];
  for (; start < most && old.child(start).eq(doc.child(start)); start++) from += old.child(start).nodeSize;
  for (; start + kept < most; kept++) {
    const last = old.child(old.childCount - 1 - kept);
    if (!last.eq(doc.child(doc.childCount - 1 - kept))) break;
    keptSize += last.nodeSize;
  }
  const slice = doc.slice(from, doc.content.size - keptSize);
  const to = old.content.size - keptSize;
  if (slice.size || from < to) tr.step(new ReplaceStep(from, to, slice));
}

function setAttributes(tr: Transaction, attrs: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attrs)) {
    if (JSON.stringify(tr.doc.attrs[name]) !== JSON.stringify(value)) tr.setDocAttribute(name, value);
  }
}

function withMark({ tr, doc, selection }: EditorState, mark: string): Node {
  const $pos = doc.resolve(selection.from);
  const place = Selection.findFrom($pos, 1, true) ?? Selection.findFrom($pos, -1, true);
  return place ? tr.insertText(mark, place.from).doc : doc;
}

/** It may have become a part of an address or a description. */
function positionOf(mark: string, doc: Node): number | undefined {
  let found: number | undefined;
  doc.descendants((node, pos) => {
    const index = node.text?.indexOf(mark) ?? -1;
    if (index >= 0) found ??= pos + index;
    else if (JSON.stringify([node.attrs, node.marks.map(({ attrs }) => attrs)]).includes(mark)) found ??= pos;
    return found === undefined;
  });
  return found;
}

export const source = {
  calls(view) {
    // The history joins transactions that have the same "composition".
    let step = {};
    return {
      htmlWithCaret: (mark: string) => documentHtml(withMark(view.state, mark)),
      /** `revision` tells Java which Markdown the document stands for, also after an undo. Says whether no guard refused it. */
      replaceDocument(html: string, revision: number, joinsLast: boolean) {
        const doc = parseHtml(html);
        const tr = verbatim(asStep(view.state.tr, "whole"));
        replaceContent(tr, doc);
        setAttributes(tr, { layout: doc.attrs.layout, metadata: doc.attrs.metadata, revision });
        if (!joinsLast) step = {};
        if (!tr.docChanged) return true;
        view.dispatch((joinsLast ? tr : closeHistory(tr)).setMeta("composition", step));
        return view.state.doc !== tr.before;
      },
      revision: () => view.state.doc.attrs.revision as number,
      moveCaretTo(mark: string, html: string) {
        const { doc, tr } = view.state;
        const $pos = doc.resolve(Math.min(positionOf(mark, parseHtml(html)) ?? tr.selection.head, doc.content.size));
        const place = Selection.findFrom($pos, 1, true) ?? Selection.findFrom($pos, -1, true);
        if (place) view.dispatch(tr.setSelection(place).scrollIntoView());
      },
    };
  },
} satisfies Feature;
