import type { Command } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { command } from "../../editing/edit";
import { resizeImage, selectedImage } from "./commands";

const MIN_WIDTH = 16;

/** The nearest width that the user may give an image. */
export function allowedWidth(view: EditorView, wanted: number): number {
  return Math.round(Math.max(MIN_WIDTH, Math.min(wanted, view.dom.clientWidth)));
}

/** Changes the selected image's width as a drag of its corner would. */
export function widenImage(pixels: number): Command {
  return (state, dispatch, view) => {
    const drawn = selectedImage(state.selection) && view?.nodeDOM(state.selection.from);
    const start = drawn instanceof Element ? drawn.querySelector("img")?.getBoundingClientRect() : undefined;
    if (!view || !start?.width || !start.height) return false;
    const width = allowedWidth(view, start.width + pixels);
    const scale = width / start.width;
    if (Math.sign(width - start.width) !== Math.sign(pixels)) return false;
    return command(resizeImage(width, Math.max(1, Math.round(start.height * scale)), scale))(state, dispatch);
  };
}
