import type { Node } from "prosemirror-model";
import type { SearchQuery } from "prosemirror-search";
import { Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { eachTextblock } from "../../document/positions";
import { wholeClusters } from "../../document/clusters";
import { BlockDecorations, type Drawn } from "../../drawing/decorations";
import { mayNeedShaping } from "../../shaping/words";
import { indexFrom, type Match, matchesBetween, matchesInBlock } from "./matches";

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

const highlightsByQuery = new WeakMap<SearchQuery, BlockDecorations>();

function highlights({ query }: Search, doc: Node): DecorationSet {
  const decorate = (block: Node): Decoration[] => {
    const hasClusters = mayNeedShaping(block.textContent);
    return matchesInBlock(query, block)
      .map((match) => (hasClusters ? wholeClusters(block, match) : match))
      .map(({ from, to }) => Decoration.inline(from, to, { class: "markup-match" }));
  };
  const all = highlightsByQuery.get(query) ?? new BlockDecorations(decorate);
  highlightsByQuery.set(query, all);
  return all.of(doc);
}

/** The selected match is marked as well, because WebKit draws no selection while the search field has the focus. */
export function currentMatchHighlight(drawn: Drawn): Plugin {
  return new Plugin({
    props: {
      decorations(state) {
        const search = searchKey.getState(state);
        const { from, to } = state.selection;
        if (!search || selectedMatch(search, state.selection) < 0) return null;
        const { $from } = state.selection;
        const start = $from.start();
        const match = { from: from - start, to: to - start };
        const whole = mayNeedShaping(state.doc.textBetween(from, to)) ? wholeClusters($from.parent, match) : match;
        return DecorationSet.create(drawn(state), [
          Decoration.inline(start + whole.from, start + whole.to, { class: "markup-match-current" }),
        ]);
      },
    },
  });
}

export function searchState(drawn: Drawn): Plugin {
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
    props: {
      decorations(state) {
        const search = searchKey.getState(state);
        return search && highlights(search, drawn(state));
      },
    },
  });
}

export const lastQueryKey = new PluginKey<SearchQuery | null>("lastQuery");

export function lastQuery(): Plugin {
  return new Plugin<SearchQuery | null>({
    key: lastQueryKey,
    state: {
      init: () => null,
      apply: (tr, old) => (tr.getMeta(searchKey) as Search | null | undefined)?.query ?? old,
    },
  });
}
