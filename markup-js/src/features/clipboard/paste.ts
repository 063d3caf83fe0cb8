import type { Node } from "prosemirror-model";
import { type Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { selectedFigure } from "../../document/figures";
import { isInLayoutTable } from "../../document/layout";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCode } from "../../document/nodes";
import { parseHtml } from "../../document/parse";
import { nodes } from "../../document/schema";
import { addressIn } from "../../editing/addresses";
import { isInCell } from "../../editing/boundaries";
import { clearSelection, deleteSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { marksAtSelection } from "../../editing/inherited-formats";
import { insertEmptyParagraph } from "../../editing/insert";
import { type CopySource, insertPastedBlocks } from "../../editing/insert-blocks";
import { insertText, normalizeText } from "../../editing/insert-text";
import { buttonIn, linkAround } from "../../editing/link-range";
import { liftLeadingLists } from "../../editing/list-parts";
import { detachPairedTags } from "../../editing/paired-tags";
import { fontAndColorOf } from "../../editing/remembered-formats";
import type { Host } from "../../host/messages";
import { insertWithNotes, movesReferenceIntoNote } from "../footnotes/transfer";
import { withoutAnchorsOf } from "../links/anchors";
import { linkPastedText, withAddressesLinked } from "../links/autolink";
import { insertLink } from "../links/commands";
import { keepingShape } from "../tables/markdown-shape";
import { loneCellValue, pasteCells, pasteTabSeparated } from "./cells";
import { takesStyles, withStyles } from "./font";
import { besideMarkers } from "./marker-lines";
import { makeRoomForRows, moveWithinTable, overwrites } from "./moved-cells";
import { simplify } from "./simplify";

/** What Java sends for a paste or drop. Depths of -1 mean that the content comes from another program. */
export interface PasteContent {
  html: string | null;
  text: string;
  openStart: number;
  openEnd: number;
  /** What plain text means, if it is to be read as Markdown. */
  markdownHtml: string | null;
}

function isInOneCodeBlock({ $from, $to }: Selection): boolean {
  return isCode($from.parent) && $from.sameParent($to);
}

/** As text in a source block, a moved section would lose its links and markers. It goes below the block. */
function leaveSourceBlock(tr: Transaction, html: string): void {
  const { $from, empty } = tr.selection;
  if (!empty || !isMarkdownElement("source", $from.parent)) return;
  const blocks = parseHtml(html).children;
  const isPlain = (block: Node): boolean =>
    isCode(block) ||
    (block.type === nodes.paragraph && block.children.every((each) => each.isText && !each.marks.length));
  if (!blocks.every(isPlain)) insertEmptyParagraph(tr, $from.after());
}

/** A cell of a layout table may hold all of a mail, which pasted cells would overwrite. */
function fillsCells(selection: Selection): boolean {
  return selection instanceof CellSelection || !isInLayoutTable(selection.$from);
}

/** Words that are pasted in a button become its label, whatever look they had. */
function relabelsButton(selection: Selection, html: string | null, text: string): boolean {
  const link = linkAround(selection, true);
  return !!link && !!buttonIn([link.mark]) && /^.+$/.test(text) && !/<(a|img)\s/.test(html ?? "");
}

function insertBlocks(tr: Transaction, blocks: readonly Node[], source: CopySource, markdown: Host | null): void {
  // An editor's whole table of one cell stays a table.
  const value = source === "blockStart" || tr.selection instanceof CellSelection ? null : loneCellValue(blocks);
  const isSimplified = markdown && source === "elsewhere";
  const content = isSimplified ? simplify(value ?? blocks, markdown, !isInCell(tr.selection.$from)) : (value ?? blocks);
  if (markdown && content.some(({ type }) => type !== nodes.paragraph)) detachPairedTags(tr);
  if (source !== "elsewhere" && fillsCells(tr.selection)) makeRoomForRows(tr, content);
  if (value || !fillsCells(tr.selection) || !pasteCells(content)(tr)) insertPastedBlocks(tr, content, source);
}

function pasteBlocks(tr: Transaction, blocks: readonly Node[], source: CopySource, markdown: Host | null): void {
  const styles = fontAndColorOf(marksAtSelection(tr));
  if (!(tr.selection instanceof CellSelection)) clearSelection(tr);
  insertWithNotes(tr, withoutAnchorsOf(tr.doc, blocks), (text) =>
    insertBlocks(tr, takesStyles(text, source !== "elsewhere") ? withStyles(text, styles) : text, source, markdown),
  );
}

/** In Markdown a blank line only separates paragraphs. */
function withoutBlankLines(text: string, { $from }: Selection): string {
  const lines = normalizeText(text).split("\n");
  const isKept = (line: string, index: number): boolean =>
    line.trim() !== "" || index === lines.length - 1 || (index === 0 && $from.parentOffset > 0);
  return lines.filter(isKept).join("\n");
}

/** `markdown` is the host while it is in Markdown mode. */
export function paste({ html, text, openStart }: PasteContent, linksOffered: boolean, markdown: Host | null): Edit {
  const source = openStart < 0 ? "elsewhere" : openStart === 0 ? "blockStart" : "midBlock";
  const links = linksOffered && source === "elsewhere";
  const insert: Edit = (tr) => {
    if (html === null && !text) return false;
    if (markdown && source !== "elsewhere" && html) leaveSourceBlock(tr, html);
    if (isInOneCodeBlock(tr.selection) && text) return insertText(text)(tr);
    const href = links ? addressIn(text.trim()) : null;
    if (href && tr.selection instanceof TextSelection && !tr.selection.empty) return insertLink(href, null)(tr);
    if (relabelsButton(tr.selection, html, text)) return insertText(text)(tr);
    if (html === null && fillsCells(tr.selection) && pasteTabSeparated(text)(tr)) return true;
    if (html === null)
      return (links ? linkPastedText : insertText)(markdown ? withoutBlankLines(text, tr.selection) : text)(tr);
    const { content } = parseHtml(html);
    pasteBlocks(tr, liftLeadingLists((links ? withAddressesLinked(content) : content).content), source, markdown);
    return tr.docChanged;
  };
  return markdown ? keepingShape(besideMarkers(insert, markdown)) : insert;
}

/** Inserts at a position and selects the result. With `move`, what was selected goes away in the same step. */
export function drop(pos: number, move: boolean, insert: Edit): Edit {
  return (tr) => {
    const { ranges, to } = tr.selection;
    if (move && ranges.some(({ $from, $to }) => $from.pos <= pos && pos <= $to.pos)) return false;
    const figure = move ? selectedFigure(tr.selection) : null;
    if (figure && figure.pos < pos && pos < figure.pos + figure.node.nodeSize) return false;
    if (move && movesReferenceIntoNote(tr.selection, tr.doc.resolve(pos))) return false;
    if (move && moveWithinTable(tr, tr.doc.resolve(pos))) return true;
    const followsInLine = move && pos > to && tr.selection.$to.sameParent(tr.doc.resolve(pos));
    if (move) deleteSelection(tr);
    // Text that moves up to join another block is not always followed by the mapping.
    const mapped = tr.mapping.mapResult(pos);
    const $target = tr.doc.resolve(followsInLine && mapped.deletedAcross ? tr.selection.to + pos - to : mapped.pos);
    tr.setSelection(TextSelection.near($target));
    if (!tr.selection.empty) insertEmptyParagraph(tr, tr.selection.to);
    const [{ from }, steps] = [tr.selection, tr.steps.length];
    if (!insert(tr)) return false;
    if (tr.selection instanceof CellSelection) return !overwrites(tr, steps);
    tr.setSelection(TextSelection.between(tr.doc.resolve(Math.min(from, tr.selection.to)), tr.selection.$to));
    return true;
  };
}
