// The nodes and the mark for all of a host's extensions, and for regions. Each holds its HTML tag and attributes as Java's
// cleaner has checked and written them, so the engine needs none of the declarations.
import type { DOMOutputSpec, Mark, MarkSpec, Node, NodeSpec } from "prosemirror-model";

export const MARKER = "data-markupfx";
export const ATOM_MARKER = "data-markupfx-atom";

export interface ElementAttrs {
  tag: string;
  html: Record<string, string>;
  /** An atom's. */
  text?: string;
}

export function elementAttrsOf(element: Element): ElementAttrs {
  return {
    tag: element.localName,
    html: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
  };
}

/** The extension's name; undefined for a node or mark of the format's own. */
export function extensionName({ attrs }: Node | Mark): string | undefined {
  const { html } = attrs as Partial<ElementAttrs>;
  return html?.[MARKER] ?? html?.[ATOM_MARKER];
}

const attrs = { tag: {}, html: {} };

function drawContainer(part: Node | Mark): DOMOutputSpec {
  const { tag, html } = part.attrs as ElementAttrs;
  return [tag, html, 0];
}

/** Closed details would hide the text that is being edited. */
function drawOpen(container: Node): DOMOutputSpec {
  const { tag, html } = container.attrs as ElementAttrs;
  return [tag === "details" ? "div" : tag, html, 0];
}

const atom = {
  attrs: { ...attrs, text: { default: "" } },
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
    attrs,
    toDOM: drawOpen,
    toSaved: drawContainer,
  },
  region: { content: "block+", isolating: true, selectable: false, attrs, toDOM: drawContainer },
} satisfies Record<string, NodeSpec>;

/** Marks of several extensions can lie on one text. */
export const extensionMark: MarkSpec = { attrs, excludes: "", inclusive: false, toDOM: drawContainer };
