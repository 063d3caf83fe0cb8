import type { Mark, MarkType, Node } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";
import { isCode, textOf } from "../../document/nodes";
import { caretOf } from "../../document/positions";
import { marks, nodes } from "../../document/schema";
import { marksAtSelection } from "../../editing/inherited-formats";
import { changeMarks, selectedRanges } from "../../editing/marks";
import { mapTextblocks } from "../../editing/textblocks";
import { type ActionName, isOffered } from "../../host/actions";
import type { Host } from "../../host/messages";

/** What the painter has picked up. `block` is the paragraph or heading, unless only a part of its text was selected. */
export interface Paint {
  formats: readonly Mark[];
  block: Node | null;
}

/** The painter makes only what the writer could make by hand. */
const ACTIONS = {
  strong: "BOLD",
  font_weight: "BOLD",
  em: "ITALIC",
  u: "UNDERLINE",
  s: "STRIKE",
  code: "CODE",
  sub: "SUBSCRIPT",
  sup: "SUPERSCRIPT",
  kbd: "KEY",
  font_family: "FONT_FAMILY",
  font_size: "FONT_SIZE",
  color: "TEXT_COLOR",
  highlight: "HIGHLIGHT",
} as const satisfies Record<string, ActionName>;

function paintedTypes(host: Host): MarkType[] {
  const names = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];
  return names.filter((name) => isOffered(host, ACTIONS[name])).map((name) => marks[name]);
}

function coversWholeBlocks({ selection: { $from, $to } }: Transaction): boolean {
  const endsWhole = $to.parentOffset === $to.parent.content.size || ($to.parentOffset === 0 && !$from.sameParent($to));
  return $from.parentOffset === 0 && endsWhole;
}

export function pickUp(tr: Transaction): Paint {
  const { parent } = TextSelection.near(tr.selection.$from).$from;
  const hasBlock = parent.isTextblock && !isCode(parent) && (tr.selection.empty || coversWholeBlocks(tr));
  return { formats: marksAtSelection(tr), block: hasBlock ? parent : null };
}

function selectWordAtCaret(tr: Transaction): void {
  const $caret = caretOf(tr);
  if (!$caret) return;
  const text = textOf($caret.parent, 0, $caret.parent.content.size);
  const segments = new Intl.Segmenter(undefined, { granularity: "word" }).segment(text);
  const word = [0, 1].map((back) => segments.containing($caret.parentOffset - back)).find((each) => each?.isWordLike);
  const from = $caret.start() + (word?.index ?? 0);
  if (word) tr.setSelection(TextSelection.create(tr.doc, from, from + word.segment.length));
}

function like(model: Node, block: Node, host: Host): Node {
  const style = model.type === nodes.heading ? `HEADING_${model.attrs.level as number}` : "PARAGRAPH";
  const { type, attrs } = isOffered(host, style as ActionName) ? model : block;
  const side = (model.attrs.align as string | null) ?? "left";
  const aligned = isOffered(host, `ALIGN_${side.toUpperCase()}` as ActionName) ? model : block;
  return type.create(
    {
      ...block.attrs,
      level: attrs.level as unknown,
      align: aligned.attrs.align as unknown,
      layout: (isOffered(host, "PARAGRAPH_LAYOUT") ? model : block).attrs.layout as unknown,
    },
    block.content,
  );
}

/** Paints the selection, or the word at the caret. Whole paragraphs also take the style, the alignment and the layout. */
export function paint(tr: Transaction, { formats, block: model }: Paint, host: Host): void {
  selectWordAtCaret(tr);
  if (model && coversWholeBlocks(tr)) mapTextblocks((block) => (isCode(block) ? block : like(model, block, host)))(tr);
  const types = paintedTypes(host);
  const added = formats.filter(({ type }) => types.includes(type));
  const all = types.map((type) => type.create({ value: "" }));
  if (tr.selection.empty) {
    if (!isCode(tr.selection.$from.parent)) tr.setStoredMarks(added);
    return;
  }
  changeMarks(tr, selectedRanges(tr), all);
  for (const mark of added) changeMarks(tr, selectedRanges(tr), [], mark);
}
