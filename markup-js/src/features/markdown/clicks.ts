import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isMarkdownElement } from "../../document/markdown-elements";
import { command } from "../../editing/edit";
import type { Host } from "../../host/messages";
import { selectAtom } from "./commands";
import { goToCounterpart } from "./footnotes";

export function markdownClicks(host: Host): Plugin {
  const isOnLabel = (view: EditorView, node: Node, { target }: MouseEvent, pos: number): boolean =>
    isMarkdownElement("footnote", node) && target === view.nodeDOM(pos);
  return new Plugin({
    props: {
      handleDoubleClickOn(view, _, node, pos, event) {
        if (isMarkdownElement("footnote-ref", node) || isOnLabel(view, node, event, pos))
          return command(goToCounterpart(node))(view.state, view.dispatch);
        if (!node.isInline || !(isMarkdownElement("source", node) || isMarkdownElement("formula", node))) return false;
        command(selectAtom(pos))(view.state, view.dispatch);
        host.post({ type: "sourceOpened" });
        return true;
      },
    },
  });
}
