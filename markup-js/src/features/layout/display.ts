import { type EditorState, Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { nodes } from "../../document/schema";
import type { Drawn } from "../../drawing/decorations";
import { drawnLayout } from "../../drawing/layout";
import type { Host } from "../../host/messages";

/** Gives the editable element the document's own font and colours. */
export function pageLook(): Plugin {
  let last: { layout: unknown; attributes: Record<string, string> } = { layout: null, attributes: {} };
  const attributes = ({ doc: { attrs } }: EditorState): Record<string, string> => {
    if (attrs.layout !== last.layout)
      last = { layout: attrs.layout, attributes: attrs.layout ? drawnLayout(attrs.layout as string) : {} };
    return last.attributes;
  };
  return new Plugin({ props: { attributes } });
}

/** Marks the tables without lines that the caret is in, whose cells the style sheet then outlines. */
export function tableGuides(host: Host, drawn: Drawn): Plugin {
  const decorations = (state: EditorState): DecorationSet | null => {
    const { $head } = state.selection;
    const guides: Decoration[] = [];
    for (let depth = host.settings.layout ? $head.depth : 0; depth > 0; depth--) {
      const { type, attrs } = $head.node(depth);
      if (type === nodes.table && attrs.border && attrs.border !== "cell")
        guides.push(Decoration.node($head.before(depth), $head.after(depth), { "data-guides": "true" }));
    }
    return guides.length ? DecorationSet.create(drawn(state), guides) : null;
  };
  return new Plugin({ props: { decorations } });
}
