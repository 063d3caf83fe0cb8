import { Fragment, type Node, Slice } from "prosemirror-model";
import { TextSelection } from "prosemirror-state";
import { ReplaceStep } from "prosemirror-transform";
import { isCode, textOf } from "../../document/nodes";
import { marks, schema } from "../../document/schema";
import { addressesIn } from "../../editing/addresses";
import { clearSelection } from "../../editing/delete-range";
import type { Edit } from "../../editing/edit";
import { marksAtSelection } from "../../editing/inherited-formats";
import { insertText } from "../../editing/insert-text";
import { linkAround } from "../../editing/link-range";

const MAX_ADDRESS_LENGTH = 2000;

/** Links the addresses in the word that ends at a position. */
export function linkWordBefore(pos: number): Edit {
  return (tr) => {
    const { parent, parentOffset } = tr.doc.resolve(pos);
    if (!parent.isTextblock || isCode(parent)) return false;
    const before = textOf(parent, Math.max(0, parentOffset - MAX_ADDRESS_LENGTH), parentOffset);
    const word = before.split(/\s/).at(-1) ?? "";
    const steps = tr.steps.length;
    for (const { index, text, href } of addressesIn(word)) {
      const from = pos - word.length + index;
      const to = from + text.length;
      // A linked address that was extended or corrected at its end is linked again. Other links are left as the user
      // made them.
      const old = linkAround(TextSelection.create(tr.doc, from, from + 1));
      const hasGrown =
        old?.from === from && old.to < to && (old.mark.attrs.href as string).startsWith(href.slice(0, old.to - to));
      if (tr.doc.rangeHasMark(from, to, marks.code) || (tr.doc.rangeHasMark(from, to, marks.link) && !hasGrown))
        continue;
      tr.addMark(from, to, marks.link.create({ href }));
    }
    return tr.steps.length > steps;
  };
}

function linkedParts({ text = "", marks: formats }: Node): Node[] {
  const parts: Node[] = [];
  let end = 0;
  for (const { index, text: address, href } of addressesIn(text)) {
    if (index > end) parts.push(schema.text(text.slice(end, index), formats));
    parts.push(schema.text(address, marks.link.create({ href }).addToSet(formats)));
    end = index + address.length;
  }
  return end < text.length ? [...parts, schema.text(text.slice(end), formats)] : parts;
}

export function withAddressesLinked(content: Fragment): Fragment {
  return Fragment.fromArray(
    content.content.flatMap((node) => {
      if (!node.isText) return isCode(node) ? node : node.copy(withAddressesLinked(node.content));
      return marks.link.isInSet(node.marks) || marks.code.isInSet(node.marks) ? node : linkedParts(node);
    }),
  );
}

/** Inserts plain text with its addresses linked, in one step however many there are. */
export function linkPastedText(text: string): Edit {
  return (tr) => {
    if (!addressesIn(text).length) return insertText(text)(tr);
    const formats = marksAtSelection(tr);
    clearSelection(tr);
    const { from } = tr.selection;
    insertText(text)(tr.ensureMarks(formats));
    const { to, $to } = tr.selection;
    if (isCode($to.parent)) return true;
    const { content, openStart, openEnd } = tr.doc.slice(from, to);
    tr.step(new ReplaceStep(from, to, new Slice(withAddressesLinked(content), openStart, openEnd)));
    tr.setSelection(TextSelection.create(tr.doc, to));
    return true;
  };
}
