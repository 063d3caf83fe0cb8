import { selectAll } from "prosemirror-commands";
import { redo, undo } from "prosemirror-history";
import type { Command } from "prosemirror-state";
import type { TableBorder } from "../document/schema";
import { deleteSelection } from "../editing/delete-range";
import { command, type Edit } from "../editing/edit";
import { indent, outdent } from "../editing/indentation";
import { insertHorizontalRule } from "../editing/insert";
import { insertText } from "../editing/insert-text";
import { setAlignment, setParagraphStyle, setRightToLeft } from "../editing/textblocks";
import { moveBlocks } from "../features/block-moving/move";
import { select } from "../features/caret/commands";
import { drop, type Incoming, paste } from "../features/clipboard/paste";
import { setCodeLanguage } from "../features/code/commands";
import { insertElement, removeElement, updateElement } from "../features/extensions/commands";
import { clearFormatting, toggleFormat } from "../features/formats/commands";
import { insertFormula, insertFormulaBlock } from "../features/formulas/commands";
import { editFrontMatter } from "../features/front-matter";
import { insertImage, updateImage } from "../features/images/commands";
import { insertLink, removeLink } from "../features/links/commands";
import { toggleList, toggleTaskDone } from "../features/lists/commands";
import { continueNumbering, restartNumbering } from "../features/lists/numbering";
import * as markdown from "../features/markdown/commands";
import { footnote } from "../features/markdown/footnotes";
import { insertLineBreak } from "../features/paragraphs/enter";
import { toggleQuote } from "../features/quotes";
import { correct, type Passage } from "../features/range-marks/correction";
import * as search from "../features/search/commands";
import { literalQuery } from "../features/search/matches";
import * as suggestions from "../features/suggestions/commands";
import * as tables from "../features/tables/commands";
import { setCellBackground, setTextStyle } from "../features/text-styles/commands";
import { fromJson, type Json } from "../host/json";
import type { ExtensionElement } from "../host/records";

export type CommandTable = Record<string, (...args: never[]) => Command>;

function withArguments<A extends unknown[]>(edit: (...args: A) => Edit): (...args: A) => Command {
  return (...args) => command(edit(...args));
}

function plain(edit: Edit): () => Command {
  return () => command(edit);
}

/** The commands that change the document, by the names that Java calls. A read-only editor ignores them. */
export const editingCommands = {
  toggleFormat: withArguments(toggleFormat),
  clearFormatting: plain(clearFormatting),
  setParagraphStyle: withArguments(setParagraphStyle),
  setAlignment: withArguments(setAlignment),
  setRightToLeft: withArguments(setRightToLeft),
  setCodeLanguage: withArguments(setCodeLanguage),
  toggleList: withArguments(toggleList),
  toggleTaskDone: plain(toggleTaskDone),
  indent: plain(indent),
  outdent: plain(outdent),
  toggleQuote: plain(toggleQuote),
  restartNumbering: plain(restartNumbering),
  continueNumbering: plain(continueNumbering),
  moveUp: plain(moveBlocks(-1)),
  moveDown: plain(moveBlocks(1)),
  undo: () => undo,
  redo: () => redo,
  insertText: withArguments(insertText),
  insertLineBreak: plain(insertLineBreak),
  insertHorizontalRule: plain(insertHorizontalRule),
  deleteSelection: plain(deleteSelection),
  insertLink: (href: string, text: string | null = null) => command(insertLink(href, text)),
  removeLink: plain(removeLink),
  insertImage: withArguments(insertImage),
  updateImage: withArguments(updateImage),
  insertTable: withArguments(tables.insertTable),
  addRow: withArguments(tables.addRow),
  addColumn: withArguments(tables.addColumn),
  deleteRow: plain(tables.deleteRow),
  deleteColumn: plain(tables.deleteColumn),
  deleteTable: plain(tables.deleteTable),
  addHeader: plain(tables.addHeader),
  toggleHeaderRow: plain(tables.toggleHeaderRow),
  mergeCells: plain(tables.mergeCells),
  splitCell: plain(tables.splitCell),
  setTableBorder: (border: Uppercase<TableBorder>) =>
    command(tables.setTableBorder(border.toLowerCase() as TableBorder)),
  setTextStyle: withArguments(setTextStyle),
  setCellBackground: withArguments(setCellBackground),
  insertElement: withArguments(insertElement),
  updateElement: (element: Json<ExtensionElement>, openingTag: string, text: string) =>
    command(updateElement(fromJson(element), openingTag, text)),
  removeElement: (element: Json<ExtensionElement>) => command(removeElement(fromJson(element))),
  toggleKey: plain(markdown.toggleKey),
  toggleAlert: withArguments(markdown.toggleAlert),
  toggleDetails: plain(markdown.toggleDetails),
  footnote: plain(footnote),
  editFrontMatter: plain(editFrontMatter),
  insertFormula: withArguments(insertFormula),
  insertFormulaBlock: plain(insertFormulaBlock),
  setSource: withArguments(markdown.setSource),
  correct: (word: Json<Passage>, correction: string) => command(correct(fromJson(word), correction)),
  suggestText: suggestions.suggestText,
  suggestElement: suggestions.suggestElement,
  removeQuery: () => suggestions.removeQuery,
  replaceMatch: search.replaceMatch,
  replaceAllMatches: search.replaceAllMatches,
  paste: (incoming: Json<Incoming>, linksOffered: boolean) => command(paste(fromJson(incoming), linksOffered)),
  drop: (incoming: Json<Incoming>, pos: number, move: boolean, linksOffered: boolean) =>
    command(drop(fromJson(incoming), pos, move, linksOffered)),
} satisfies CommandTable;

/** The commands that leave the document as it is. */
export const readingCommands = {
  select: withArguments(select),
  selectAll: () => selectAll,

  search: (text: string, direction: search.FindDirection, activate = false, matchCase = false, wholeWord = false) =>
    text ? search.search(literalQuery(text, matchCase, wholeWord), direction, activate) : search.cancelSearch,
  endSuggesting: () => suggestions.endSuggesting,
  findAgain: search.findAgain,
  deactivateSearch: () => search.deactivateSearch,
  cancelSearch: () => search.cancelSearch,
} satisfies CommandTable;
