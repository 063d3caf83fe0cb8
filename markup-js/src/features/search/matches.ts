import type { Node } from "prosemirror-model";
import type { SearchQuery } from "prosemirror-search";
import type { EditorState } from "prosemirror-state";
import { countBefore } from "../../document/binary-search";
import { eachTextblock } from "../../document/positions";

export interface Match {
  from: number;
  to: number;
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
  return countBefore(matches, ({ from }) => from < pos);
}
