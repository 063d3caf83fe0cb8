import type { Node } from "prosemirror-model";
import { NodeSelection, type Selection } from "prosemirror-state";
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

function changeImage(change: (old: ImageAttrs) => Partial<ImageAttrs>): Edit {
  return (tr) => {
    const image = selectedImage(tr.selection);
    if (!image) return false;
    const { from } = tr.selection;
    const changed = nodes.image.create({ ...image.attrs, ...change(image.attrs as ImageAttrs) }, null, image.marks);
    if (changed.eq(image)) return false;
    tr.replaceWith(from, from + 1, changed).setSelection(NodeSelection.create(tr.doc, from));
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

export function resizeImage(width: number, height: number): Edit {
  return changeImage(() => ({ width, height }));
}
