import type { Node } from "prosemirror-model";
import { isCode } from "../../document/nodes";
import { marks, nodes } from "../../document/schema";
import { sharedEnds } from "../../document/text-difference";
import type { RangeMark } from "../../host/records";
import { shifted } from "./mark";

/** How many texts go to a checker at a time, and how many results are cached for blocks that return, as by undo. */
const BATCH_SIZE = 200;
const MAX_CACHED_RESULTS = 2000;

/**
 * Offsets count from the text's start. `round` is null for marks that were only carried over from the text before an
 * edit.
 */
interface Result {
  text: string;
  marks: RangeMark[];
  round: number | null;
}

/** The block's text with one character for each position. Code, keys, images and atoms are blanked out. */
export function proseOf(block: Node): string {
  let text = "";
  for (const inline of isCode(block) ? [] : block.children) {
    const isProse = inline.isText && !inline.marks.some(({ type }) => type === marks.code || type === marks.kbd);
    text += isProse ? inline.text : inline.type === nodes.hard_break ? "\n" : "\ufffc".repeat(inline.nodeSize);
  }
  return text;
}

/** The marks that are neither in nor next to the edited text, moved to their new offsets. */
function carriedOver({ text: before, marks: old }: Result, after: string): RangeMark[] {
  if (!old.length) return old;
  const { start, end } = sharedEnds(before, after);
  return old.flatMap((mark) =>
    mark.to < start ? mark : mark.from > before.length - end ? shifted(mark, after.length - before.length) : [],
  );
}

/** One checker's results. They are cached by text, so a late result is never drawn on text that has changed. */
export class CheckerResults {
  private round = 0;
  private readonly byText = new Map<string, Result>();
  private readonly byBlock = new WeakMap<Node, Result>();
  private pending: { texts: string[]; round: number } | null = null;
  /** The result for the last edited block, whose marks are shown until the new text has been checked. */
  private edited: Result | undefined;

  willEdit(block: Node): void {
    this.edited = this.byBlock.get(block);
  }

  /** The old marks stay until new ones come. */
  checkAgain(): void {
    this.round++;
  }

  in(block: Node): RangeMark[] {
    return this.resultFor(block).marks;
  }

  private resultFor(block: Node): Result {
    const known = this.byBlock.get(block);
    if (known?.round === this.round) return known;
    const text = known?.text ?? proseOf(block);
    const result = (text ? this.byText.get(text) : { text, marks: [], round: this.round }) ??
      known ?? { text, marks: this.edited ? carriedOver(this.edited, text) : [], round: null };
    this.byBlock.set(block, result);
    return result;
  }

  /** The next texts to check; none while a request is pending. */
  request(blocks: Node[]): string[] {
    if (this.pending) return [];
    const texts = new Set<string>();
    for (const block of blocks) {
      const { text, round } = this.resultFor(block);
      if (round !== this.round && texts.add(text).size === BATCH_SIZE) break;
    }
    if (texts.size) this.pending = { texts: [...texts], round: this.round };
    return [...texts];
  }

  receive(marksByText: RangeMark[][]): void {
    const { texts = [], round = null } = this.pending ?? {};
    this.pending = null;
    texts.forEach((text, index) => {
      this.byText.delete(text);
      this.byText.set(text, { text, marks: marksByText[index] ?? [], round });
    });
    for (const oldest of this.byText.keys()) if (this.byText.size > MAX_CACHED_RESULTS) this.byText.delete(oldest);
  }
}
