import type { DOMOutputSpec, MarkSpec, Node, NodeSpec } from "prosemirror-model";
import { ELEMENT_ATTRS, type ElementAttrs, elementAttrsOf, elementToDom, extensionName } from "../../document/elements";
import { GROUP_CLASS, PAGE_BREAK } from "../../document/layout";
import { standIn } from "../../drawing/stand-ins";

/** Closed details would hide the text that is being edited. */
function drawOpen(container: Node): DOMOutputSpec {
  const { tag, html } = container.attrs as ElementAttrs;
  return [tag === "details" ? "div" : tag, html, 0];
}

function atomToDom(node: Node): DOMOutputSpec {
  const { tag, html, text } = node.attrs as ElementAttrs;
  return tag === "hr" ? [tag, html] : [tag, html, text];
}

/** The style is an attribute of its own, which every node with a layout has. */
function groupAttrs({ localName, className }: HTMLElement): ElementAttrs {
  return { tag: localName, html: className ? { class: className } : {} };
}

const atom = {
  attrs: { ...ELEMENT_ATTRS, text: { default: "" } },
  leafText: (node) => node.attrs.text as string,
  toDOM: (node) => (extensionName(node) ? atomToDom(node) : standIn(node.attrs as ElementAttrs)),
  toSaved: atomToDom,
} satisfies NodeSpec;

export const extensionNodes = {
  inline_atom: {
    ...atom,
    group: "inline",
    inline: true,
    parseDOM: [{ tag: "video, audio, iframe, a[id]", getAttrs: elementAttrsOf }],
  },
  block_atom: {
    ...atom,
    group: "block",
    parseDOM: [{ tag: `div.${PAGE_BREAK.html.class}`, getAttrs: elementAttrsOf }],
  },
  container: {
    group: "block",
    content: "block+",
    defining: true,
    createGapCursor: true,
    // `isCounted` is for a footnote that the writer has added, and is not saved: see footnotes/survey.ts.
    attrs: { ...ELEMENT_ATTRS, isCounted: { default: null } },
    parseDOM: [{ tag: `figure, div.${GROUP_CLASS}`, getAttrs: groupAttrs }],
    toDOM: drawOpen,
    toSaved: elementToDom,
  },
} satisfies Record<string, NodeSpec>;

/** Marks of several extensions can lie on one text. */
export const extensionMark: MarkSpec = { attrs: ELEMENT_ATTRS, excludes: "", inclusive: false, toDOM: elementToDom };
