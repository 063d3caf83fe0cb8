import type { Node } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { command } from "../document/edit";
import { isCode, marks, textOf } from "../document/schema";
import type { Host } from "../host/messages";
import { isInOpenCode } from "../typing/inline-shortcuts";
import { formula, selectAtom } from "./commands";
import { goAcross } from "./footnotes";
import { is } from "./specs";

const REACH = 500;
/** As Java's reader has it: the dollar signs hug the formula, and stand apart from other words. */
const TYPED_FORMULA = /(?<![a-zA-Z0-9$\\])(\$\$?)[^\s$\ufffc](?:[^$\n\ufffc]*[^\s$\\\ufffc])?\1$/;

/** Makes a formula of what has been typed between dollar signs, once the word has ended. */
export function formulaBefore(tr: Transaction, end: number): boolean {
  const $end = tr.doc.resolve(end);
  if (!$end.nodeBefore?.text?.endsWith("$") || isCode($end.parent) || isInOpenCode($end)) return false;
  const source = TYPED_FORMULA.exec(
    textOf($end.parent, Math.max(0, $end.parentOffset - REACH), $end.parentOffset),
  )?.[0];
  if (!source || tr.doc.rangeHasMark(end - source.length, end, marks.code)) return false;
  tr.replaceWith(end - source.length, end, formula(source, tr));
  return true;
}

export function markdownClicks(host: Host): Plugin {
  const isOnLabel = (view: EditorView, node: Node, { target }: MouseEvent, pos: number): boolean =>
    is("footnote", node) && target === view.nodeDOM(pos);
  return new Plugin({
    props: {
      handleDoubleClickOn(view, _, node, pos, event) {
        if (is("footnote-ref", node) || isOnLabel(view, node, event, pos))
          return command(goAcross(node))(view.state, view.dispatch);
        if (!node.isInline || !(is("source", node) || is("formula", node))) return false;
        command(selectAtom(pos))(view.state, view.dispatch);
        host.post({ type: "sourceOpened" });
        return true;
      },
    },
  });
}
