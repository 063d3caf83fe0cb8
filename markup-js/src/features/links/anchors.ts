import type { Node } from "prosemirror-model";
import { type Selection, TextSelection } from "prosemirror-state";
import type { ElementAttrs } from "../../document/elements";
import { isAnchor } from "../../document/nodes";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertInline } from "../../editing/insert";
import { withChildren } from "../../editing/restructure";

function idOf(anchor: Node): string {
  return (anchor.attrs as ElementAttrs).html.id ?? "";
}

/** The position of each anchor, and of each heading that has an id, by that name. */
export function anchorsIn(doc: Node): Map<string, number> {
  const found = new Map<string, number>();
  doc.descendants((node, pos) => {
    const id = isAnchor(node) ? idOf(node) : node.type === nodes.heading ? (node.attrs.id as string | null) : null;
    if (id && !found.has(id)) found.set(id, pos + 1);
  });
  return found;
}

/** A copy of an anchor could take the links to the original. */
export function withoutAnchorsOf(doc: Node, blocks: readonly Node[]): readonly Node[] {
  let taken: Map<string, number> | undefined;
  const isCopy = (node: Node): boolean => isAnchor(node) && (taken ??= anchorsIn(doc)).has(idOf(node));
  const without = (node: Node): Node =>
    node.isLeaf ? node : withChildren(node, node.children.filter((child) => !isCopy(child)).map(without));
  return blocks.map(without);
}

/** The one that is selected, or that the caret is beside. */
export function selectedAnchor({ $from, from, to }: Selection): { id: string; pos: number } | null {
  const { nodeAfter, nodeBefore } = $from;
  if (nodeAfter && isAnchor(nodeAfter) && to <= from + 1) return { id: idOf(nodeAfter), pos: from };
  return nodeBefore && isAnchor(nodeBefore) && to === from ? { id: idOf(nodeBefore), pos: from - 1 } : null;
}

/** Renames the selected anchor, or removes it for an empty name. With none, it puts one before the selection. */
export function setAnchor(id: string): Edit {
  const attrs: ElementAttrs = { tag: "a", html: { id } };
  return (tr) => {
    const old = selectedAnchor(tr.selection);
    if (old?.id === id || (!old && !id)) return false;
    if (old && id) tr.setNodeMarkup(old.pos, null, attrs);
    else if (old) tr.delete(old.pos, old.pos + 1);
    else
      insertInline(
        tr.setSelection(TextSelection.between(tr.selection.$from, tr.selection.$from, 1)),
        nodes.inline_atom.create(attrs),
      );
    return true;
  };
}
