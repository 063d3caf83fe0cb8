import { PREFIX } from "../../document/markdown-elements";
import { marks } from "../../document/schema";
import { command, withArguments } from "../../editing/edit";
import { fromJson, type Json, toJson } from "../../host/json";
import type { ExtensionElement } from "../../host/records";
import type { Feature } from "../feature";
import { elementClicks } from "./clicks";
import { insertElement, removeElement, updateElement } from "./commands";
import { allElements, describeElement, selectedElements } from "./find";
import { extensionMark, extensionNodes } from "./specs";

/** One node or mark for each kind of extension that a host can declare. Markdown's own elements, groups, page breaks, anchors and embeds use them too. */
export const extensions = {
  nodes: extensionNodes,
  marks: { extension: extensionMark },
  commands: {
    insertElement: withArguments(insertElement),
    updateElement: (element: Json<ExtensionElement>, openingTag: string, text: string) =>
      command(updateElement(fromJson(element), openingTag, text)),
    removeElement: (element: Json<ExtensionElement>) => command(removeElement(fromJson(element))),
  },
  calls: (view) => ({ elements: (name: string) => toJson(allElements(view.state.doc, name).map(describeElement)) }),
  plugins: ({ host }) => ({ pointer: [elementClicks(host)] }),
  selectionState({ state: { selection }, activeMarks }) {
    const elements = selectedElements(selection).map(describeElement);
    // <kbd> has a mark of its own, but Java knows it as a built-in element.
    if (activeMarks.has(marks.kbd))
      elements.push({ name: `${PREFIX}kbd`, attributes: {}, text: "", from: selection.from, to: selection.to });
    return { elements };
  },
} satisfies Feature;
