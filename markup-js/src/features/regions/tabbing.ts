// In a form, Tab goes through the buttons of the caret's region, and then to the next region that can be edited.
import { type Command, Plugin, PluginKey, Selection } from "prosemirror-state";
import type { Direction } from "../../document/positions";
import { isLocked, regionsBetween } from "../../document/regions";
import type { Host } from "../../host/messages";
import { tabToButton } from "./view";

/** Whether Tab has brought the caret here, and nothing has happened since. */
const arrivedKey = new PluginKey<boolean>("arrivedByTab");

export function tabArrivals(): Plugin {
  return new Plugin<boolean>({
    key: arrivedKey,
    state: {
      init: () => false,
      apply: (tr, old) => tr.getMeta(arrivedKey) === true || (old && !tr.docChanged && !tr.selectionSet),
    },
  });
}

/** The caret goes to the region's end, where the writer would go on. */
function toRegion(direction: Direction): Command {
  return ({ doc, selection, tr }, dispatch) => {
    const fields = regionsBetween(doc, 0, doc.content.size).filter(({ region }) => !isLocked(region));
    const next =
      direction > 0
        ? fields.find(({ pos }) => pos >= selection.from)
        : fields.findLast(({ region, pos }) => pos + region.nodeSize <= selection.from);
    if (!next) return false;
    const end = Selection.near(doc.resolve(next.pos + next.region.nodeSize - 1), -1);
    dispatch?.(tr.setSelection(end).setMeta(arrivedKey, true).scrollIntoView());
    return true;
  };
}

export function tabInForm(host: Host, direction: Direction): Command {
  return (state, dispatch, view) =>
    (direction > 0 && tabToButton(host, 1)(state, dispatch)) || toRegion(direction)(view?.state ?? state, dispatch);
}

/** A writer who is only passing through a region must not indent the list, or extend the table, that it ends with. */
export function passingThrough(host: Host, direction: Direction): (others: Command) => Command {
  return (others) => (state, dispatch, view) =>
    (arrivedKey.getState(state) ? tabInForm(host, direction) : others)(state, dispatch, view);
}
