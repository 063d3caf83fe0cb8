import { Mark } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { PREFIX } from "../../document/markdown-elements";
import { ATOM_MARKER, atomNameAt, extensionName, MARKER } from "../../document/elements";
import { toControlBounds } from "../../host/bounds";
import type { Host } from "../../host/messages";
import { describeElement, elementsAt } from "./find";

export const HOST_ELEMENTS = [ATOM_MARKER, MARKER]
  .map((marker) => `[${marker}]:not([${marker}=region], [${marker}^="${PREFIX}"])`)
  .join();

export function elementClicks(host: Host): Plugin {
  return new Plugin({
    props: {
      handleDOMEvents: {
        mousedown(view, event) {
          const { target, button, shiftKey } = event;
          if (button !== 0 || shiftKey || !host.settings.unselectedAtoms.includes(atomNameAt(target))) return false;
          event.preventDefault();
          if (!view.hasFocus()) view.focus();
          return true;
        },
        click(view, { target, button }) {
          const drawn = target instanceof Element && target.closest(HOST_ELEMENTS);
          if (!drawn || button !== 0 || !drawn.parentNode) return false;
          const name = drawn.getAttribute(ATOM_MARKER) ?? drawn.getAttribute(MARKER);
          const pos = view.posAtDOM(drawn.parentNode, [...drawn.parentNode.childNodes].indexOf(drawn));
          const found = elementsAt(view.state.doc.resolve(pos)).findLast(({ part }) => extensionName(part) === name);
          // A drag that selects text ends with a click too.
          const selectsText =
            !view.state.selection.empty && found && (found.part instanceof Mark || !found.part.isLeaf);
          if (found && !selectsText) {
            const bounds = toControlBounds(drawn.getBoundingClientRect(), host.settings);
            host.post({ type: "elementClicked", element: describeElement(found), bounds });
          }
          return false;
        },
      },
    },
  });
}
