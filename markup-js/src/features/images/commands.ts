import type { Node } from "prosemirror-model";
import { NodeSelection, type Selection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { figureAround } from "../../document/figures";
import { changedLayout, layoutOf, percentOf, without, writeLength } from "../../document/layout";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertInline } from "../../editing/insert";
import { normalizeText } from "../../editing/insert-text";
import type { ImageAttrs } from "./specs";

export function selectedImage({ $from, from, to }: Selection): Node | null {
  return to === from + 1 && $from.nodeAfter?.type === nodes.image ? $from.nodeAfter : null;
}

export function insertImage(src: string, alt: string | null): Edit {
  return (tr) => insertInline(tr, nodes.image.create({ src: normalizeText(src), alt: alt && normalizeText(alt) }));
}

/** A new width in pixels takes the place of one in percent, and is given to a figure around the image too. */
function changeImage(change: (old: ImageAttrs) => Partial<ImageAttrs>): Edit {
  return (tr) => {
    const image = selectedImage(tr.selection);
    if (!image) return false;
    const { from } = tr.selection;
    const attrs = change(image.attrs as ImageAttrs);
    const layout: unknown = "width" in attrs ? changedLayout(image, without("width")) : image.attrs.layout;
    const changed = nodes.image.create({ ...image.attrs, ...attrs, layout }, null, image.marks);
    if (changed.eq(image)) return false;
    tr.replaceWith(from, from + 1, changed).setSelection(NodeSelection.create(tr.doc, from));
    const figure = "width" in attrs ? figureAround(tr.selection) : null;
    if (figure && layoutOf(figure.node).width)
      tr.setNodeAttribute(
        figure.pos,
        "layout",
        changedLayout(figure.node, { width: writeLength(attrs.width ?? 0, "px") }),
      );
    return true;
  };
}

/** Another picture keeps the width, and takes the height from its own shape. */
export function updateImage(src: string, alt: string | null): Edit {
  return changeImage((old) => ({
    src: normalizeText(src),
    alt: alt && normalizeText(alt),
    height: src === old.src ? old.height : null,
  }));
}

/** Both changes as one undo step. A side that is null follows from the picture. */
export function updateSizedImage(src: string, alt: string | null, width: number | null, height: number | null): Edit {
  return changeImage(() => ({ src: normalizeText(src), alt: alt && normalizeText(alt), width, height }));
}

/** The size that the selected image has where there is room for it. A side is 0 if it is not known yet. */
export function selectedImageSize(view: EditorView): { width: number; height: number } | null {
  const { selection } = view.state;
  const attrs = selectedImage(selection)?.attrs as ImageAttrs | undefined;
  if (!attrs) return null;
  const drawn = (view.nodeDOM(selection.from) as Element | null)?.querySelector("img");
  const [ownWidth, ownHeight] = [drawn?.naturalWidth ?? 0, drawn?.naturalHeight ?? 0];
  const { width, height } = attrs;
  const scale = !ownWidth || !ownHeight ? 0 : width ? width / ownWidth : height ? height / ownHeight : 1;
  return { width: width ?? Math.round(ownWidth * scale), height: height ?? Math.round(ownHeight * scale) };
}

/** `scale` is the new width over the old. A width in percent stays one. */
export function resizeImage(width: number, height: number, scale: number): Edit {
  return (tr) => {
    const [image, { from }] = [selectedImage(tr.selection), tr.selection];
    const box = figureAround(tr.selection) ?? (image && { node: image, pos: from });
    const percent = box ? percentOf(layoutOf(box.node).width) : 0;
    if (!box || !percent) return changeImage(() => ({ width, height }))(tr);
    const share = writeLength(Math.max(1, Math.min(100, Math.round(percent * scale))), "%");
    tr.setNodeAttribute(box.pos, "layout", changedLayout(box.node, { width: share }));
    tr.setSelection(NodeSelection.create(tr.doc, from));
    return true;
  };
}
