// A figure is a container with a line for its picture, and a paragraph for its caption.
import type { Node, ResolvedPos } from "prosemirror-model";
import { NodeSelection, type Selection } from "prosemirror-state";
import { isFigure } from "./layout";
import { nodes } from "./schema";

export interface Figure {
  node: Node;
  pos: number;
}

/** The figure that the selected image is the picture of. */
export function figureAround({ $from }: Selection): Figure | null {
  const isAlone = $from.depth > 1 && $from.parent.childCount === 1 && $from.index(-1) === 0;
  return isAlone && isFigure($from.node(-1)) ? { node: $from.node(-1), pos: $from.before(-1) } : null;
}

/** A picture is copied, moved and deleted with its caption, unless its figure holds more. */
export function selectedFigure(selection: Selection): Figure | null {
  const figure = selection instanceof NodeSelection && selection.node.isInline ? figureAround(selection) : null;
  return figure && figure.node.childCount <= 2 ? figure : null;
}

/** Whether a position is in a figure's caption, or on the line of its picture. */
export function isInFigure($pos: ResolvedPos): boolean {
  return $pos.depth > 1 && $pos.parent.type === nodes.paragraph && isFigure($pos.node(-1));
}
