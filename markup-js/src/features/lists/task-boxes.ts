import { closeHistory } from "prosemirror-history";
import { Plugin } from "prosemirror-state";
import { toggleTaskAt } from "./commands";

/** A task's box is drawn by CSS in the item's margin, so a press there lands on the item but outside its bounds. */
export function taskBoxes(): Plugin {
  return new Plugin({
    props: {
      handleDOMEvents: {
        mousedown(view, event) {
          const item = event.target;
          if (event.button !== 0 || !view.editable || !(item instanceof HTMLLIElement)) return false;
          const { left, right } = item.getBoundingClientRect();
          const tr = view.state.tr;
          if ((event.clientX >= left && event.clientX <= right) || !toggleTaskAt(tr, view.posAtDOM(item, 0) - 1))
            return false;
          event.preventDefault();
          view.dispatch(closeHistory(tr));
          return true;
        },
      },
    },
  });
}
