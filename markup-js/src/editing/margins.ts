// Indentation by a margin, with no quote bar.
import type { Node } from "prosemirror-model";
import { GROUP_CLASS, layoutOf, pixelsOf, withLayout, writeLength } from "../document/layout";
import { isList } from "../document/nodes";
import { isRightToLeft } from "../document/positions";
import { nodes } from "../document/schema";
import { type Edit, firstOf } from "./edit";
import { indentWith, startsSelected } from "./indentation";
import { type Block, rearrange, restructure, withChildren } from "./restructure";

/** In pixels, as a browser indents a quote. */
const STEP = 40;
/** Beyond this, the text would leave a usual window. */
const DEEPEST = 600;

function sideOf(block: Node): string {
  return block.isTextblock && isRightToLeft(block) ? "margin-right" : "margin-left";
}

export function marginOf(block: Node): number {
  return block.attrs.layout ? pixelsOf(layoutOf(block)[sideOf(block)]) : 0;
}

function hangOf(block: Node): number {
  return block.isTextblock ? -pixelsOf(layoutOf(block)["text-indent"]) : 0;
}

/** A first line that hangs out beyond the margin would leave the page, so the margin grows. */
export function withRoomToHang(block: Node): Node {
  return hangOf(block) > Math.max(0, marginOf(block))
    ? withLayout(block, { [sideOf(block)]: layoutOf(block)["text-indent"]?.slice(1) ?? "" })
    : block;
}

function isGroup({ type, attrs }: Node): boolean {
  return type === nodes.container && (attrs.html as Record<string, string>).class === GROUP_CLASS;
}

/** A block that cannot have a margin gets a group around it. */
function shifted(block: Node): Node {
  const canHaveMargin =
    isGroup(block) || isList(block) || block.type === nodes.paragraph || block.type === nodes.heading;
  const target = canHaveMargin ? block : nodes.container.create({ tag: "div", html: { class: GROUP_CLASS } }, block);
  return marginOf(target) >= DEEPEST
    ? target
    : withLayout(target, { [sideOf(target)]: writeLength(marginOf(target) + STEP, "px") });
}

function unshifted(block: Node): readonly Node[] {
  const margin = writeLength(marginOf(block) - STEP, "px");
  const stopsHanging = hangOf(block) > pixelsOf(margin);
  const moved = withLayout(block, {
    [sideOf(block)]: margin,
    ...(stopsHanging && { "text-indent": margin && `-${margin}` }),
  });
  return isGroup(moved) && !moved.attrs.layout ? moved.children : [moved];
}

function outdentBlock(block: Block): readonly Node[] {
  if (!block.selected) return [block.node];
  if (marginOf(block.node) > 0 && (block.isOpaqueBlock || startsSelected(block))) return unshifted(block.node);
  return [block.isOpaqueBlock ? block.node : withChildren(block.node, block.children.flatMap(outdentBlock))];
}

/** Changes the group that only indents the code or the like which the selection is in. */
function inOwnGroup(change: (group: Node) => readonly Node[]): Edit {
  return (tr) => {
    const { $from, $to } = tr.selection;
    const depth = $from.parent.isTextblock ? $from.depth - 1 : $from.depth;
    const group = $from.node(depth);
    const isOwn =
      isGroup(group) && group.childCount === 1 && marginOf(group) > 0 && Object.keys(layoutOf(group)).length === 1;
    return (
      isOwn &&
      $to.pos <= $from.end(depth) &&
      rearrange(tr, [{ from: $from.before(depth), before: [group], after: change(group) }])
    );
  };
}

export const indentByMargin: Edit = firstOf(
  inOwnGroup((group) => [shifted(group)]),
  indentWith(shifted),
);

/** False if no selected block has a margin. */
export const outdentByMargin: Edit = firstOf(
  (tr) => restructure(tr, (blocks) => blocks.flatMap(outdentBlock)),
  inOwnGroup(unshifted),
);
