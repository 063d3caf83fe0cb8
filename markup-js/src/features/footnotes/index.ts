import { Plugin } from "prosemirror-state";
import { isFootnote, isReference } from "../../document/footnotes";
import { command, withoutArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { footnote, goToCounterpart } from "./commands";
import { footnoteRepair } from "./repair";
import { footnoteRule } from "./typed";

/** A double click on a reference, or on a note's label, leads to the other. */
function footnoteClicks(): Plugin {
  return new Plugin({
    props: {
      handleDoubleClickOn: (view, _, node, pos, { target }) =>
        (isReference(node) || (isFootnote(node) && target === view.nodeDOM(pos))) &&
        command(goToCounterpart(pos))(view.state, view.dispatch),
    },
  });
}

/** Footnotes and their references, which are kept in step as a word processor keeps them. */
export const footnotes = {
  commands: { footnote: withoutArguments(footnote) },
  blockRules: [footnoteRule],
  plugins: () => ({ pointer: [footnoteClicks()], repairs: [footnoteRepair()] }),
} satisfies Feature;
