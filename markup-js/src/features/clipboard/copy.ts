import { Fragment, type Node, type ResolvedPos, Slice } from "prosemirror-model";
import { Selection } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { selectedFigure } from "../../document/figures";
import { isCode, isList } from "../../document/nodes";
import { nodes } from "../../document/schema";
import { toHtml } from "../../document/serialize";
import { outsideTable } from "../../editing/boundaries";
import { liftLeadingLists } from "../../editing/list-parts";
import { isBox } from "../boxes/box";
import { withTheirNotes } from "../footnotes/transfer";

/**
 * The selection as whole blocks, with the open depths of its slice. `openStart` is 0 if it starts at a block's start.
 */
export interface CopiedSlice {
  html: string;
  openStart: number;
  openEnd: number;
}

function selectedCells(selection: CellSelection): Slice {
  const { content } = selection.content();
  const isWhole = content.firstChild?.type === nodes.table;
  if (isWhole) return new Slice(content, 0, 0);
  // One cell of many counts as cut out of its table, and so pastes as its value.
  return new Slice(
    Fragment.from(selection.$anchorCell.node(-1).copy(content)),
    selection.ranges.length === 1 ? 1 : 0,
    0,
  );
}

/** A row that the selection starts within gets its earlier cells back, empty, so that the others keep their columns. */
function withSkippedCells(content: Fragment, $from: ResolvedPos, depth: number): Fragment {
  const first = content.firstChild;
  if (!first || depth >= $from.depth) return content;
  const skipped = first.type === nodes.table_row ? $from.node(depth).children.slice(0, $from.index(depth)) : [];
  const emptied = Fragment.from(skipped.map((cell) => cell.copy(Fragment.from(nodes.paragraph.create()))));
  return content.replaceChild(0, first.copy(emptied.append(withSkippedCells(first.content, $from, depth + 1))));
}

function blocksBetween($from: ResolvedPos, $to: ResolvedPos): Slice {
  let depth = $from.sharedDepth($to.pos);
  let { content, openStart, openEnd } = $from.doc.slice($from.pos, $to.pos);
  content = withSkippedCells(content, $from, depth + 1);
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
  return new Slice(content, $from.parentOffset > 0 ? openStart : 0, openEnd);
}

/** Moves a selection's end out of the box or code block whose very start it is at. */
function beforeTouchedBlock($to: ResolvedPos, $from: ResolvedPos): ResolvedPos {
  for (let depth = $to.sharedDepth($from.pos) + 1; depth <= $to.depth; depth++) {
    const $before = $to.doc.resolve($to.before(depth));
    const isTouched = $to.pos - $before.pos === $to.depth - depth + 1;
    if (isTouched && (isBox($to.node(depth)) || isCode($to.node(depth)))) return $before;
  }
  return $to;
}

/**
 * A selection that only touches a table, as Shift+Down makes, has a line's end there and no cell. In Markdown mode it has no
 * empty box or fence either.
 */
function selectedBlocks({ $from, $to }: Selection, markdownMode: boolean): Slice {
  const $start = outsideTable($from, $to);
  const $end = outsideTable(markdownMode ? beforeTouchedBlock($to, $from) : $to, $from);
  const [startsLate, endsEarly] = [$start.pos > $from.pos, $end.pos < $to.pos];
  const $first = startsLate ? Selection.near($start, 1).$from : $from;
  const $last = endsEarly ? Selection.near($end, -1).$to : $to;
  const { content, openStart, openEnd } = $first.pos <= $last.pos ? blocksBetween($first, $last) : Slice.empty;
  const lineEnd = (wanted: boolean): Fragment => Fragment.from(wanted ? nodes.paragraph.create() : null);
  return new Slice(lineEnd(startsLate).append(content).append(lineEnd(endsEarly)), openStart, openEnd);
}

export function copy(selection: Selection, markdownMode = false): CopiedSlice {
  const figure = selectedFigure(selection);
  const { content, openStart, openEnd } = figure
    ? new Slice(Fragment.from(figure.node), 0, 0)
    : selection instanceof CellSelection
      ? selectedCells(selection)
      : selectedBlocks(selection, markdownMode);
  // Only the host makes regions.
  const blocks = content.content.flatMap((block) => (block.type === nodes.region ? block.children : block));
  return { html: toHtml(Fragment.from(withTheirNotes(liftLeadingLists(blocks), selection))), openStart, openEnd };
}
