// An empty line, or the place after a picture, has no text that could hold a format. So the formats for what is typed
// there are remembered beside the document, and are not saved.
import type { Mark, Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { Mapping } from "prosemirror-transform";
import { marks } from "../document/schema";

/** By the caret's position. An empty list means that the writer wants no format there. */
export type RememberedFormats = ReadonlyMap<number, readonly Mark[]>;

/** The formats as they were after so many of a transaction's steps. */
interface Checkpoint {
  steps: number;
  formats: RememberedFormats;
}

const CHECKPOINT = "markupRememberedFormats";
const NONE: RememberedFormats = new Map();

/** An edit sees its transaction and no plugin's state, so it finds these by the document. */
const byDocument = new WeakMap<Node, RememberedFormats>();

export function isEmptyLine({ isTextblock, content }: Node): boolean {
  return isTextblock && content.size === 0;
}

function mapped(formats: RememberedFormats, mapping: Mapping, doc: Node): RememberedFormats {
  const moved = new Map<number, readonly Mark[]>();
  for (const [old, set] of formats) {
    const { pos, deletedAcross } = mapping.mapResult(old, -1);
    const isUntouched = mapping.map(old + 1, -1) - mapping.map(old - 1, 1) === 2;
    if (!deletedAcross && (isUntouched || isEmptyLine(doc.resolve(pos).parent))) moved.set(pos, set);
  }
  return moved;
}

export function rememberedFor(doc: Node): RememberedFormats {
  return byDocument.get(doc) ?? NONE;
}

/** For the transaction's document as it is now. */
export function rememberedIn(tr: Transaction): RememberedFormats {
  const { steps = 0, formats = rememberedFor(tr.before) } = (tr.getMeta(CHECKPOINT) ?? {}) as Partial<Checkpoint>;
  return formats.size && steps < tr.steps.length ? mapped(formats, tr.mapping.slice(steps), tr.doc) : formats;
}

export function remember(tr: Transaction, added: Iterable<[number, readonly Mark[]]>, old = rememberedIn(tr)): void {
  tr.setMeta(CHECKPOINT, { steps: tr.steps.length, formats: new Map([...old, ...added]) } satisfies Checkpoint);
}

/** Call this once the transaction is applied. */
export function keepRemembered(tr: Transaction): void {
  byDocument.set(tr.doc, rememberedIn(tr));
}

/** The formats that carry on to text in another place. Code, keys and raised or lowered text are about their own words. */
export function lasting(formats: readonly Mark[]): readonly Mark[] {
  const passing = [marks.code, marks.kbd, marks.sub, marks.sup];
  return formats.filter(({ type }) => type.spec.isFormatting && !passing.includes(type));
}

export function fontOf(formats: readonly Mark[]): readonly Mark[] {
  return formats.filter(({ type }) => type === marks.font_family || type === marks.font_size);
}

export function fontAndColorOf(formats: readonly Mark[]): readonly Mark[] {
  return formats.filter(({ type }) => type === marks.font_family || type === marks.font_size || type === marks.color);
}
