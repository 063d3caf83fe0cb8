import type { Node, ResolvedPos } from "prosemirror-model";
import { isList, isListBoundary } from "../../document/nodes";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { listAbove, numberAfter } from "../../editing/list-parts";
import { KEEP_SPLIT } from "./repair";

/** The position before the item that a position is in, if its list is numbered. */
function numberedItem($pos: ResolvedPos): ResolvedPos | null {
  const depth = depthOf($pos, (node) => isList(node) || isListBoundary(node));
  const isNumbered = $pos.node(depth).type === nodes.ordered_list && depth < $pos.depth;
  return isNumbered ? $pos.doc.resolve($pos.before(depth + 1)) : null;
}

export function canRestartNumbering($pos: ResolvedPos): boolean {
  const $item = numberedItem($pos);
  return $item !== null && ($item.index() > 0 || $item.parent.attrs.start !== 1);
}

/** The list above whose numbering the list at a position could continue, unless it already does. */
export function listToContinue($pos: ResolvedPos): Node | undefined {
  const $item = numberedItem($pos);
  const above = $item ? listAbove($item.node(-1), $item.index(-1)) : undefined;
  return above && numberAfter(above) !== $item?.parent.attrs.start ? above : undefined;
}

/** The caret's item becomes number 1, and the list is split above it. */
export const restartNumbering: Edit = (tr) => {
  const $item = numberedItem(tr.selection.$from);
  if (!$item || !canRestartNumbering(tr.selection.$from)) return false;
  if ($item.index() === 0) tr.setNodeMarkup($item.before(), null, { ...$item.parent.attrs, start: 1 });
  else
    tr.split($item.pos, 1, [{ type: nodes.ordered_list, attrs: { ...$item.parent.attrs, start: 1 } }]).setMeta(
      KEEP_SPLIT,
      true,
    );
  return true;
};

export const continueNumbering: Edit = (tr) => {
  const [$item, above] = [numberedItem(tr.selection.$from), listToContinue(tr.selection.$from)];
  if (!$item || !above) return false;
  if (tr.doc.resolve($item.before()).nodeBefore === above) tr.join($item.before());
  else tr.setNodeMarkup($item.before(), null, { ...$item.parent.attrs, start: numberAfter(above) });
  return true;
};
