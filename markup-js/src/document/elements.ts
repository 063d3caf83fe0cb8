// An extension's element, a Markdown element and a region each hold their HTML tag and attributes as Java's cleaner has
// checked and written them, so the engine needs none of their declarations.
import type { DOMOutputSpec, Mark, Node } from "prosemirror-model";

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

export const ELEMENT_ATTRS = { tag: {}, html: {} };

export function elementToDom(part: Node | Mark): DOMOutputSpec {
  const { tag, html } = part.attrs as ElementAttrs;
  return [tag, html, 0];
}

/** The extension's name, if this is a part of one of its atoms on the page. */
export function atomNameAt(target: EventTarget | null): string {
  return (target instanceof Element && target.closest(`[${ATOM_MARKER}]`)?.getAttribute(ATOM_MARKER)) || "";
}
