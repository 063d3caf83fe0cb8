import type { Edit } from "../document/edit";
import { isCode, marks } from "../document/schema";

const ADDRESS = /^(?:https?:\/\/[^\s<>/]|www\.[^\s<>.]+\.|mailto:[^\s<>@]+@)[^\s<>]*$/i;
const LONGEST_ADDRESS = 2000;

/** The link target for text that is one web or mail address and nothing else. */
export function addressIn(text: string): string | null {
  if (!ADDRESS.test(text)) return null;
  return /^www\./i.test(text) ? `https://${text}` : text;
}

/** Punctuation after an address belongs to the sentence, except a bracket that the address opened. */
function withoutPunctuation(word: string): string {
  const unbalanced = word.endsWith(")") && word.split(")").length > word.split("(").length;
  return unbalanced || /[.,;:!?'"’”\]]$/.test(word) ? withoutPunctuation(word.slice(0, -1)) : word;
}

/** Links the address that ends at the caret. */
export const linkTypedAddress: Edit = (tr) => {
  const { $from, empty } = tr.selection;
  if (!empty || !$from.parent.isTextblock || isCode($from.parent)) return false;
  const before = $from.parent.textBetween(
    Math.max(0, $from.parentOffset - LONGEST_ADDRESS),
    $from.parentOffset,
    null,
    " ",
  );
  const word = (before.split(/\s/).at(-1) ?? "").replace(/^[(["'‘“]+/, "");
  const address = withoutPunctuation(word);
  const href = addressIn(address);
  const from = $from.pos - word.length;
  const to = from + address.length;
  if (!href || [marks.link, marks.code].some((type) => tr.doc.rangeHasMark(from, to, type))) return false;
  tr.addMark(from, to, marks.link.create({ href }));
  return true;
};
