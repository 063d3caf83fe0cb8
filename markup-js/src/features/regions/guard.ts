import { Plugin, type Transaction } from "prosemirror-state";
import { isLocked, regionId, regionsBetween } from "../../document/regions";
import { isByHost } from "../../document/transactions";
import { labelText } from "../../drawing/substitution";
import { editableRanges } from "../../editing/editable-ranges";
import { isMeantAsEdit } from "../../editing/undo-steps";
import type { Host } from "../../host/messages";
import { LockedNotice } from "./notice";

/** The range that a transaction changed, also when it only set attributes or marks, which moves no position. */
function touched(tr: Transaction): { from: number; to: number } {
  const movesAlways = tr.mapping.maps.every((map) => {
    let moves = false;
    map.forEach(() => (moves = true));
    return moves;
  });
  return (movesAlways && tr.changedRange()) || { from: 0, to: tr.doc.content.size };
}

function compared(
  tr: Transaction,
): [before: ReturnType<typeof regionsBetween>, after: ReturnType<typeof regionsBetween>] {
  const { from, to } = touched(tr);
  const oldEnd = to + tr.before.content.size - tr.doc.content.size;
  return [regionsBetween(tr.before, from, oldEnd), regionsBetween(tr.doc, from, to)];
}

/** The ids of the regions that the user has changed. */
export function editedRegions(transactions: readonly Transaction[]): string[] {
  const ids = transactions.flatMap((tr) => {
    if (!tr.docChanged || transactions.some(isByHost)) return [];
    const [before, after] = compared(tr);
    return after.filter(({ region }, index) => !before[index]?.region.eq(region)).map(({ region }) => regionId(region));
  });
  return [...new Set(ids)];
}

function leavesRegionsAlone(tr: Transaction): boolean {
  const [before, after] = compared(tr);
  return (
    before.length === after.length &&
    before.every(({ region }, index) => {
      const now = after[index]?.region;
      return now && (isLocked(region) ? region.eq(now) : region.sameMarkup(now));
    })
  );
}

/**
 * Commands leave regions alone by themselves. This refuses whatever else would change a locked one, or add or remove any,
 * and tells a writer who tries.
 */
export function regionGuard(host: Host): Plugin {
  let notice: LockedNotice | undefined;
  return new Plugin({
    filterTransaction(tr, { selection }) {
      if (isByHost(tr)) return true;
      const isAllowed = !tr.docChanged || leavesRegionsAlone(tr);
      // Deleting a locked selection makes no steps at all.
      const isAttempt = !isAllowed || (isMeantAsEdit(tr) && !tr.selectionSet);
      if (isAttempt && !editableRanges(selection).length) notice?.show(labelText(host, host.settings.lockedText));
      else if (tr.selectionSet) notice?.hide();
      return isAllowed;
    },
    view: (view) => (notice = new LockedNotice(view)),
  });
}
