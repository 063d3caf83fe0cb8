import type { DOMOutputSpec, MarkSpec, Node, NodeSpec } from "prosemirror-model";
import { ELEMENT_ATTRS, type ElementAttrs, elementToDom } from "../../document/elements";

/** Closed details would hide the text that is being edited. */
function drawOpen(container: Node): DOMOutputSpec {
  const { tag, html } = container.attrs as ElementAttrs;
  return [tag === "details" ? "div" : tag, html, 0];
}

const atom = {
  attrs: { ...ELEMENT_ATTRS, text: { default: "" } },
  leafText: (node) => node.attrs.text as string,
  toDOM(node) {
    const { tag, html, text } = node.attrs as ElementAttrs;
    return tag === "hr" ? [tag, html] : [tag, html, text];
  },
} satisfies NodeSpec;

export const extensionNodes = {
  inline_atom: { ...atom, group: "inline", inline: true },
  block_atom: { ...atom, group: "block" },
  container: {
    group: "block",
    content: "block+",
    defining: true,
    createGapCursor: true,
    // `isCounted` is for a footnote that the writer has added, and is not saved: see footnotes/survey.ts.
    attrs: { ...ELEMENT_ATTRS, isCounted: { default: null } },
    toDOM: drawOpen,
    toSaved: elementToDom,
  },
} satisfies Record<string, NodeSpec>;

/** Marks of several extensions can lie on one text. */
export const extensionMark: MarkSpec = { attrs: ELEMENT_ATTRS, excludes: "", inclusive: false, toDOM: elementToDom };
