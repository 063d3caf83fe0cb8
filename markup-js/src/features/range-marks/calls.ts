import type { EditorView } from "prosemirror-view";
import { isLocked } from "../../document/regions";
import { toControlBounds } from "../../host/bounds";
import { fromJson, type Json, toJson } from "../../host/json";
import type { Host } from "../../host/messages";
import type { RangeMark } from "../../host/records";
import type { Checkers } from "./checkers";
import type { TextSpan } from "./correction";
import { MARKED } from "./mark";
import { placedMarks, placeMarks } from "./placed";
import { proseOf } from "./results";

/** Java's interface of the same name. */
interface RangeMarkCalls {
  placeMarks(group: string, marks: Json<RangeMark[]>): boolean;
  placedMarks(group: string): Json<RangeMark[]>;
  setCheckers(ids: Json<number[]>): void;
  checkAgain(checker: number): void;
  takeFindings(checker: number, marks: Json<RangeMark[][]>): void;
  /** What a checker would get of the block that holds the selection. */
  proseAtSelection(): Json<TextSpan> | null;
}

export function markCalls(view: EditorView, checkers: Checkers): RangeMarkCalls {
  return {
    placeMarks: (group, marks) => placeMarks(group, fromJson(marks))(view.state, view.dispatch),
    placedMarks: (group) => toJson([...placedMarks(view.state, group)]),
    setCheckers: (ids) => checkers.setCheckers(fromJson(ids)),
    checkAgain: (checker) => checkers.checkAgain(checker),
    takeFindings: (checker, marks) => checkers.receive(checker, fromJson(marks)),
    proseAtSelection() {
      const { $from, $to } = view.state.selection;
      if (!$from.parent.isTextblock || !$from.sameParent($to) || isLocked($from.node(1))) return null;
      return toJson({ text: proseOf($from.parent), from: $from.start(), to: $from.end() });
    },
  };
}

/** Of overlapping marks, the shortest is reported. */
export function reportMarkClicks(view: EditorView, checkers: Checkers, host: Host): void {
  view.dom.addEventListener("click", ({ target, button }) => {
    const drawn = target instanceof Element && target.closest(`.${MARKED}`);
    // A drag that selects text ends with a click too.
    if (!drawn || button !== 0 || !document.getSelection()?.isCollapsed) return;
    const $pos = view.state.doc.resolve(view.posAtDOM(drawn, 0));
    const [mark] = [...placedMarks(view.state), ...checkers.foundAround($pos)]
      .filter(({ from, to }) => from <= $pos.pos && $pos.pos < to)
      .sort((a, b) => a.to - a.from - (b.to - b.from));
    if (mark)
      host.post({ type: "markClicked", mark, bounds: toControlBounds(drawn.getBoundingClientRect(), host.settings) });
  });
}
