import { withArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { insertImage, selectedImage, updateImage } from "./commands";
import { resolveSource } from "./sources";
import { type ImageAttrs, imageSpec } from "./specs";

/** The editor itself holds the image cache, and draws images with `ImageView`. */
export const images = {
  nodes: { image: imageSpec },
  commands: { insertImage: withArguments(insertImage), updateImage: withArguments(updateImage) },
  calls: (_, host) => ({ resolveImage: (src: string) => resolveSource(src, host.settings) }),
  selectionState({ state }) {
    const image = selectedImage(state.selection)?.attrs as ImageAttrs | undefined;
    return { image: image ? { src: image.src, alt: image.alt } : null };
  },
} satisfies Feature;
