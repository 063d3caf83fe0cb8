import { Fragment, type Node } from "prosemirror-model";
import type { SearchQuery } from "prosemirror-search";
import { type Command, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { WITH_CONTEXT } from "../../drawing/scrolling";
import { editableBetween, editableRanges } from "../../editing/editable-ranges";
import { normalizeText, textNodes } from "../../editing/insert-text";
import { withChildren } from "../../editing/restructure";
import { indexFrom, type Match, matchesBetween, matchesInBlock } from "./matches";
import { lastQueryKey, type Search, searchKey, selectedMatch } from "./state";

export type FindDirection = "FORWARD" | "BACKWARD";

/** Selects the match after or before the selection, wrapping around. `refine` lets the match at the selection stay. */
function selectMatch(
  tr: Transaction,
  matches: readonly Match[],
  direction: FindDirection,
  refine = false,
): Transaction {
  const { from, to } = tr.selection;
  const index = direction === "FORWARD" ? indexFrom(matches, refine ? from : to) : indexFrom(matches, from) - 1;
  const match = matches.at(index % matches.length);
  return match
    ? tr
        .setSelection(TextSelection.create(tr.doc, match.from, match.to))
        .scrollIntoView()
        .setMeta(WITH_CONTEXT, true)
    : tr;
}

export function search(query: SearchQuery, direction: FindDirection, active: boolean): Command {
  return (state, dispatch) => {
    const old = searchKey.getState(state);
    const isRepeat = old?.query.eq(query) ?? false;
    const matches = old && isRepeat ? old.matches : matchesBetween(query, state.doc, 0, state.doc.content.size);
    // While a query is being typed, the match that it already selected should grow rather than be skipped.
    const refine = !!old && !isRepeat && selectedMatch(old, state.selection) >= 0;
    const next: Search = { query: old && isRepeat ? old.query : query, matches, active: active && matches.length > 0 };
    dispatch?.(selectMatch(state.tr, matches, direction, refine).setMeta(searchKey, next));
    return true;
  };
}

/** After a search has ended, this selects a match of it and highlights none. */
export function findAgain(direction: FindDirection): Command {
  return (state, dispatch) => {
    const [current, last] = [searchKey.getState(state), lastQueryKey.getState(state)];
    if (current) return search(current.query, direction, current.active)(state, dispatch);
    if (last) dispatch?.(selectMatch(state.tr, matchesBetween(last, state.doc, 0, state.doc.content.size), direction));
    return Boolean(last);
  };
}

export function stepActiveSearch(direction: FindDirection): Command {
  return (state, dispatch) => {
    const current = searchKey.getState(state);
    return !!current?.active && search(current.query, direction, true)(state, dispatch);
  };
}

export const deactivateSearch: Command = (state, dispatch) => {
  const current = searchKey.getState(state);
  if (current?.active) dispatch?.(state.tr.setMeta(searchKey, { ...current, active: false }));
  return !!current?.active;
};

export const cancelSearch: Command = (state, dispatch) => {
  if (!searchKey.getState(state)) return false;
  dispatch?.(state.tr.setMeta(searchKey, null));
  return true;
};

/** The replacement takes the formatting of the match's first character. */
function replacementFor(parent: Node, from: number, text: string): Node[] {
  return textNodes(normalizeText(text), parent.nodeAt(from)?.marks ?? []);
}

/** Replaces the selected match and selects the next. With no match selected, it only selects one. */
export function replaceMatch(text: string): Command {
  return (state, dispatch) => {
    const current = searchKey.getState(state);
    if (!current?.matches.length) return false;
    const tr = state.tr;
    const { from, to } = state.selection;
    if (selectedMatch(current, state.selection) >= 0 && editableRanges(state.selection).length) {
      tr.replaceWith(from, to, replacementFor(state.doc, from, text));
      tr.setSelection(TextSelection.create(tr.doc, tr.mapping.map(to)));
    }
    dispatch?.(selectMatch(tr, matchesBetween(current.query, tr.doc, 0, tr.doc.content.size), "FORWARD"));
    return true;
  };
}

function replaceIn(node: Node, query: SearchQuery, text: string): Node {
  if (node.isLeaf) return node;
  if (!node.isTextblock) {
    const children = node.children.map((child) => replaceIn(child, query, text));
    return children.every((child, index) => child === node.child(index)) ? node : withChildren(node, children);
  }
  const parts: Node[] = [];
  let kept = 0;
  for (const { from, to } of matchesInBlock(query, node)) {
    parts.push(...node.content.cut(kept, from).content, ...replacementFor(node, from, text));
    kept = to;
  }
  return kept ? node.copy(Fragment.fromArray(parts).append(node.content.cut(kept))) : node;
}

/** One step for all matches: a step for each would copy the list of blocks each time. */
export function replaceAllMatches(text: string): Command {
  return (state, dispatch) => {
    const current = searchKey.getState(state);
    if (!current?.matches.length) return false;
    const { doc, tr } = state;
    const parts = editableBetween(doc.resolve(0), doc.resolve(doc.content.size));
    for (const { $from, $to } of parts.toReversed()) {
      const blocks = withChildren(doc, doc.slice($from.pos, $to.pos).content.content);
      const replaced = replaceIn(blocks, current.query, text);
      if (replaced !== blocks) tr.replaceWith($from.pos, $to.pos, replaced.content);
    }
    const earlier = current.matches
      .slice(0, indexFrom(current.matches, state.selection.from))
      .filter(({ from }) => parts.some(({ $from, $to }) => $from.pos <= from && from < $to.pos));
    const caret = earlier.reduce(
      (pos, match) => pos + normalizeText(text).length - (match.to - match.from),
      state.selection.from,
    );
    dispatch?.(tr.setSelection(Selection.near(tr.doc.resolve(Math.max(0, Math.min(caret, tr.doc.content.size))))));
    return true;
  };
}
