import { Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { nodes } from "../document/schema";
import { labelText } from "../drawing/substitution";
import type { Host } from "../host/messages";
import type { Feature } from "./feature";

function promptPlugin(host: Host): Plugin {
  return new Plugin({
    props: {
      decorations({ doc }) {
        const isEmpty = doc.content.size === 2 && doc.firstChild?.type === nodes.paragraph;
        if (!isEmpty || !host.settings.promptText) return null;
        return DecorationSet.create(doc, [
          Decoration.node(0, 2, { class: "markup-prompt", "data-prompt": labelText(host, host.settings.promptText) }),
        ]);
      },
    },
  });
}

/** The text that an empty document shows. */
export const promptText = {
  plugins: ({ host }) => ({ display: [promptPlugin(host)] }),
} satisfies Feature;
