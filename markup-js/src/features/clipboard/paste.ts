import type { Node } from "prosemirror-model";
import { type Selection, TextSelection, type Transaction } from "prosemirror-state";
import { CellSelection } from "prosemirror-tables";
import { isCode } from "../../document/nodes";
import { parseHtml } from "../../document/parse";
import { addressIn } from "../../editing/addresses";
import { clearSelection, deleteSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { insertEmptyParagraph } from "../../editing/insert";
import { type CopySource, insertPastedBlocks } from "../../editing/insert-blocks";
import { insertText } from "../../editing/insert-text";
import { liftLeadingLists } from "../../editing/list-parts";
import { linkPastedText, withAddressesLinked } from "../links/autolink";
import { insertLink } from "../links/commands";
import { loneCellValue, pasteCells, pasteTabSeparated } from "./cells";

/** What Java sends for a paste or drop. Depths of -1 mean that the content comes from another program. */
export interface PasteContent {
  html: string | null;
  text: string;
  openStart: number;
  openEnd: number;
}

function isInOneCodeBlock({ $from, $to }: Selection): boolean {
  return isCode($from.parent) && $from.sameParent($to);
}

function pasteBlocks(tr: Transaction, blocks: readonly Node[], source: CopySource): void {
  const inCells = tr.selection instanceof CellSelection;
  // An editor's whole table of one cell stays a table.
  const value = source === "blockStart" || inCells ? null : loneCellValue(blocks);
  if (!inCells) clearSelection(tr);
  if (value || !pasteCells(blocks)(tr)) insertPastedBlocks(tr, value ?? blocks, source);
}

export function paste({ html, text, openStart }: PasteContent, linksOffered: boolean): Edit {
  const source = openStart < 0 ? "elsewhere" : openStart === 0 ? "blockStart" : "midBlock";
  const links = linksOffered && source === "elsewhere";
  return (tr) => {
    if (html === null && !text) return false;
    if (isInOneCodeBlock(tr.selection) && text) return insertText(text)(tr);
    const href = links ? addressIn(text.trim()) : null;
    if (href && tr.selection instanceof TextSelection && !tr.selection.empty) return insertLink(href, null)(tr);
    if (html === null && pasteTabSeparated(text)(tr)) return true;
    if (html === null) return links ? linkPastedText(text)(tr) : insertText(text)(tr);
    const { content } = parseHtml(html);
    pasteBlocks(tr, liftLeadingLists((links ? withAddressesLinked(content) : content).content), source);
    return tr.docChanged;
  };
}

/** Inserts at a position and selects the result. With `move`, what was selected goes away in the same step. */
export function drop(incoming: PasteContent, pos: number, move: boolean, linksOffered: boolean): Edit {
  return (tr) => {
    const { ranges, to } = tr.selection;
    if (move && ranges.some(({ $from, $to }) => $from.pos <= pos && pos <= $to.pos)) return false;
    const followsInLine = move && pos > to && tr.selection.$to.sameParent(tr.doc.resolve(pos));
    if (move) deleteSelection(tr);
    // Text that moves up to join another block is not always followed by the mapping.
    const mapped = tr.mapping.mapResult(pos);
    const $target = tr.doc.resolve(followsInLine && mapped.deletedAcross ? tr.selection.to + pos - to : mapped.pos);
    tr.setSelection(TextSelection.near($target));
    if (!tr.selection.empty) insertEmptyParagraph(tr, tr.selection.to);
    const { from } = tr.selection;
    if (!paste(incoming, linksOffered)(tr)) return false;
    tr.setSelection(TextSelection.between(tr.doc.resolve(Math.min(from, tr.selection.to)), tr.selection.$to));
    return true;
  };
}
