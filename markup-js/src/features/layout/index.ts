import { hasNoSpacing, layoutOf, NO_SPACING, PAGE_BREAK, parseLayout, writeLayout } from "../../document/layout";
import { PARAGRAPHS } from "../../document/attributes";
import { nodes } from "../../document/schema";
import { drawnLayout } from "../../drawing/layout";
import { command, withArguments } from "../../editing/edit";
import { insertLeafBlock } from "../../editing/insert";
import { wholeStep } from "../../editing/undo-steps";
import { fromJson, type Json, toJson } from "../../host/json";
import { onDeletingKeys } from "../deletion/guards";
import type { Feature } from "../feature";
import { layoutsAt, type Layouts, listAround, setLayouts, setListStyle } from "./commands";
import { pageLook, tableGuides } from "./display";
import { deleteInFigure, enterInFigure, figureRepair } from "./figures";
import { pictureAt, type PictureChange, updatePicture } from "./pictures";
import { spacerRepair } from "./spacers";

/** The starts of the names in Java's `LayoutProperty`. */
const PROPERTY =
  /^(background-color|border|box-|clear|color|display|float|font-|height|letter-|line-|list-|margin|m(ax|in)-|padding|table-|text-(?!align)|vertical-|width)/;

function parse(element: HTMLElement): string | null {
  const isLine = element.localName === "div" && !element.className;
  // A cell's colour is an attribute of its own, which it has without layout too.
  const isOwn = (name: string): boolean =>
    PROPERTY.test(name) && !(name === "background-color" && element.matches("td, th"));
  const stated = Object.entries(parseLayout(element.getAttribute("style"))).filter(([name]) => isOwn(name));
  return writeLayout({ ...Object.fromEntries(stated), ...(isLine && NO_SPACING) });
}

/** Spacing, widths, floats, borders and the page's own look. Java checks every value. */
export const layout = {
  attributes: {
    layout: {
      nodes: [
        ...PARAGRAPHS,
        "bullet_list",
        "ordered_list",
        "table",
        "table_row",
        "table_cell",
        "table_header",
        "image",
        "container",
      ],
      isFormatting: true,
      cleared: (block) => (hasNoSpacing(block) ? writeLayout(NO_SPACING) : null),
      parse,
      save: (style: string) => ({ style }),
      draw: drawnLayout,
    },
  },
  commands: {
    setLayouts: (changes: Json<Layouts>) => command(setLayouts(fromJson(changes))),
    setListStyle: withArguments(setListStyle),
    updatePicture: (change: Json<PictureChange>) => command(updatePicture(fromJson(change))),
    insertPageBreak: () => command(insertLeafBlock(nodes.block_atom.create(PAGE_BREAK))),
  },
  calls: (view) => ({
    layouts: () => toJson(layoutsAt(view.state)),
    picture: () => toJson(pictureAt(view.state.selection)),
  }),
  keys: ({ host }) => ({ high: { Enter: wholeStep(enterInFigure), ...onDeletingKeys(host.settings, deleteInFigure) } }),
  plugins: ({ host, drawn }) => ({
    repairs: [spacerRepair(), figureRepair()],
    display: [pageLook(), tableGuides(host, drawn)],
  }),
  selectionState: ({ $first }) => ({
    lineSpacing: layoutOf($first.parent)["line-height"] ?? null,
    listStyle: layoutOf(listAround($first)?.node)["list-style-type"] ?? null,
  }),
} satisfies Feature;
