// What counts as a match of the text that is searched for.
import { SearchQuery, type SearchResult } from "prosemirror-search";
import { UNSPACED_LETTER, wordsOf } from "../../document/clusters";

/** Where a script has no spaces, only a dictionary knows whether the word goes on. */
const WORD_CHARACTER = String.raw`(?!${UNSPACED_LETTER})[\p{L}\p{M}\p{N}_]`;
/** Persian and the Indic scripts have these within words. */
const JOINER = String.raw`(?:\u200c|\u200d)?`;
/** Indic letters with a dot below, which NFC leaves as two characters. Keyboards type them both ways. */
const DOTTED = /[\u0915-\u0b22](?:\u093c|\u09bc|\u0a3c|\u0b3c)/g;
const DOTTED_AS_ONE =
  "\u0958\u0959\u095a\u095b\u095c\u095d\u095e\u095f\u09dc\u09dd\u09df\u0a33\u0a36\u0a59\u0a5a\u0a5b\u0a5e\u0b5c\u0b5d";

/** A pattern for the ways in which Unicode spells a letter with its marks. */
function spellings(letter: string): string {
  const composed = letter.normalize("NFC");
  const dotted = composed.replace(DOTTED, (two) => [...DOTTED_AS_ONE].find((one) => one.normalize() === two) ?? two);
  const all = new Set([letter, composed, letter.normalize("NFD"), dotted]);
  return all.size > 1 ? `(?:${[...all].join("|")})` : letter;
}

/** Refuses a match that starts or ends within a word of a script without spaces. */
function dictionaryFilter(): (state: unknown, result: SearchResult) => boolean {
  const unspaced = new RegExp(UNSPACED_LETTER, "u");
  // A block's matches come one after another, and share its words.
  let last: { text: string; words: Intl.Segments } | undefined;
  const isEdge = (text: string, at: number): boolean => {
    if (at === text.length || !unspaced.test(text.slice(Math.max(0, at - 1), at + 1))) return true;
    if (last?.text !== text) last = { text, words: wordsOf(text) };
    return last.words.containing(at)?.index === at;
  };
  return (_, { from, to, match, matchStart }) =>
    [from, to].every((pos) => isEdge(match?.input ?? "", pos - matchStart));
}

/** A query for literal text, where straight and curly quotes are alike, and so are the two kinds of space. */
export function literalQuery(text: string, matchCase: boolean, wholeWord: boolean): SearchQuery {
  const pattern = text
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replace(/['‘’]/g, "['‘’]")
    .replace(/["“”]/g, '["“”]')
    .replace(/[ \u00a0]/g, "[ \u00a0]")
    // A Korean syllable in its parts would match the start of a longer one.
    .replace(/(?!\p{sc=Hang})\p{L}\p{M}*/gu, spellings);
  const options = { regexp: true, caseSensitive: matchCase };
  if (!wholeWord) return new SearchQuery({ ...options, search: pattern });
  // The library's own whole-word test takes digits for word breaks.
  const search = `(?<!${WORD_CHARACTER}${JOINER})${pattern}(?!${JOINER}${WORD_CHARACTER})`;
  return new SearchQuery({ ...options, search, filter: dictionaryFilter() });
}
