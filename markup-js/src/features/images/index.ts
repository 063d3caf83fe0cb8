import { Plugin } from "prosemirror-state";
import { withArguments } from "../../editing/edit";
import { toJson } from "../../host/json";
import type { Feature } from "../feature";
import { insertImage, selectedImage, selectedImageSize, updateImage, updateSizedImage } from "./commands";
import { widenImage } from "./resizing";
import { resolveSource } from "./sources";
import { type ImageAttrs, imageSpec } from "./specs";

/** WebKit would put a caret beside the picture that the first click has selected. */
function doubleClicks(): Plugin {
  return new Plugin({
    props: {
      handleDOMEvents: {
        mousedown({ state }, event) {
          const isOnImage = event.target instanceof HTMLImageElement && event.target.closest(".markup-image") !== null;
          if (event.detail > 1 && isOnImage && selectedImage(state.selection)) event.preventDefault();
        },
      },
    },
  });
}

/** The editor itself holds the image cache, and draws images with `ImageView`. */
export const images = {
  nodes: { image: imageSpec },
  commands: {
    insertImage: withArguments(insertImage),
    updateImage: withArguments(updateImage),
    updateSizedImage: withArguments(updateSizedImage),
    widenImage,
  },
  calls: (view, host) => ({
    resolveImage: (src: string) => resolveSource(src, host.settings),
    imageSize: () => toJson(selectedImageSize(view)),
  }),
  plugins: () => ({ pointer: [doubleClicks()] }),
  selectionState({ state }) {
    const image = selectedImage(state.selection)?.attrs as ImageAttrs | undefined;
    return { image: image ? { src: image.src, alt: image.alt } : null };
  },
} satisfies Feature;
