import { closeHistory } from "prosemirror-history";
import { Plugin } from "prosemirror-state";
import { toggleTaskAt } from "./commands";

/** The box is drawn by CSS in the item's margin, or just before centred text. A press there lands on the item itself. */
function isOnBox(item: HTMLElement, { clientX, clientY }: MouseEvent): boolean {
  const line = item.dataset.align ? item.firstElementChild?.getClientRects()[0] : undefined;
  const { left, right, top, bottom } = line ?? item.getBoundingClientRect();
  if (!line) return clientX < left || clientX > right;
  const distance = getComputedStyle(item).direction === "rtl" ? clientX - right : left - clientX;
  return distance > 0 && distance < 1.5 * (bottom - top) && clientY >= top && clientY <= bottom;
}

export function taskBoxes(): Plugin {
  return new Plugin({
    props: {
      handleDOMEvents: {
        mousedown(view, event) {
          const item = event.target;
          if (event.button !== 0 || !view.editable || !(item instanceof HTMLLIElement)) return false;
          const tr = view.state.tr;
          if (!isOnBox(item, event) || !toggleTaskAt(tr, view.posAtDOM(item, 0) - 1)) return false;
          event.preventDefault();
          view.dispatch(closeHistory(tr));
          return true;
        },
      },
    },
  });
}
