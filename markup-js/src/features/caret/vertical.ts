// Up, Down and the Page keys, where tables are in the way. WebKit goes through cells in the order of their text.
import { GapCursor } from "prosemirror-gapcursor";
import { keydownHandler } from "prosemirror-keymap";
import type { Node, ResolvedPos } from "prosemirror-model";
import { type Command, NodeSelection, Plugin, Selection, TextSelection } from "prosemirror-state";
import { CellSelection, TableMap } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import { isCell } from "../../document/nodes";
import { type Direction, outsideBlock } from "../../document/positions";
import { nodes } from "../../document/schema";
import { isGap, isInCell } from "../../editing/boundaries";
import type { Host } from "../../host/messages";
import { extendedTo, textEnds } from "../tables/selection";

/** A page is a little less than the view, so that a line stays in sight. */
const PAGE = 0.875;

interface Move {
  view: EditorView;
  direction: Direction;
  /** The horizontal position to keep. */
  x: number;
  extend: boolean;
}

function boundsOf(view: EditorView, pos: number): DOMRect | undefined {
  const element = view.nodeDOM(pos);
  return element instanceof Element ? element.getBoundingClientRect() : undefined;
}

function middleOf({ top, bottom }: { top: number; bottom: number }): number {
  return (top + bottom) / 2;
}

function isOnOuterLine(view: EditorView, $pos: ResolvedPos, direction: Direction): boolean {
  const [here, edge] = [view.coordsAtPos($pos.pos), view.coordsAtPos(direction < 0 ? $pos.start() : $pos.end())];
  return direction < 0
    ? here.top < middleOf(edge) || middleOf(here) < edge.bottom
    : here.bottom > middleOf(edge) || middleOf(here) > edge.top;
}

/** Only WebKit finds the nearest position exactly, and only within the view. So the point is brought there for a moment. */
function positionAt(view: EditorView, { left, top }: { left: number; top: number }): number | undefined {
  const { scrollX, scrollY, innerHeight } = window;
  if (top >= 0 && top < innerHeight) return view.posAtCoords({ left, top })?.pos;
  window.scrollBy(0, top - innerHeight / 2);
  const found = view.posAtCoords({ left, top: top + scrollY - window.scrollY });
  window.scrollTo(scrollX, scrollY);
  return found?.pos;
}

/** The position in a block's first or last line. */
function inLine({ view, direction, x }: Move, block: Node, pos: number): number {
  const [start, end] = [pos + 1, pos + block.nodeSize - 1];
  const edge = direction > 0 ? start : end;
  const { left = x, right = x } = boundsOf(view, pos) ?? {};
  const point = { left: Math.max(left + 1, Math.min(x, right - 1)), top: middleOf(view.coordsAtPos(edge)) };
  const found = positionAt(view, point) ?? edge;
  return found < start || found > end ? edge : found;
}

/** The position at which a row's cell is entered, or the one beyond the table when there is no such row. */
function intoRow({ view, direction, x }: Move, table: Node, start: number, row: number): number {
  const { map, width, height } = TableMap.get(table);
  if (row < 0 || row >= height) return row < 0 ? start - 1 : start + table.content.size + 1;
  const distance = (cell: number): number => {
    const { left = Infinity, right = 0 } = boundsOf(view, start + cell) ?? {};
    return Math.max(0, left - x, x - right);
  };
  const cell = map
    .slice(row * width, (row + 1) * width)
    .reduce((best, each) => (distance(each) < distance(best) ? each : best));
  return start + cell + (direction > 0 ? 1 : (table.nodeAt(cell)?.nodeSize ?? 0) - 1);
}

