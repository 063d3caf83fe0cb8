import type { SearchQuery } from "prosemirror-search";
import { type EditorState, Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { eachTextblock } from "../document/edit";
import { indexFrom, type Match, matchesBetween } from "./matches";

/** So many matches on either side of the selection are highlighted. More would only slow every key down. */
const HIGHLIGHTED_EACH_WAY = 1000;

export interface Search {
  query: SearchQuery;
  matches: readonly Match[];
  /** Whether Enter goes to the next match. */
  active: boolean;
}

export const searchKey = new PluginKey<Search | null>("search");

/** The index of the match that is selected, or -1. */
export function selectedMatch({ matches }: Search, { from, to }: Match): number {
  const index = indexFrom(matches, from);
  return matches[index]?.from === from && matches[index].to === to ? index : -1;
}

/** Searches only the blocks that changed. */
function updateMatches({ query, matches }: Search, tr: Transaction): readonly Match[] {
  const changed = tr.changedRange();
  if (!changed) return matches;
  let { from, to } = changed;
  eachTextblock(tr.doc, from - 1, to + 1, (block, pos) => {
    [from, to] = [Math.min(from, pos), Math.max(to, pos + block.nodeSize)];
  });
  const shift = tr.doc.content.size - tr.before.content.size;
  const later = matches
    .slice(indexFrom(matches, to - shift))
    .map((match) => ({ from: match.from + shift, to: match.to + shift }));
  return matches.slice(0, indexFrom(matches, from)).concat(matchesBetween(query, tr.doc, from, to), later);
}

function highlights(state: EditorState): DecorationSet | null {
  const search = searchKey.getState(state);
  if (!search) return null;
  const near = indexFrom(search.matches, state.selection.from);
  const current = search.matches[selectedMatch(search, state.selection)];
  const shown = search.matches.slice(Math.max(0, near - HIGHLIGHTED_EACH_WAY), near + HIGHLIGHTED_EACH_WAY);
  return DecorationSet.create(
    state.doc,
    shown.map((match) =>
      Decoration.inline(match.from, match.to, {
        class: match === current ? "markup-match markup-match-current" : "markup-match",
      }),
    ),
  );
}

export function searchState(): Plugin {
  return new Plugin<Search | null>({
    key: searchKey,
    state: {
      init: () => null,
      apply(tr, old) {
        const next = tr.getMeta(searchKey) as Search | null | undefined;
        if (next !== undefined) return next;
        return old && tr.docChanged ? { ...old, matches: updateMatches(old, tr), active: false } : old;
      },
    },
    props: { decorations: highlights },
  });
}
