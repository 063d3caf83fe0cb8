import type { NodeSpec } from "prosemirror-model";
import { wholeNumber } from "../../document/attributes";

export interface ImageAttrs {
  src: string;
  alt: string | null;
  title: string | null;
  width: number | null;
  height: number | null;
}

export const imageSpec: NodeSpec = {
  group: "inline",
  inline: true,
  attrs: {
    src: {},
    alt: { default: null },
    title: { default: null },
    width: { default: null },
    height: { default: null },
  },
  parseDOM: [
    {
      tag: "img[src]",
      getAttrs: (image) => ({
        src: image.getAttribute("src"),
        alt: image.getAttribute("alt"),
        title: image.getAttribute("title"),
        width: wholeNumber(image.getAttribute("width")),
        height: wholeNumber(image.getAttribute("height")),
      }),
    },
  ],
  toDOM(node) {
    const { src, alt, title, width, height } = node.attrs as ImageAttrs;
    return ["img", { src, alt, title, width, height }];
  },
};
