import type { DOMOutputSpec, Mark, MarkSpec, Node, NodeSpec } from "prosemirror-model";
import { withDarkForm } from "./dark";

export function styleValue(element: HTMLElement, property: string): string | null {
  const style = element.getAttribute("style");
  return style?.startsWith(`${property}: `) ? style.slice(property.length + 2) : null;
}

/** The variable is for drawing/fonts.ts. */
function drawnStyle(property: string, value: string): string {
  return property === "font-family" ? `font-family: ${value}; --text-font: ${value}` : withDarkForm(property, value);
}

/** `toSaved` is what the serializer writes, where that is not what is drawn. */
export function styleMark(property: string): MarkSpec {
  return {
    attrs: { value: {} },
    parseDOM: [{ tag: `span[style^="${property}:"]`, getAttrs: (span) => ({ value: styleValue(span, property) }) }],
    toDOM: ({ attrs }) => ["span", { style: drawnStyle(property, attrs.value as string) }, 0],
    toSaved: ({ attrs }: Mark) => ["span", { style: `${property}: ${attrs.value as string}` }, 0],
  };
}

/** Adds the background to how the library draws a cell. */
export function coloredCell(spec: NodeSpec): NodeSpec {
  const write =
    (declare: (color: string) => string) =>
    (cell: Node): DOMOutputSpec => {
      const [tag, attributes] = spec.toDOM?.(cell) as [string, object, 0];
      const color = cell.attrs.background as string | null;
      return [tag, { ...attributes, style: color && declare(color) }, 0];
    };
  return {
    ...spec,
    toDOM: write((color) => withDarkForm("background-color", color)),
    toSaved: write((color) => `background-color: ${color}`),
  };
}
