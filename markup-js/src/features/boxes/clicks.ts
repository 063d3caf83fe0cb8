import { NodeSelection, Plugin, Selection } from "prosemirror-state";
import { depthOf } from "../../document/positions";
import type { Host } from "../../host/messages";
import { isBox } from "./box";

/** A double click on a box's label opens its first line. The label is drawn by the style sheet, above the first block. */
export function labelClicks(host: Host): Plugin {
  return new Plugin({
    props: {
      handleDoubleClickOn(view, _, node, pos, { target, clientY }) {
        if (!isBox(node) || !view.editable || !(target instanceof Element) || target !== view.nodeDOM(pos))
          return false;
        if (clientY >= (target.firstElementChild?.getBoundingClientRect().top ?? 0)) return false;
        const { doc, tr } = view.state;
        const first = Selection.near(doc.resolve(pos + 1));
        // A caret in a box within this one would stand for that box.
        const isOwn = first.$from.start(depthOf(first.$from, isBox)) === pos + 1 && first.empty;
        view.dispatch(tr.setSelection(isOwn ? first : NodeSelection.create(doc, pos)));
        host.post({ type: "sourceOpened" });
        return true;
      },
    },
  });
}
