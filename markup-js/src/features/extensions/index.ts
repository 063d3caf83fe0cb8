import { PREFIX } from "../../document/markdown-elements";
import { marks } from "../../document/schema";
import { command, withArguments } from "../../editing/edit";
import { fromJson, type Json, toJson } from "../../host/json";
import type { ExtensionElement } from "../../host/records";
import type { Feature } from "../feature";
import { elementClicks } from "./clicks";
import { insertElement, removeElement, setElement, updateElement } from "./commands";
import { allElements, describeElement, selectedElements } from "./find";
import { addMetadata, metadataOf, replaceMetadata } from "./metadata";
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
  nonEditingCommands: {
    setElement: (element: Json<ExtensionElement>, openingTag: string, text: string) =>
      setElement(fromJson(element), openingTag, text),
    addMetadata,
    replaceMetadata: (element: Json<ExtensionElement>, tag: string | null) => replaceMetadata(fromJson(element), tag),
  },
  calls: (view) => ({
    elements(name: string) {
      const { doc } = view.state;
      return toJson([
        ...metadataOf(doc).filter((each) => each.name === name),
        ...allElements(doc, name).map(describeElement),
      ]);
    },
  }),
  plugins: ({ host }) => ({ pointer: [elementClicks(host)] }),
  selectionState({ state: { selection }, activeMarks }) {
    const elements = selectedElements(selection).map(describeElement);
    // <kbd> has a mark of its own, but Java knows it as a built-in element.
    if (activeMarks.has(marks.kbd))
      elements.push({ name: `${PREFIX}kbd`, attributes: {}, text: "", from: selection.from, to: selection.to });
    return { elements };
  },
} satisfies Feature;
