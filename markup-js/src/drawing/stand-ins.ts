// What is drawn for the elements that must not be on the page themselves. A video or frame would load, and an id could
// hide one of the page's own names.
import type { DOMOutputSpec } from "prosemirror-model";
import type { ElementAttrs } from "../document/elements";

/** An embedded file's address is megabytes long. */
const LONGEST_ADDRESS = 200;

function card({ tag, html: { src = "", title, width, height, style } }: ElementAttrs): DOMOutputSpec {
  const size = [width && `width: ${width}px`, width && height && `aspect-ratio: ${width} / ${height}`, style];
  const address = src.startsWith("data:") ? src.replace(/[;,].*/s, "") : src.slice(0, LONGEST_ADDRESS);
  return [
    "span",
    { class: "markup-embed", "data-kind": tag, style: size.filter(Boolean).join("; ") },
    ["b", title ?? ""],
    /^https?:/i.test(src) ? ["a", { href: src }, address] : ["span", address],
  ];
}

export function standIn(element: ElementAttrs): DOMOutputSpec {
  const { tag, html } = element;
  if (tag === "div") return [tag, html];
  return tag === "a" ? ["span", { class: "markup-anchor", title: `#${html.id}` }] : card(element);
}
