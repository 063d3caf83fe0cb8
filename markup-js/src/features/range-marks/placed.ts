import { redoDepth, undoDepth } from "prosemirror-history";
import { type Command, type EditorState, Plugin, PluginKey, Selection, type Transaction } from "prosemirror-state";
import { DecorationSet } from "prosemirror-view";
import type { Drawn } from "../../drawing/decorations";
import type { Host } from "../../host/messages";
import type { RangeMark } from "../../host/records";
import { hiddenRangeOf } from "../../windowing/projection";
import { mapMarks } from "./mapping";
import { decorationOf } from "./mark";

type Groups = ReadonlyMap<string, readonly RangeMark[]>;

interface Placed {
  groups: Groups;
  /** The marks before each undo step, the latest last, with the size that the document had. */
  past: readonly { groups: Groups; size: number }[];
}

const placedKey = new PluginKey<Placed>("placedMarks");

/** Those of one group, or of all. */
export function placedMarks(state: EditorState, group?: string): readonly RangeMark[] {
  const groups = placedKey.getState(state)?.groups ?? new Map<string, RangeMark[]>();
  return group === undefined ? [...groups.values()].flat() : (groups.get(group) ?? []);
}

/** An end between blocks is moved into the text, where it can be followed. */
export function placeMarks(group: string, marks: RangeMark[]): Command {
  return (state, dispatch) => {
    const inText = (pos: number, direction: number): number => {
      const $pos = state.doc.resolve(pos);
      return $pos.parent.isTextblock ? pos : (Selection.findFrom($pos, direction, true)?.from ?? pos);
    };
    const placed = marks
      .map((mark) => ({ ...mark, from: inText(mark.from, 1), to: inText(mark.to, -1) }))
      .filter(({ from, to }) => from < to);
    const old = placedKey.getState(state);
    const groups = without(group, old?.groups);
    if (placed.length) groups.set(group, placed);
    // Undo must not bring back a mark that the host has since taken away.
    const past = (old?.past ?? []).map((step) => ({ ...step, groups: without(group, step.groups) }));
    dispatch?.(state.tr.setMeta(placedKey, { groups, past } satisfies Placed));
    return true;
  };
}

function without(group: string, groups: Groups | undefined): Map<string, readonly RangeMark[]> {
  return new Map([...(groups ?? [])].filter(([name]) => name !== group));
}

/** Undo puts marks back as they were, unless an edit that is not in the history has moved their text since. */
function afterEdit({ groups, past }: Placed, tr: Transaction, before: EditorState, after: EditorState): Placed {
  const moved = new Map([...groups].map(([group, marks]) => [group, mapMarks(marks, tr) as readonly RangeMark[]]));
  if (redoDepth(after) > redoDepth(before)) {
    const undone = past.at(-1);
    const restored = undone?.size === tr.doc.content.size ? undone.groups : [];
    return { groups: new Map([...moved, ...restored]), past: past.slice(0, -1) };
  }
  const steps = undoDepth(after) as number;
  if (steps === undoDepth(before)) return { groups: moved, past };
  return { groups: moved, past: [...past, { groups, size: tr.before.content.size }].slice(-steps) };
}

/** The marks that the host has put at positions. It must come after the history, whose new state it reads. */
export function placedMarksPlugin(host: Host, drawn: Drawn): Plugin {
  return new Plugin<Placed>({
    key: placedKey,
    state: {
      init: () => ({ groups: new Map(), past: [] }),
      apply: (tr, old, before, after) =>
        (tr.getMeta(placedKey) as Placed | undefined) ??
        (tr.docChanged && old.groups.size ? afterEdit(old, tr, before, after) : old),
    },
    props: {
      decorations(state) {
        if (!placedKey.getState(state)?.groups.size || host.settings.printing) return null;
        const doc = drawn(state);
        const gaps: [number, number][] = [];
        doc.descendants((node, pos) => {
          if (hiddenRangeOf(node)) gaps.push([pos, pos + node.nodeSize]);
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
