import type { ResolvedPos } from "prosemirror-model";
import { Plugin, Selection, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { type Direction, directionOf, outsideBlock } from "../../document/positions";
import { type Settings, wordModifier } from "../../host/settings";
import { DOWN, END, HOME, LEFT, PAGE_DOWN, PAGE_UP, RIGHT, UP } from "../../host/webview";
import { byParagraph } from "../caret/moves";
import { byShapedWord } from "../caret/shaped-words";
import type { Feature } from "../feature";
import { extendedTo, textEnds } from "../tables/selection";

const SCROLL_STEP = 40;
/** About what a line takes with its share of the margins. */
const LINE_HEIGHT = 32;
/** More than it takes to get through a long formula. */
const MOST_STEPS = 500;

/** By `keyCode`: the direction, the unit, and the unit with the word key. */
const EXTENSIONS: Partial<Record<number, [string, string, string]>> = {
  [LEFT]: ["left", "character", "word"],
  [RIGHT]: ["right", "character", "word"],
  [UP]: ["backward", "line", "paragraph"],
  [DOWN]: ["forward", "line", "paragraph"],
  [PAGE_UP]: ["backward", "line", "line"],
  [PAGE_DOWN]: ["forward", "line", "line"],
  [HOME]: ["backward", "lineboundary", "documentboundary"],
  [END]: ["forward", "lineboundary", "documentboundary"],
};

/**
 * In a read-only view, ProseMirror does not always keep the page's selection and its own in step. One that is in step is
 * left alone, as it knows which line is meant where a line wraps.
 */
function showSelection(view: EditorView, shown: globalThis.Selection): void {
  const { $anchor, $head } = textEnds(view.state.selection);
  const isAt = (node: Node | null, offset: number, { pos }: ResolvedPos): boolean =>
    node !== null && view.dom.contains(node) && view.posAtDOM(node, offset) === pos;
  if (isAt(shown.anchorNode, shown.anchorOffset, $anchor) && isAt(shown.focusNode, shown.focusOffset, $head)) return;
  const [anchor, head] = [view.domAtPos($anchor.pos), view.domAtPos($head.pos)];
  shown.setBaseAndExtent(anchor.node, anchor.offset, head.node, head.offset);
}

/** Where WebKit moves the page's selection to. It also stops within a picture or a formula, where the document has no position. */
function moveInPage(view: EditorView, shown: globalThis.Selection, move: () => void, times: number): ResolvedPos {
  const { doc, selection } = view.state;
  const $from = textEnds(selection).$head;
  let $head = $from;
  const isStill = (): boolean => $head.pos === $from.pos && (selection.empty || !shown.isCollapsed);
  for (let step = 0; step < times || (isStill() && step < MOST_STEPS); step++) {
    const { focusNode, focusOffset } = shown;
    move();
    if (!shown.focusNode || !view.dom.contains(shown.focusNode)) break;
    $head = doc.resolve(view.posAtDOM(shown.focusNode, shown.focusOffset));
    if (shown.focusNode === focusNode && shown.focusOffset === focusOffset) break;
  }
  return $head;
}

/** WebKit can be stuck before a rule, or end up beside a table. The caret then goes to the next block with text. */
function pastObstacle($from: ResolvedPos, $to: ResolvedPos, direction: Direction): ResolvedPos {
  if (!$from.parent.isTextblock || ($to.parent.isTextblock && $to.pos !== $from.pos)) return $to;
  const $beyond = outsideBlock($from, direction);
  const $start = ($to.pos - $beyond.pos) * direction > 0 ? $to : $beyond;
  return Selection.findFrom($start, direction, true)?.$head ?? $to;
}

/**
 * WebKit extends no selection by key in text that cannot be edited. A screen reader's user also reads by moving the caret,
 * as in a read-only TextArea.
 */
function moveSelection(view: EditorView, event: KeyboardEvent, settings: Settings): boolean {
  const extension = EXTENSIONS[event.keyCode];
  const [byWord, hasOther] =
    wordModifier(settings) === "Alt" ? [event.altKey, event.ctrlKey] : [event.ctrlKey, event.altKey];
  const shown = document.getSelection();
  if (!shown || !extension || !(event.shiftKey || settings.screenReader) || hasOther || event.metaKey) return false;
  const { selection, tr } = view.state;
  const [way, unit, extend] = [extension[0], extension[byWord ? 2 : 1], event.shiftKey];
  const $from = textEnds(selection).$head;
  const isSideways = way === "left" || way === "right";
  const direction = isSideways ? directionOf(way, $from) : way === "forward" ? 1 : -1;
  // These two go as in an editable document, where WebKit is not asked either.
  const isDone =
    unit === "paragraph"
      ? byParagraph(direction, extend)(tr)
      : isSideways && unit === "word" && byShapedWord(way, extend, settings)(tr);
  if (!isDone) {
    const times = event.keyCode <= PAGE_DOWN ? Math.ceil(Math.min(window.innerHeight, screen.height) / LINE_HEIGHT) : 1;
    showSelection(view, shown);
    let $head = moveInPage(view, shown, () => shown.modify(extend ? "extend" : "move", way, unit), times);
    // Without Shift, an arrow's first job is to collapse the selection.
    if (!unit.endsWith("boundary") && (extend || selection.empty)) $head = pastObstacle($from, $head, direction);
    tr.setSelection(extend ? extendedTo(selection, $head) : TextSelection.between($head, $head));
  }
  view.dispatch(tr.scrollIntoView());
  return true;
}

/** With no caret to follow, every block in view that is too wide scrolls. */
function scrollSideways(view: EditorView, { keyCode, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if ((keyCode !== LEFT && keyCode !== RIGHT) || shiftKey || ctrlKey || altKey || metaKey) return false;
  const wide = [...view.dom.querySelectorAll("pre, .tableWrapper, .markup-typeset")].filter((block) => {
    const { top, bottom } = block.getBoundingClientRect();
    return block.scrollWidth > block.clientWidth && bottom > 0 && top < window.innerHeight;
  });
  for (const block of wide) block.scrollLeft += keyCode === LEFT ? -SCROLL_STEP : SCROLL_STEP;
  return wide.length > 0;
}

/** Selecting text and scrolling wide blocks in a read-only editor, where ProseMirror runs no keymap. */
export const readOnlyKeys = {
  plugins: ({ host }) => ({
    input: [
      new Plugin({
        props: {
          handleDOMEvents: {
            keydown(view, event) {
              const isUsed =
                !view.editable && (moveSelection(view, event, host.settings) || scrollSideways(view, event));
              if (isUsed) event.preventDefault();
              return isUsed;
            },
          },
        },
      }),
    ],
  }),
} satisfies Feature;
