import type { DOMOutputSpec, Fragment, Mark, Node } from "prosemirror-model";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00a0": "&nbsp;",
};

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? character);
}

/** The text before and after the content, for the array specs that the schema's `toDOM` functions give. */
function tags(spec: DOMOutputSpec | undefined): [open: string, close: string] {
  const [name, ...rest] = spec as readonly [string, ...unknown[]];
  let [attributes, inner, close] = ["", "", ""];
  for (const part of rest) {
    if (part === 0) {
      close = `</${name}>`;
    } else if (Array.isArray(part)) {
      [inner, close] = tags(part as [string]);
      close += `</${name}>`;
    } else {
      for (const [key, value] of Object.entries(part as Record<string, string | number | boolean | null>)) {
        if (value !== null) attributes += ` ${key}="${escape(String(value), /[&<>"\u00a0]/g)}"`;
      }
    }
  }
  return [`<${name}${attributes}>${inner}`, close];
}

function writeNode(node: Node): string {
  if (node.text) return escape(node.text, /[&<>\u00a0]/g);
  const [open, close] = tags(node.type.spec.toDOM?.(node));
  return open + toHtml(node.content) + close;
}

/** Writes HTML without a DOM, which is faster and cannot start an image request. */
export function toHtml(content: Fragment): string {
  let html = "";
  const open: { mark: Mark; close: string }[] = [];
  const closeDownTo = (count: number): void => {
    while (open.length > count) html += open.pop()?.close;
  };
  content.forEach((node) => {
    const firstChange = node.marks.findIndex((mark, index) => !open[index]?.mark.eq(mark));
    const kept = firstChange < 0 ? node.marks.length : firstChange;
    closeDownTo(kept);
    for (const mark of node.marks.slice(kept)) {
      const [start, close] = tags(mark.type.spec.toDOM?.(mark, true));
      html += start;
      open.push({ mark, close });
    }
    html += writeNode(node);
  });
  closeDownTo(0);
  return html;
}
