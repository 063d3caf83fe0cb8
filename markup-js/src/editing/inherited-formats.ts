// Which formats new text gets where there is no text beside it.
import { Mark, type Node, type ResolvedPos } from "prosemirror-model";
import { Selection, type Transaction } from "prosemirror-state";
import { isFootnote } from "../document/footnotes";
import { isCode, isInlineObject } from "../document/nodes";
import { depthOf, outsideBlock } from "../document/positions";
import { isRegion } from "../document/regions";
import { marks, nodes } from "../document/schema";
import { buttonIn } from "./link-range";
import { fontAndColorOf, fontOf, isEmptyLine, type RememberedFormats, rememberedIn } from "./remembered-formats";

const MAX_LINES_BACK = 50;

function lastTextOf(inlines: readonly Node[]): Node | undefined {
  return inlines.findLast(({ isText }) => isText);
}

/** The font of the paragraph above. A heading between them can give the family, but its size is its own. */
function fontAbove($line: ResolvedPos, remembered: RememberedFormats): readonly Mark[] {
  const partOf = ($pos: ResolvedPos): number => $pos.start(depthOf($pos, (node) => isFootnote(node) || isRegion(node)));
  let family: Mark | undefined;
  let $above: ResolvedPos | undefined = $line;
  for (let count = 0; count < MAX_LINES_BACK; count++) {
    $above = Selection.findFrom(outsideBlock($above, -1), -1, true)?.$head;
    if (!$above || partOf($above) !== partOf($line)) break;
    const { parent, pos } = $above;
    const formats = isEmptyLine(parent) ? remembered.get(pos) : lastTextOf(parent.children)?.marks;
    if (!formats || isCode(parent)) continue;
    family ??= marks.font_family.isInSet(formats);
    if (parent.type === nodes.heading) continue;
    return family && !marks.font_family.isInSet(formats) ? family.addToSet(fontOf(formats)) : fontOf(formats);
  }
  return family ? [family] : Mark.none;
}

/** The formats for text at a position, unless the writer has just chosen others. */
export function formatsAt($pos: ResolvedPos, remembered: RememberedFormats): readonly Mark[] {
  const { parent, nodeBefore } = $pos;
  if (isCode(parent)) return Mark.none;
  if (!isEmptyLine(parent) && (!isInlineObject(nodeBefore) || nodeBefore?.marks.length)) return $pos.marks();
  const formats = remembered.get($pos.pos);
  if (formats) return formats;
  const text = lastTextOf(parent.children.slice(0, $pos.index()));
  if (text) return fontAndColorOf(text.marks);
  if (lastTextOf(parent.children)) return Mark.none;
  const font = fontAbove($pos, remembered);
  return parent.type === nodes.heading ? marks.font_size.removeFromSet(font) : font;
}

/** The formats of the first text in a range. If it has none, those of its first line. */
export function firstFormatsIn(doc: Node, from: number, to: number, remembered: RememberedFormats): readonly Mark[] {
  let text: Node | undefined;
  let line: number | undefined;
  doc.nodesBetween(from, to, (node, pos) => {
    if (node.isText) text ??= node;
    if (node.isTextblock) line ??= Math.max(from, pos + 1);
    return !text;
  });
  return text?.marks ?? (line === undefined ? Mark.none : formatsAt(doc.resolve(line), remembered));
}

/** The formats of text that is typed now, which over a selection are those of its first character. */
export function marksAtSelection(tr: Transaction): readonly Mark[] {
  const { storedMarks, selection, doc } = tr;
  if (storedMarks) return storedMarks;
  const { $head } = selection;
  const beside = selection.empty ? ($head.nodeBefore ?? $head.nodeAfter) : null;
  if (beside?.isText && buttonIn(beside.marks)) return beside.marks;
  if (selection.empty) return $head.parent.isTextblock ? $head.marks() : fontAbove($head, rememberedIn(tr));
  const { $from, $to } = selection.ranges.reduce((first, each) => (each.$from.pos < first.$from.pos ? each : first));
  if ($from.nodeAfter?.isInline) return $from.marksAcross($to) ?? Mark.none;
  const formats = $from.parent.isTextblock
    ? formatsAt($from, rememberedIn(tr))
    : firstFormatsIn(doc, $from.pos, $to.pos, rememberedIn(tr));
  return formats.filter(({ type }) => type.spec.isFormatting);
}
