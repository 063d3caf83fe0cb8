import { marks } from "../../document/schema";
import { command, withoutArguments } from "../../editing/edit";
import { linkAround, type LinkAttrs } from "../../editing/link-range";
import type { Feature } from "../feature";
import { activateLink, linkActivation } from "./activation";
import { insertLink, removeLink } from "./commands";
import { syncHrefWithText } from "./href-sync";

/** Links: their commands, automatic linking, and following one. */
export const links = {
  marks: {
    link: {
      // Only the drawn copy of a link has a look: see drawing/link-colors.ts.
      attrs: { href: {}, title: { default: null }, look: { default: null } },
      inclusive: false,
      parseDOM: [
        { tag: "a[href]", getAttrs: (a) => ({ href: a.getAttribute("href"), title: a.getAttribute("title") }) },
      ],
      toDOM: ({ attrs: { look, ...saved } }) => ["a", { ...saved, ...(look as object | null) }, 0],
    },
  },
  commands: {
    insertLink: (href: string, text: string | null = null) => command(insertLink(href, text)),
    removeLink: withoutArguments(removeLink),
  },
  calls: (view, host) => ({ activateLink: (href: string) => activateLink(view, href, host) }),
  plugins: ({ host }) => ({ inputRules: [syncHrefWithText()], pointer: [linkActivation(host)] }),
  selectionState: ({ state: { selection, doc } }) => ({
    link: (linkAround(selection)?.mark.attrs as LinkAttrs | undefined)?.href ?? null,
    canRemoveLink: selection.empty
      ? !!linkAround(selection, true)
      : doc.rangeHasMark(selection.from, selection.to, marks.link),
  }),
} satisfies Feature;
