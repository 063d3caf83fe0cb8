import { Plugin } from "prosemirror-state";
import { isMarkdownElement } from "../../document/markdown-elements";
import { command } from "../../editing/edit";
import type { Host } from "../../host/messages";
import { selectAtom } from "./commands";

export function markdownClicks(host: Host): Plugin {
  return new Plugin({
    props: {
      handleDoubleClickOn(view, _, node, pos) {
        if (!node.isInline || !(isMarkdownElement("source", node) || isMarkdownElement("formula", node))) return false;
        command(selectAtom(pos))(view.state, view.dispatch);
        host.post({ type: "sourceOpened" });
        return true;
      },
    },
  });
}
