import type { Mark } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { TableMap } from "prosemirror-tables";
import { changedLayout, without } from "../../document/layout";
import { nodes } from "../../document/schema";
import { firstFormatsIn } from "../../editing/inherited-formats";
import { lasting, remember, rememberedIn } from "../../editing/remembered-formats";

/** A row or column that has just been added, and the side of it on which the one that it was made from lies. */
interface AddedLine {
  axis: "row" | "column";
  index: number;
  madeFrom: -1 | 1;
}

/** Gives each new cell the fill, the layout and the text formats of its neighbour. A body cell does not take a header's. */
export function likeNeighbours(tr: Transaction, tableStart: number, { axis, index, madeFrom }: AddedLine): void {
  const { doc } = tr;
  const table = doc.resolve(tableStart).parent;
  const { map, width, height } = TableMap.get(table);
  const [length, lines] = axis === "row" ? [width, height] : [height, width];
  const cellAt = (line: number, along: number): number | undefined =>
    line < 0 || line >= lines ? undefined : map[axis === "row" ? line * width + along : along * width + line];
  const remembered = rememberedIn(tr);
  const formats: [number, readonly Mark[]][] = [];
  for (let along = 0; along < length; along++) {
    const cell = cellAt(index, along) ?? 0;
    const sides = [cellAt(index + madeFrom, along), cellAt(index - madeFrom, along)];
    const model = sides.find((each) => each !== undefined && table.nodeAt(each)?.type === table.nodeAt(cell)?.type);
    const neighbour = model === undefined ? null : table.nodeAt(model);
    // A merged cell that reaches across the new line is not new.
    if (model === undefined || !neighbour || sides.includes(cell)) continue;
    if (neighbour.attrs.background) tr.setNodeAttribute(tableStart + cell, "background", neighbour.attrs.background);
    if (neighbour.attrs.layout)
      tr.setNodeAttribute(
        tableStart + cell,
        "layout",
        changedLayout(neighbour, neighbour.attrs.colspan === 1 ? {} : without("width")),
      );
    const line = neighbour.firstChild?.type === nodes.paragraph ? neighbour.firstChild : null;
    if (line?.attrs.layout) tr.setNodeAttribute(tableStart + cell + 1, "layout", line.attrs.layout);
    const from = tableStart + model;
    const inherited = lasting(firstFormatsIn(doc, from, from + neighbour.nodeSize, remembered));
    if (inherited.length || neighbour.textContent) formats.push([tableStart + cell + 2, inherited]);
  }
  remember(tr, formats);
}
