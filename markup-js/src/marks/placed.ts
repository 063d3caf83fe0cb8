import { type Command, type EditorState, Plugin, PluginKey, Selection } from "prosemirror-state";
import { DecorationSet } from "prosemirror-view";
import type { Drawn } from "../document/decorations";
import type { Host } from "../host/messages";
import { gapOf } from "../windowing/projection";
import { follow } from "./follow";
import { decorationOf, type RangeMark } from "./mark";

type Groups = ReadonlyMap<string, readonly RangeMark[]>;

const placedKey = new PluginKey<Groups>("placedMarks");

/** Those of one group, or of all. */
export function placedMarks(state: EditorState, group?: string): readonly RangeMark[] {
  const groups = placedKey.getState(state) ?? new Map<string, RangeMark[]>();
  return group === undefined ? [...groups.values()].flat() : (groups.get(group) ?? []);
}

/** An end between blocks is moved into the text, where it can be followed. */
export function placeMarks(group: string, marks: RangeMark[]): Command {
  return (state, dispatch) => {
    const inText = (pos: number, direction: number): number => {
      const $pos = state.doc.resolve(pos);
      return $pos.parent.isTextblock ? pos : (Selection.findFrom($pos, direction, true)?.from ?? pos);
    };
    const groups = new Map(placedKey.getState(state));
    const placed = marks
      .map((mark) => ({ ...mark, from: inText(mark.from, 1), to: inText(mark.to, -1) }))
      .filter(({ from, to }) => from < to);
    if (placed.length) groups.set(group, placed);
    else groups.delete(group);
    dispatch?.(state.tr.setMeta(placedKey, groups));
    return true;
  };
}

/** The marks that the host has put at positions. */
export function marksAtPositions(host: Host, drawn: Drawn): Plugin {
  return new Plugin<Groups>({
    key: placedKey,
    state: {
      init: () => new Map(),
      apply(tr, old) {
        const moved = (): Groups => new Map([...old].map(([group, marks]) => [group, follow(marks, tr)]));
        return (tr.getMeta(placedKey) as Groups | undefined) ?? (tr.docChanged && old.size ? moved() : old);
      },
    },
    props: {
      decorations(state) {
        if (!placedKey.getState(state)?.size || host.settings.printing) return null;
        const doc = drawn(state);
        const gaps: [number, number][] = [];
        doc.descendants((node, pos) => {
          if (gapOf(node)) gaps.push([pos, pos + node.nodeSize]);
          return !node.isTextblock;
        });
        const shown = placedMarks(state).filter(
          ({ from, to }) => !gaps.some(([start, end]) => start <= from && to <= end),
        );
        return DecorationSet.create(doc, shown.map(decorationOf));
      },
    },
  });
}
