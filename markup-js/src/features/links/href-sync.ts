import { isHistoryTransaction } from "prosemirror-history";
import { type EditorState, Plugin, TextSelection, type Transaction } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import { marks } from "../../document/schema";
import { linkAround, type LinkAttrs } from "../../editing/link-range";

/** What a target may have before its text, and the shape that the text must have for that. */
const SHOWN_AS: [prefix: string, shape: RegExp][] = [
  ["", /^(https?:\/\/|mailto:)\S*$/i],
  ["mailto:", /^\S*@\S*$/],
  ["https://", /^www\.\S*$/i],
  ["http://", /^www\.\S*$/i],
];

function updateHref(root: Transaction, state: EditorState): Transaction | null {
  const { before, doc, steps } = root;
  const changed = steps.every((step) => step instanceof ReplaceStep) && root.changedRange();
  if (!changed || isHistoryTransaction(root) || doc !== state.doc) return null;
  const growth = doc.content.size - before.content.size;
  const [from, to] = [changed.from, changed.to - growth];
  if (!before.rangeHasMark(Math.max(0, from - 1), Math.min(to + 1, before.content.size), marks.link)) return null;
  if (!before.resolve(from).sameParent(before.resolve(to)) || !before.resolve(from).parent.isTextblock) return null;
  const old = linkAround(TextSelection.create(before, from, to), true);
  const end = old && old.to + growth;
  const now = old && end && end > old.from && linkAround(TextSelection.create(doc, old.from, end));
  if (!old || !now || !now.mark.eq(old.mark)) return null;
  const [oldText, text] = [before.textBetween(old.from, old.to), doc.textBetween(now.from, now.to)];
  const { href, title } = old.mark.attrs as LinkAttrs;
  const shown = SHOWN_AS.find(
    ([prefix, shape]) => href === prefix + oldText && shape.test(oldText) && shape.test(text),
  );
  if (!shown) return null;
  const link = marks.link.create({ ...old?.mark.attrs, href: shown[0] + text, title });
  const stored = state.storedMarks?.map((mark) => (mark.eq(old.mark) ? link : mark)) ?? null;
  return state.tr.addMark(now.from, now.to, link).setStoredMarks(stored);
}

/** When a link's text is its address, editing the text updates the target too. */
export function syncHrefWithText(): Plugin {
  return new Plugin({ appendTransaction: ([root], _, state) => (root ? updateHref(root, state) : null) });
}
