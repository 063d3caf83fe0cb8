// In a form, Tab goes through the buttons of the caret's region, and then to the next region that can be edited.
import { type Command, type EditorState, Plugin, PluginKey, Selection } from "prosemirror-state";
import { endOfBody } from "../../document/footnotes";
import { isCell, isCode } from "../../document/nodes";
import type { Direction } from "../../document/positions";
import { isLocked, regionAround, regionsBetween } from "../../document/regions";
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

/** The caret goes to the end of the region's text, before its notes, where the writer would go on. */
function toRegion(direction: Direction): Command {
  return ({ doc, selection, tr }, dispatch) => {
    const fields = regionsBetween(doc, 0, doc.content.size).filter(({ region }) => !isLocked(region));
    const next =
      direction > 0
        ? fields.find(({ pos }) => pos >= selection.from)
        : fields.findLast(({ region, pos }) => pos + region.nodeSize <= selection.from);
    if (!next) return false;
    const end = Selection.near(endOfBody(doc.resolve(next.pos + 1)), -1);
    dispatch?.(tr.setSelection(end).setMeta(arrivedKey, true).scrollIntoView());
    return true;
  };
}

export function tabInForm(host: Host, direction: Direction): Command {
  return (state, dispatch, view) =>
    (direction > 0 && tabToButton(host, 1)(state, dispatch)) || toRegion(direction)(view?.state ?? state, dispatch);
}

/** Whether Tab has nothing left to do in a form's table: it is in the first cell, or at the end of an empty last row. */
function leavesTable({ selection: { $head } }: EditorState, direction: Direction): boolean {
  if ($head.depth !== 5 || !regionAround($head) || !isCell($head.node(-1)) || isCode($head.parent)) return false;
  const [row, table] = [$head.node(-2), $head.node(-3)];
  if (direction < 0) return $head.index(-2) === 0 && $head.index(-3) === 0;
  const isLastCell = $head.indexAfter(-2) === row.childCount && $head.indexAfter(-3) === table.childCount;
  return isLastCell && row.children.every((cell) => cell.content.size === 2);
}

/** A writer who is only passing through a region must not indent the list, or extend the table, that it ends with. */
export function passingThrough(host: Host, direction: Direction): (others: Command) => Command {
  return (others) => (state, dispatch, view) =>
    (arrivedKey.getState(state) || leavesTable(state, direction) ? tabInForm(host, direction) : others)(
      state,
      dispatch,
      view,
    );
}
