import type { ResolvedPos } from "prosemirror-model";
import { wholeNumber } from "../../document/attributes";
import { isListBoundary } from "../../document/nodes";
import { depthOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import { withArguments, withoutArguments } from "../../editing/edit";
import { type ListType, listTypeOf } from "../../editing/list-parts";
import { wholeStep } from "../../editing/undo-steps";
import { isOffered } from "../../host/actions";
import type { Feature } from "../feature";
import { tabInList, toggleList, toggleTaskDone } from "./commands";
import { listRules } from "./input-rules";
import { emptyItemMarker } from "./item-view";
import { canRestartNumbering, continueNumbering, listToContinue, restartNumbering } from "./numbering";
import { listRepairs } from "./repair";
import { taskBoxes } from "./task-boxes";

/** A list outside the position's cell or container does not count. */
function listTypeAt($pos: ResolvedPos): ListType | null {
  const depth = depthOf($pos, (node) => node.type === nodes.list_item || isListBoundary(node));
  return $pos.node(depth).type === nodes.list_item ? listTypeOf($pos.node(depth - 1), $pos.node(depth)) : null;
}

/** Bulleted, numbered and task lists. */
export const lists = {
  nodes: {
    bullet_list: { group: "block", content: "list_item+", parseDOM: [{ tag: "ul" }], toDOM: () => ["ul", {}, 0] },
    ordered_list: {
      group: "block",
      content: "list_item+",
      attrs: { start: { default: 1 } },
      parseDOM: [{ tag: "ol", getAttrs: (list) => ({ start: wholeNumber(list.getAttribute("start")) ?? 1 }) }],
      toDOM: (node) => ["ol", { start: node.attrs.start === 1 ? null : (node.attrs.start as number) }, 0],
    },
    list_item: {
      content: "block+",
      defining: true,
      // null for an ordinary item, true or false for a task.
      attrs: { checked: { default: null } },
      parseDOM: [
        {
          tag: "li",
          getAttrs: (item) => ({ checked: item.hasAttribute("data-checked") ? item.dataset.checked === "true" : null }),
        },
      ],
      toDOM: (node) => ["li", { "data-checked": node.attrs.checked as boolean | null }, 0],
    },
  },
  commands: {
    toggleList: withArguments(toggleList),
    toggleTaskDone: withoutArguments(toggleTaskDone),
    restartNumbering: withoutArguments(restartNumbering),
    continueNumbering: withoutArguments(continueNumbering),
  },
  keys: ({ host }) => ({
    normal: {
      Tab: wholeStep((tr) => isOffered(host, "INDENT") && tabInList(false)(tr)),
      "Shift-Tab": wholeStep((tr) => isOffered(host, "OUTDENT") && tabInList(true)(tr)),
    },
  }),
  blockRules: listRules,
  plugins: ({ drawn }) => ({ pointer: [taskBoxes()], display: [emptyItemMarker(drawn)], repairs: listRepairs() }),
  selectionState: ({ state, $first }) => ({
    listType: listTypeAt($first),
    canRestartNumbering: canRestartNumbering(state.selection.$from),
    canContinueNumbering: listToContinue(state.selection.$from) !== undefined,
  }),
} satisfies Feature;
