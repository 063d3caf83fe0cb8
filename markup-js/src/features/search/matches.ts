import type { Node } from "prosemirror-model";
import { SearchQuery } from "prosemirror-search";
import type { EditorState } from "prosemirror-state";
import { eachTextblock } from "../../document/positions";

export interface Match {
  from: number;
  to: number;
}

const WORD_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_]`;

/** A query for literal text, where straight and curly quotes are alike, and so are the two kinds of space. */
export function literalQuery(text: string, matchCase: boolean, wholeWord: boolean): SearchQuery {
  const pattern = text
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replace(/['‘’]/g, "['‘’]")
    .replace(/["“”]/g, '["“”]')
    .replace(/[ \u00a0]/g, "[ \u00a0]");
  // The library's own whole-word test takes digits for word breaks.
  const search = wholeWord ? `(?<!${WORD_CHARACTER})${pattern}(?!${WORD_CHARACTER})` : pattern;
  return new SearchQuery({ search, regexp: true, caseSensitive: matchCase });
}

/** The matches in one block, as offsets. The library would scan from the document's start for each match. */
export function matchesInBlock(query: SearchQuery, block: Node): Match[] {
  const scope = { doc: block } as EditorState;
  const matches: Match[] = [];
  for (let match = query.findNext(scope); match; match = query.findNext(scope, match.to)) matches.push(match);
  return matches;
}

export function matchesBetween(query: SearchQuery, doc: Node, from: number, to: number): Match[] {
  const matches: Match[] = [];
  eachTextblock(doc, from, to, (block, pos) => {
    for (const match of matchesInBlock(query, block))
      matches.push({ from: pos + 1 + match.from, to: pos + 1 + match.to });
  });
  return matches;
}

/** The index of the first match that starts at or after a position; the length when there is none. */
export function indexFrom(matches: readonly Match[], pos: number): number {
  let [low, high] = [0, matches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((matches[middle]?.from ?? 0) < pos) low = middle + 1;
    else high = middle;
  }
  return low;
}
