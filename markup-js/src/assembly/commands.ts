import { selectAll } from "prosemirror-commands";
import { redo, undo } from "prosemirror-history";
import type { TableBorder } from "../document/schema";
import { deleteSelection } from "../editing/delete-range";
import { command, withArguments, withoutArguments } from "../editing/edit";
import { indent, outdent } from "../editing/indentation";
import { insertHorizontalRule } from "../editing/insert";
import { insertText } from "../editing/insert-text";
import { setParagraphStyle } from "../editing/textblocks";
import { moveBlocks } from "../features/block-moving/move";
import { select } from "../features/caret/commands";
import { drop, type Incoming, paste } from "../features/clipboard/paste";
import { setCodeLanguage } from "../features/code/commands";
import { insertElement, removeElement, updateElement } from "../features/extensions/commands";
import type { CommandTable } from "../features/feature";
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
import { FEATURES } from "./features";
import { merge, type Merged } from "./merge";

/** The commands that change the document, by the names that Java calls. A read-only editor ignores them. */
export const editingCommands = {
  toggleFormat: withArguments(toggleFormat),
  clearFormatting: withoutArguments(clearFormatting),
  setParagraphStyle: withArguments(setParagraphStyle),
  ...merge<Merged<typeof FEATURES, "commands">>(FEATURES.map((feature) => feature.commands)),
  setCodeLanguage: withArguments(setCodeLanguage),
  toggleList: withArguments(toggleList),
  toggleTaskDone: withoutArguments(toggleTaskDone),
  indent: withoutArguments(indent),
  outdent: withoutArguments(outdent),
  toggleQuote: withoutArguments(toggleQuote),
  restartNumbering: withoutArguments(restartNumbering),
  continueNumbering: withoutArguments(continueNumbering),
  moveUp: withoutArguments(moveBlocks(-1)),
  moveDown: withoutArguments(moveBlocks(1)),
  undo: () => undo,
  redo: () => redo,
  insertText: withArguments(insertText),
  insertLineBreak: withoutArguments(insertLineBreak),
  insertHorizontalRule: withoutArguments(insertHorizontalRule),
  deleteSelection: withoutArguments(deleteSelection),
  insertLink: (href: string, text: string | null = null) => command(insertLink(href, text)),
  removeLink: withoutArguments(removeLink),
  insertImage: withArguments(insertImage),
  updateImage: withArguments(updateImage),
  insertTable: withArguments(tables.insertTable),
  addRow: withArguments(tables.addRow),
  addColumn: withArguments(tables.addColumn),
  deleteRow: withoutArguments(tables.deleteRow),
  deleteColumn: withoutArguments(tables.deleteColumn),
  deleteTable: withoutArguments(tables.deleteTable),
  addHeader: withoutArguments(tables.addHeader),
  toggleHeaderRow: withoutArguments(tables.toggleHeaderRow),
  mergeCells: withoutArguments(tables.mergeCells),
  splitCell: withoutArguments(tables.splitCell),
  setTableBorder: (border: Uppercase<TableBorder>) =>
    command(tables.setTableBorder(border.toLowerCase() as TableBorder)),
  setTextStyle: withArguments(setTextStyle),
  setCellBackground: withArguments(setCellBackground),
  insertElement: withArguments(insertElement),
  updateElement: (element: Json<ExtensionElement>, openingTag: string, text: string) =>
    command(updateElement(fromJson(element), openingTag, text)),
  removeElement: (element: Json<ExtensionElement>) => command(removeElement(fromJson(element))),
  toggleKey: withoutArguments(markdown.toggleKey),
  toggleAlert: withArguments(markdown.toggleAlert),
  toggleDetails: withoutArguments(markdown.toggleDetails),
  footnote: withoutArguments(footnote),
  editFrontMatter: withoutArguments(editFrontMatter),
  insertFormula: withArguments(insertFormula),
  insertFormulaBlock: withoutArguments(insertFormulaBlock),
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
