import { GapCursor } from "prosemirror-gapcursor";
import { redoDepth, undoDepth } from "prosemirror-history";
import type { ResolvedPos } from "prosemirror-model";
import { AllSelection, type EditorState, Selection } from "prosemirror-state";
import { CellSelection, mergeCells, splitCell } from "prosemirror-tables";
import { PREFIX } from "../document/built-in";
import { holdsOwnBlocks, isListOrQuote } from "../document/nodes";
import { depthOf } from "../document/positions";
import { regionAround, regionId } from "../document/regions";
import { type ImageAttrs, type LinkAttrs, marks, nodes } from "../document/schema";
import { editableRanges } from "../editing/editable-ranges";
import { linkAround } from "../editing/link-range";
import { listTypeOf } from "../editing/list-parts";
import { activeMarks } from "../editing/marks";
import { styleOf } from "../editing/textblocks";
import { describeElement, selectedElements } from "../features/extensions/find";
import { formatsAmong } from "../features/formats/commands";
import { selectedImage } from "../features/images/commands";
import { canRestartNumbering, listToContinue } from "../features/lists/numbering";
import { isQuoted } from "../features/quotes";
import { hasHeaderRow, hasSpanningHeader, selectedCells } from "../features/tables/commands";
import { describeStyles } from "../features/text-styles/commands";
import { FEATURES } from "./features";
import { merge } from "./merge";

/** The lists and quotes around a position, within its cell or container. */
function indentationAt($pos: ResolvedPos): number {
  let levels = 0;
  for (let depth = $pos.depth; depth > 0 && !holdsOwnBlocks($pos.node(depth)); depth--) {
    if (isListOrQuote($pos.node(depth))) levels++;
  }
  return levels;
}

function describeTable(state: EditorState): object | null {
  const cells = selectedCells(state);
  return (
    cells && {
      row: cells.top,
      column: cells.left,
      rows: cells.map.height,
      columns: cells.map.width,
      border: ((cells.table.attrs.border as string | null) ?? "cell").toUpperCase(),
      headerRow: hasHeaderRow(cells),
      canAddHeader: !hasSpanningHeader(cells),
      canMerge: mergeCells(state),
      canSplit: splitCell(state),
    }
  );
}

function canOutdent({ selection }: EditorState): boolean {
  return editableRanges(selection).some(({ $from, $to }) => {
    const shared = $from.sharedDepth($to.pos);
    const selected = $from.node(shared).children.slice($from.index(shared), $to.indexAfter(shared));
    return indentationAt($from) > 0 || selected.some(isListOrQuote);
  });
}

/** Java's SelectionState. Block facts are those of the first selected block. No text is in it but an atom's. */
export function describeSelection(state: EditorState): object {
  const { selection, doc } = state;
  const startsInText =
    selection.$from.parent.isTextblock || !(selection instanceof AllSelection || selection.ranges.length > 1);
  const $first = startsInText
    ? selection.$from
    : (Selection.findFrom(selection.$from, 1, true)?.$from ?? selection.$from);
  const block = $first.parent;
  const itemDepth = depthOf($first, (node) => node.type === nodes.list_item || holdsOwnBlocks(node));
  const inItem = $first.node(itemDepth).type === nodes.list_item;
  const region = regionAround($first);
  const link = linkAround(selection);
  const present = activeMarks(state);
  const key = { name: `${PREFIX}kbd`, attributes: {}, text: "", from: selection.from, to: selection.to };
  const image = selectedImage(selection)?.attrs as ImageAttrs | undefined;
  return {
    selection:
      selection instanceof CellSelection
        ? { anchor: selection.$anchorCell.pos + 2, head: selection.$headCell.pos + 2 }
        : { anchor: selection.anchor, head: selection.head },
    empty: selection.empty,
    formats: formatsAmong(present),
    paragraphStyle: block.isTextblock ? styleOf(block) : null,
    codeLanguage: (block.attrs.language as string | null | undefined) ?? null,
    ...merge<object>(FEATURES.map((feature) => feature.selectionState({ state, $first }))),
    listType: inItem ? listTypeOf($first.node(itemDepth - 1), $first.node(itemDepth)) : null,
    indentation: indentationAt($first),
    quoted: isQuoted($first),
    link: (link?.mark.attrs as LinkAttrs | undefined)?.href ?? null,
    canRemoveLink: selection.empty
      ? !!linkAround(selection, true)
      : doc.rangeHasMark(selection.from, selection.to, marks.link),
    image: image ? { src: image.src, alt: image.alt } : null,
    table: describeTable(state),
    elements: [...selectedElements(selection).map(describeElement), ...(present.has(marks.kbd) ? [key] : [])],
    styles: describeStyles(state),
    regionId: region && regionId(region),
    locked: editableRanges(selection).length === 0,
    canIndent: !(selection instanceof GapCursor),
    canOutdent: !(selection instanceof GapCursor) && canOutdent(state),
    canRestartNumbering: canRestartNumbering(selection.$from),
    canContinueNumbering: listToContinue(selection.$from) !== undefined,
    canUndo: undoDepth(state) > 0,
    canRedo: redoDepth(state) > 0,
  };
}
