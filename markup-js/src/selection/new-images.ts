import { Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { nodes } from "../document/schema";

const followsKey = new PluginKey<boolean>("followsNewImages");

function bringsImage(tr: Transaction): boolean {
  const range = tr.changedRange();
  let found = false;
  if (range) tr.doc.nodesBetween(range.from, range.to, ({ type }) => !(found ||= type === nodes.image));
  return found;
}

/**
 * An inserted image has no size until it has loaded, and may then push the caret out of view. So the caret is brought
 * back, unless the writer has turned to something else meanwhile.
 */
export function caretAfterNewImages(): Plugin {
  return new Plugin<boolean>({
    key: followsKey,
    state: {
      init: () => false,
      apply(tr, follows) {
        if (tr.getMeta(followsKey) === false) return false;
        if (tr.docChanged) return follows || (tr.scrolledIntoView && bringsImage(tr));
        return follows && !tr.selectionSet;
      },
    },
    view(view) {
      const follow = (): void => {
        if (followsKey.getState(view.state)) view.dispatch(view.state.tr.scrollIntoView());
      };
      const stop = (): void => {
        if (followsKey.getState(view.state)) view.dispatch(view.state.tr.setMeta(followsKey, false));
      };
      const listening = new AbortController();
      const options = { capture: true, passive: true, signal: listening.signal };
      for (const type of ["load", "error"]) view.dom.addEventListener(type, follow, options);
      for (const type of ["wheel", "mousedown"]) window.addEventListener(type, stop, options);
      return { destroy: () => listening.abort() };
    },
  });
}
