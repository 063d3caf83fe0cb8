// The picture's form has the caption as plain text. An edit there must keep its formats, links and footnotes.
import { Fragment, type Node } from "prosemirror-model";
import { sharedEnds } from "../../document/text-difference";
import { textNodes } from "../../editing/insert-text";

/** As the form shows it. */
function labelOf(inlines: readonly Node[]): string {
  return inlines.map((each) => each.textContent.replace("\n", " ")).join("");
}

/** -1 if the text does not have it. */
function nearestIndex(text: string, part: string, around: number): number {
  const [before, after] = [text.lastIndexOf(part, around), text.indexOf(part, around)];
  return after < 0 || (before >= 0 && around - before <= after - around) ? before : after;
}

function withEditedMiddle(texts: readonly Node[], text: string): Node[] {
  const old = Fragment.from(texts);
  const ends = sharedEnds(labelOf(texts), text);
  // An edit between the halves of a character would leave both unreadable.
  const isWithin = (index: number): number => Number(/[\udc00-\udfff]/.test(text.charAt(index)));
  const [start, end] = [ends.start - isWithin(ends.start), ends.end - isWithin(text.length - ends.end)];
  const formats = (old.cut(0, start).lastChild ?? old.firstChild)?.marks ?? [];
  const middle = textNodes(text.slice(start, text.length - end), formats);
  return [...old.cut(0, start).content, ...middle, ...old.cut(old.size - end).content];
}

/** The inlines with another text. Each object or formatted part that is still in it stays, and the rest is fitted around. */
export function retyped(inlines: readonly Node[], text: string): Node[] {
  for (const [index, inline] of inlines.entries()) {
    if (inline.isText && !inline.marks.length) continue;
    const [before, label] = [inlines.slice(0, index), labelOf([inline])];
    const at = nearestIndex(text, label, labelOf(before).length);
    if (at < 0) continue;
    const rest = retyped(inlines.slice(index + 1), text.slice(at + label.length));
    return [...retyped(before, text.slice(0, at)), inline, ...rest];
  }
  return withEditedMiddle(
    inlines.filter(({ isText }) => isText),
    text,
  );
}
