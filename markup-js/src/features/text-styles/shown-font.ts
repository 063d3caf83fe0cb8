// Tells the toolbar the font and size that the selected text is drawn in, also where the writer has chosen none.
import type { Mark, Node } from "prosemirror-model";
import { type EditorState, Plugin } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isFootnote } from "../../document/footnotes";
import { marks } from "../../document/schema";
import { isOffered } from "../../host/actions";
import type { Host } from "../../host/messages";

/** Text at `pos`, in the block that starts at `block`. */
interface Sample {
  block: number;
  pos: number;
  family: string | undefined;
  size: string | undefined;
  isCode: boolean;
}

/** So many kinds of text are surely not all alike. */
const MAX_KINDS = 40;

function sampleOf(block: number, pos: number, formats: readonly Mark[]): Sample {
  return {
    block,
    pos,
    family: marks.font_family.isInSet(formats)?.attrs.value as string | undefined,
    size: marks.font_size.isInSet(formats)?.attrs.value as string | undefined,
    isCode: Boolean(marks.code.isInSet(formats)),
  };
}

/** One for each kind of text in the selection. With no text in it, the one for what would be typed. */
function samplesIn({ doc, selection, storedMarks }: EditorState): Sample[] {
  const kinds = new Map<string, Sample>();
  for (const { $from, $to } of selection.empty ? [] : selection.ranges) {
    let block = { pos: 0, kind: "" };
    doc.nodesBetween($from.pos, $to.pos, (node: Node, pos, parent) => {
      if (node.isTextblock) block = { pos, kind: `${node.type.name} ${node.attrs.level} ${isFootnote(parent)}` };
      if (node.isText && pos + node.nodeSize > $from.pos) {
        const sample = sampleOf(block.pos, Math.max(pos, $from.pos) + 1, node.marks);
        const kind = `${block.kind} ${sample.family} ${sample.size} ${sample.isCode}`;
        if (!kinds.has(kind)) kinds.set(kind, sample);
      }
      return kinds.size < MAX_KINDS;
    });
  }
  const { $from } = selection;
  if (kinds.size || !$from.parent.isTextblock) return [...kinds.values()];
  return [sampleOf($from.before(), $from.pos, storedMarks ?? $from.marks())];
}

/** Null for a block that windowing has left out. */
function styleAround(view: EditorView, { block, pos, isCode }: Sample): CSSStyleDeclaration | null {
  const element = view.nodeDOM(block);
  if (!(element instanceof Element) || element.matches(".markup-spacer")) return null;
  const { node } = view.domAtPos(pos, -1);
  const code = isCode ? (node instanceof Element ? node : node.parentElement)?.closest("code") : null;
  return getComputedStyle(code ?? element);
}

/** The one value that all have, as far as `keyOf` can tell them apart. */
function common(values: (string | undefined)[], keyOf: (value: string) => unknown): string | null {
  const [first] = values;
  return first && values.every((value) => value && keyOf(value) === keyOf(first)) ? first : null;
}

function firstName(families: string): string {
  return families.replace(/,.*|["']/g, "").toLowerCase();
}

function inPixels(size: string): string {
  const number = parseFloat(size) * (size.endsWith("pt") ? 4 / 3 : 1);
  return Number.isNaN(number) ? size : number.toFixed(1);
}

function shownFont(view: EditorView, samples: Sample[]): { family: string | null; size: string | null } {
  const drawn = samples.map((sample) => {
    const style = sample.family && sample.size ? null : styleAround(view, sample);
    return { family: sample.family ?? style?.fontFamily, size: sample.size ?? style?.fontSize };
  });
  // A kind of block that is not drawn most likely has the document's font, and a size of its own.
  const families = drawn.map(({ family }) => family ?? getComputedStyle(view.dom).fontFamily);
  const sizes = drawn.map(({ size }) => size);
  return { family: common(families, firstName), size: common(sizes, inPixels) };
}

export function fontReporter(host: Host): Plugin {
  let sampled: { state: EditorState; samples: Sample[] } | undefined;
  let reported = "";
  const update = (view: EditorView): void => {
    if (!isOffered(host, "FONT_FAMILY") && !isOffered(host, "FONT_SIZE")) return;
    const { state } = view;
    if (sampled?.state !== state) sampled = { state, samples: samplesIn(state) };
    const font = shownFont(view, sampled.samples);
    if (JSON.stringify(font) === reported) return;
    reported = JSON.stringify(font);
    host.post({ type: "fontShown", ...font });
  };
  return new Plugin({
    // Each document that is loaded starts the plugin's view anew.
    view(view) {
      update(view);
      return { update };
    },
  });
}
