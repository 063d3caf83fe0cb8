import type { Mark, Node } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import { extensionName } from "../../document/elements";
import { isReference } from "../../document/footnotes";
import { PREFIX } from "../../document/markdown-elements";
import { isRegion } from "../../document/regions";
import { marks } from "../../document/schema";
import type { Host } from "../../host/messages";
import { placedMarks } from "../range-marks/placed";
import { buttonsOf } from "../regions/view";

/** Something that Tab stops at in a read-only document. */
export interface Stop {
  from: number;
  to: number;
  /** For a region's button, its index. The range is then empty, at the region's start. */
  button?: number;
}

function isHostElement(part: Node | Mark): boolean {
  return extensionName(part)?.startsWith(PREFIX) === false;
}

export function inOrder(a: Stop, b: Stop): number {
  return a.from - b.from || (a.button ?? 0) - (b.button ?? 0);
}

/** They come from the document and not from the page, which may hold only a part of it. */
export function stopsOf(state: EditorState, host: Host): Stop[] {
  const stops: Stop[] = [];
  const lastOfType = new Map<string, { mark: Mark; stop: Stop }>();
  state.doc.descendants((node, from) => {
    const to = from + node.nodeSize;
    if (isRegion(node)) stops.push(...buttonsOf(host, node).map((_, button) => ({ from, to: from, button })));
    if (isReference(node) || (node.isLeaf && isHostElement(node))) stops.push({ from, to });
    for (const mark of node.marks.filter((each) => each.type === marks.link || isHostElement(each))) {
      const type = extensionName(mark) ?? "";
      const last = lastOfType.get(type);
      if (last?.stop.to === from && last.mark.eq(mark)) {
        last.stop.to = to;
      } else {
        const stop = { from, to };
        stops.push(stop);
        lastOfType.set(type, { mark, stop });
      }
    }
  });
  return [...stops, ...placedMarks(state).map(({ from, to }) => ({ from, to }))].sort(inOrder);
}
