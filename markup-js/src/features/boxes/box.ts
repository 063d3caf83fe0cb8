import type { Node } from "prosemirror-model";
import { NodeSelection, Selection } from "prosemirror-state";
import type { ElementAttrs } from "../../document/elements";
import { containerAttrs, isMarkdownElement } from "../../document/markdown-elements";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";

export function isBox(node: Node): boolean {
  return isMarkdownElement("box", node);
}

export function boxAttrs(fence: string, info: string): ElementAttrs {
  return containerAttrs("box", "div", { "data-fence": fence, "data-info": info });
}

/** Changes the first line of the box that is selected, or else of the innermost one around the selection's start. */
export function setBoxLine(fence: string, info: string): Edit {
  return (tr) => {
    const { selection } = tr;
    const isSelected = selection instanceof NodeSelection && isBox(selection.node);
    const depth = depthOf(selection.$from, isBox);
    if (!isSelected && !depth) return false;
    const pos = isSelected ? selection.from : selection.$from.before(depth);
    const attrs = boxAttrs(fence, info);
    if (!tr.doc.nodeAt(pos)?.hasMarkup(nodes.container, attrs)) tr.setNodeMarkup(pos, null, attrs);
    if (isSelected) tr.setSelection(Selection.near(tr.doc.resolve(pos + 1)));
    return true;
  };
}
