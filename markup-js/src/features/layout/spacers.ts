import { Plugin } from "prosemirror-state";
import { changedLayout, layoutOf, pixelsOf, without } from "../../document/layout";
import { eachTextblock } from "../../document/positions";
import { changedBy } from "../../document/transactions";

/** As in Java's `LayoutContext`. A line height without a unit is a ratio. */
function isTiny(value: string | undefined): boolean {
  return /^[\d.]+$/.test(value ?? "") ? Number(value) < 0.5 : /^[\d.]+p[xt]$/.test(value ?? "") && pixelsOf(value) < 5;
}

/** Mails make gaps of lines that are too small to read. One that gets text becomes an ordinary line. */
export function spacerRepair(): Plugin {
  return new Plugin({
    appendTransaction(transactions, _, state) {
      const changed = changedBy(transactions);
      if (!changed) return null;
      const { tr } = state;
      eachTextblock(state.doc, changed.from, changed.to, (block, pos) => {
        const tiny = block.attrs.layout
          ? ["font-size", "line-height"].filter((name) => isTiny(layoutOf(block)[name]))
          : [];
        if (tiny.length && block.textContent.trim())
          tr.setNodeAttribute(pos, "layout", changedLayout(block, without(...tiny)));
      });
      return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null;
    },
  });
}
