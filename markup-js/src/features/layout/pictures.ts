import type { Node } from "prosemirror-model";
import { NodeSelection, type Selection, type Transaction } from "prosemirror-state";
import { type Figure, figureAround } from "../../document/figures";
import {
  captionOf,
  changedLayout,
  type Layout,
  layoutOf,
  NO_SPACING,
  percentOf,
  withLayout,
  without,
  writeLayout,
  writeLength,
} from "../../document/layout";
import { isCode } from "../../document/nodes";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertBlock } from "../../editing/insert";
import { selectedImage, updateImage, updateSizedImage } from "../images/commands";
import { retyped } from "./caption-text";

type Place = "INLINE" | "LEFT" | "CENTER" | "RIGHT";

/** As in Java's `Picture`. `percent` is 0 for a width in pixels, and `caption` is empty for none. */
export interface Picture {
  place: Place;
  percent: number;
  caption: string;
}

/** As in Java's `PictureChange`. `size` is null to leave the pixels, and `shownWidth` is 0 if it is not known. */
export interface PictureChange {
  src: string;
  alt: string | null;
  size: { width: number; height: number } | null;
  shownWidth: number;
  picture: Picture;
}

const NO_PLACE = without("display", "float", "margin-bottom", "margin-left", "margin-right", "margin-top");
const PLACES: Record<Place, Layout> = {
  INLINE: NO_PLACE,
  LEFT: { ...NO_PLACE, float: "left", "margin-bottom": "0.5em", "margin-right": "1em" },
  RIGHT: { ...NO_PLACE, float: "right", "margin-bottom": "0.5em", "margin-left": "1em" },
  CENTER: { ...NO_PLACE, display: "block", "margin-left": "auto", "margin-right": "auto" },
};

/** A browser indents a figure that states no margins. */
function placeOfFigure(place: Place): Layout {
  const stated = Object.entries(PLACES[place]).filter(([name, value]) => value && name !== "display");
  return {
    float: "",
    "margin-bottom": "0.7em",
    "margin-left": "0",
    "margin-right": "0",
    "margin-top": "0",
    ...Object.fromEntries(stated),
  };
}

function placeOf(layout: Layout): Place {
  if (layout.float) return layout.float === "left" ? "LEFT" : "RIGHT";
  return layout["margin-left"] === "auto" && layout["margin-right"] === "auto" ? "CENTER" : "INLINE";
}

/** The figure around a picture has its place and its share of the line. */
export function pictureAt(selection: Selection): Picture | null {
  const image = selectedImage(selection);
  if (!image) return null;
  const figure = figureAround(selection)?.node;
  const layout = layoutOf(figure ?? image);
  return {
    place: placeOf(layout),
    percent: percentOf(layout.width),
    caption: (figure && captionOf(figure)?.textContent) ?? "",
  };
}

function select(tr: Transaction, pos: number): void {
  tr.setSelection(NodeSelection.create(tr.doc, pos));
}

/** A floating picture goes before its paragraph, whose text then flows around it as before. */
function putInFigure(tr: Transaction, image: Node, { place, percent }: Picture, shownWidth: number): void {
  const { $from } = tr.selection;
  const isCentred = place === "INLINE" && $from.parent.attrs.align === "center";
  const width = percent ? `${percent}%` : writeLength(shownWidth, "px");
  const line = nodes.paragraph.create(
    { layout: writeLayout(NO_SPACING) },
    withLayout(image, { ...NO_PLACE, width: percent ? "100%" : "" }),
  );
  const layout = writeLayout({ ...placeOfFigure(isCentred ? "CENTER" : place), "max-width": "100%", width });
  const figure = nodes.container.create({ tag: "figure", html: {}, layout }, line);
  if ((place !== "LEFT" && place !== "RIGHT") || $from.parent.childCount === 1)
    return select(tr, insertBlock(tr, figure) + 2);
  tr.delete($from.pos, $from.pos + 1).insert($from.before(), figure);
  select(tr, $from.before() + 2);
}

/** A floating picture joins the paragraph below, and so leaves no empty line. */
function takeOutOfFigure(tr: Transaction, image: Node, { node, pos }: Figure, { place, percent }: Picture): void {
  const alone = withLayout(image, { ...PLACES[place], width: writeLength(percent, "%") });
  const next = tr.doc.nodeAt(pos + node.nodeSize);
  if (layoutOf(alone).float && next?.isTextblock && !isCode(next))
    tr.delete(pos, pos + node.nodeSize).insert(pos + 1, alone);
  else tr.replaceWith(pos, pos + node.nodeSize, nodes.paragraph.create(null, alone));
  select(tr, pos + 1);
}

function setCaption(tr: Transaction, wanted: Picture, shownWidth: number): void {
  const [image, figure] = [selectedImage(tr.selection) as Node, figureAround(tr.selection)];
  if (!figure) {
    putInFigure(tr, image, wanted, shownWidth);
    return setCaption(tr, wanted, shownWidth);
  }
  if (!wanted.caption && figure.node.childCount === 2) return takeOutOfFigure(tr, image, figure, wanted);
  const [old, end] = [captionOf(figure.node), figure.pos + figure.node.nodeSize - 1];
  const caption = wanted.caption
    ? nodes.paragraph.create(old?.attrs, retyped(old?.children ?? [], wanted.caption))
    : [];
  tr.replaceWith(end - (old?.nodeSize ?? 0), end, caption);
}

function setPlaceAndShare(tr: Transaction, old: Picture, { place, percent }: Picture, shownWidth: number): void {
  const [{ from }, figure] = [tr.selection, figureAround(tr.selection)];
  const share = percent === old.percent ? null : { width: writeLength(percent, "%") };
  const ofImage = figure
    ? share && { width: percent ? "100%" : "" }
    : { ...(place !== old.place && PLACES[place]), ...share };
  const image = selectedImage(tr.selection) as Node;
  // A browser would stretch it to a height that was meant for another width.
  const attrs = { ...image.attrs, layout: changedLayout(image, ofImage ?? {}), ...(percent && { height: null }) };
  if (!image.hasMarkup(image.type, attrs, image.marks)) select(tr.setNodeMarkup(from, null, attrs), from);
  if (!figure || (place === old.place && !share)) return;
  const needsWidth = !percent && (share !== null || !layoutOf(figure.node).width);
  const change = {
    ...(place !== old.place && placeOfFigure(place)),
    ...share,
    ...(needsWidth && { width: writeLength(shownWidth, "px") }),
  };
  tr.setNodeAttribute(figure.pos, "layout", changedLayout(figure.node, change));
}

/** All that the picture's form changes, as one undo step. */
export function updatePicture({ src, alt, size, shownWidth, picture }: PictureChange): Edit {
  return (tr) => {
    if (!selectedImage(tr.selection)) return false;
    (size ? updateSizedImage(src, alt, size.width || null, size.height || null) : updateImage(src, alt))(tr);
    const old = pictureAt(tr.selection) as Picture;
    setPlaceAndShare(tr, old, picture, shownWidth);
    if (picture.caption !== old.caption) setCaption(tr, picture, shownWidth);
    return tr.docChanged;
  };
}

/** Leaves the figure's picture as it is placed, and selected. */
export function removeCaption(tr: Transaction, { pos }: Figure): void {
  select(tr, pos + 2);
  const picture = pictureAt(tr.selection);
  if (picture) setCaption(tr, { ...picture, caption: "" }, 0);
}
