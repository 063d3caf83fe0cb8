import type { Mark } from "prosemirror-model";
import { marks } from "../../document/schema";
import { drawnLayout } from "../../drawing/layout";
import { command, withArguments, withoutArguments } from "../../editing/edit";
import { linkAround, type LinkAttrs } from "../../editing/link-range";
import { toJson } from "../../host/json";
import type { Feature } from "../feature";
import { activateLink, linkActivation } from "./activation";
import { anchorsIn, selectedAnchor, setAnchor } from "./anchors";
import { insertLink, removeLink } from "./commands";
import { syncHrefWithText } from "./href-sync";

/** Links: their commands, automatic linking, following one, and the anchors that one can go to. */
export const links = {
  marks: {
    link: {
      // Only the drawn copy of a link has a look: see drawing/link-colors.ts.
      attrs: { href: {}, title: { default: null }, layout: { default: null }, look: { default: null } },
      inclusive: false,
      parseDOM: [
        {
          tag: "a[href]",
          getAttrs: (a) => ({
            href: a.getAttribute("href"),
            title: a.getAttribute("title"),
            layout: a.getAttribute("style"),
          }),
        },
      ],
      toDOM: ({ attrs: { look, layout, ...saved } }) => [
        "a",
        { ...saved, ...(layout ? drawnLayout(layout as string) : (look as object | null)) },
        0,
      ],
      toSaved: ({ attrs: { href, title, layout } }: Mark) => [
        "a",
        { href: href as string, title: title as unknown, style: layout as unknown },
        0,
      ],
    },
  },
  commands: {
    insertLink: (href: string, text: string | null = null) => command(insertLink(href, text)),
    removeLink: withoutArguments(removeLink),
    setAnchor: withArguments(setAnchor),
  },
  calls: (view, host) => ({
    activateLink: (href: string) => activateLink(view, href, host),
    anchors: () => toJson([...anchorsIn(view.state.doc).keys()]),
    selectedAnchor: () => selectedAnchor(view.state.selection)?.id ?? null,
  }),
  plugins: ({ host }) => ({ inputRules: [syncHrefWithText()], pointer: [linkActivation(host)] }),
  selectionState: ({ state: { selection, doc } }) => ({
    link: (linkAround(selection)?.mark.attrs as LinkAttrs | undefined)?.href ?? null,
    canRemoveLink: selection.empty
      ? !!linkAround(selection, true)
      : doc.rangeHasMark(selection.from, selection.to, marks.link),
  }),
} satisfies Feature;
