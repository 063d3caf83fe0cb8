import { Fragment, type Node, Slice } from "prosemirror-model";
import type { Selection } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { isList, nodes } from "../document/schema";
import { toHtml } from "../document/serialize";

/** Selected content as whole blocks, with how deep each end was cut into them. */
export interface Copied {
  html: string;
  openStart: number;
  openEnd: number;
}

function selectedSlice(selection: Selection): Slice {
  const { $from, $to } = selection;
  if (selection instanceof CellSelection) {
    const { content } = selection.content();
    const isWhole = content.firstChild?.type === nodes.table;
    return new Slice(isWhole ? content : Fragment.from(selection.$anchorCell.node(-1).copy(content)), 0, 0);
  }
  let depth = $from.sharedDepth($to.pos);
  let { content, openStart, openEnd } = $from.doc.slice($from.pos, $to.pos);
  // Text needs its block, and items need their list, to be a document of their own.
  const needsWrapper = (node: Node): boolean =>
    node.isTextblock || isList(node) || node.type === nodes.table || node.type === nodes.table_row;
  for (; needsWrapper($from.node(depth)); depth--, openStart++, openEnd++) {
    const wrapper = $from.node(depth);
    const start = wrapper.type === nodes.ordered_list && {
      start: (wrapper.attrs.start as number) + $from.index(depth),
    };
    content = Fragment.from(wrapper.type.create({ ...wrapper.attrs, ...start }, content));
  }
  return new Slice(content, openStart, openEnd);
}

export function copy(selection: Selection): Copied {
  const { content, openStart, openEnd } = selectedSlice(selection);
  return { html: toHtml(content), openStart, openEnd };
}