/** The next stop above or below a position between blocks. Only a caret stops in gaps and on rules. */
function nextStop(move: Move, $start: ResolvedPos, isInGap: boolean): Selection | null {
  const { direction, extend } = move;
  const { doc } = $start;
  for (let $pos = $start, pos: number; ; $pos = doc.resolve(pos)) {
    if (!extend && !(isInGap && $pos === $start) && isGap($pos)) return new GapCursor($pos);
    const next = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
    const before = direction < 0 ? $pos.pos - (next?.nodeSize ?? 0) : $pos.pos;
    if (next?.isTextblock) return TextSelection.create(doc, inLine(move, next, before));
    if (next?.isLeaf && !extend) return NodeSelection.create(doc, before);
    if (!next && $pos.depth === 0) return null;
    if (next?.type === nodes.table) {
      pos = intoRow(move, next, before + 1, direction < 0 ? next.childCount - 1 : 0);
    } else if (!next && isCell($pos.parent)) {
      const [table, start] = [$pos.node(-2), $pos.start(-2)];
      const { top, bottom } = TableMap.get(table).findCell($pos.before() - start);
      pos = intoRow(move, table, start, direction < 0 ? top - 1 : bottom);
    } else {
      pos = $pos.pos + direction;
    }
  }
}

/** The end of the selection that moves. */
function movingEnd(selection: Selection, { direction, extend }: Omit<Move, "x">): ResolvedPos {
  if (extend || selection instanceof CellSelection) return textEnds(selection).$head;
  return direction < 0 ? selection.$from : selection.$to;
}

/** Null leaves the key to ProseMirror and WebKit. */
function byLine(move: Move): Selection | null {
  const { view, direction, extend } = move;
  const { selection, doc } = view.state;
  const $end = movingEnd(selection, move);
  let $start = outsideBlock($end, direction);
  if (selection instanceof CellSelection) {
    const { pos, nodeAfter } = selection.$headCell;
    $start = doc.resolve(pos + (direction < 0 ? 1 : (nodeAfter?.nodeSize ?? 0) - 1));
  } else if ($end.parent.isTextblock && !isOnOuterLine(view, $end, direction)) {
    return null;
  }
  const stop = nextStop(move, $start, selection instanceof GapCursor);
  if (!isInCell($end) && !(stop && isInCell(stop.$from))) return null;
  const $head = stop?.$head ?? (direction < 0 ? Selection.atStart(doc) : Selection.atEnd(doc)).$head;
  return extend ? extendedTo(selection, $head) : (stop ?? selection);
}

function byPage({ view, direction, x }: Move, scrolls: boolean): Selection {
  const { selection, doc } = view.state;
  const { $head } = textEnds(selection);
  const distance = direction * window.innerHeight * PAGE;
  if (scrolls) window.scrollBy(0, distance);
  const top = middleOf(view.coordsAtPos($head.pos)) + distance;
  const [first, last] = [Selection.atStart(doc), Selection.atEnd(doc)];
  if (top < view.coordsAtPos(first.from).top) return extendedTo(selection, first.$from);
  if (top > view.coordsAtPos(last.to).bottom) return extendedTo(selection, last.$to);
  const pos = view.posAtCoords({ left: x, top })?.pos ?? $head.pos;
  const $from = (pos - $head.pos) * direction > 0 ? doc.resolve(pos) : outsideBlock($head, direction);
  return extendedTo(selection, Selection.findFrom($from, direction, true)?.$head ?? $head);
}

export function verticalMoves(host: Host): Plugin {
  /** Where a run of these keys started, so that a short line on the way does not pull the caret aside. */
  let goal: number | undefined;
  let isMoving = false;
  const key =
    (find: (move: Move) => Selection | null, direction: Direction, extend: boolean): Command =>
    (state, dispatch, view) => {
      if (!view) return false;
      goal ??= view.coordsAtPos(movingEnd(state.selection, { view, direction, extend }).pos).left;
      isMoving = true;
      const selection = find({ view, direction, extend, x: goal });
      if (selection) dispatch?.(state.tr.setSelection(selection).scrollIntoView());
      return selection !== null;
    };
  const page = (move: Move): Selection => byPage(move, !host.settings.sizeToContent);
  return new Plugin({
    props: {
      handleKeyDown: keydownHandler({
        ArrowUp: key(byLine, -1, false),
        ArrowDown: key(byLine, 1, false),
        "Shift-ArrowUp": key(byLine, -1, true),
        "Shift-ArrowDown": key(byLine, 1, true),
        "Shift-PageUp": key(page, -1, true),
        "Shift-PageDown": key(page, 1, true),
      }),
    },
    view: () => ({
      update({ state }, before) {
        if (state.doc === before.doc && state.selection.eq(before.selection)) return;
        if (!isMoving || state.doc !== before.doc) goal = undefined;
        isMoving = false;
      },
    }),
  });
}
