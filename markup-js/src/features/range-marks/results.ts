import type { Node } from "prosemirror-model";
import { isCode } from "../../document/nodes";
import { marks, nodes } from "../../document/schema";
import { sharedEnds } from "../../document/text-difference";
import type { RangeMark } from "../../host/records";
import { shifted } from "./mark";

/** So many texts go to a checker at a time, and as many answers are kept for blocks that come back, as by undo. */
const BATCH = 200;
const KEPT_ANSWERS = 2000;

/** Marks count from the text's start. `round` is null for those that were only carried over from a like text. */
interface Result {
  text: string;
  marks: RangeMark[];
  round: number | null;
}

/** One character for each position, with what is no prose blanked out. */
export function checkedText(block: Node): string {
  let text = "";
  for (const inline of isCode(block) ? [] : block.children) {
    const isProse = inline.isText && !inline.marks.some(({ type }) => type === marks.code || type === marks.kbd);
    text += isProse ? inline.text : inline.type === nodes.hard_break ? "\n" : "\ufffc".repeat(inline.nodeSize);
  }
  return text;
}

/** Only marks that the edit has not touched, nor come up against. */
function carriedOver({ text: before, marks: old }: Result, after: string): RangeMark[] {
  if (!old.length) return old;
  const { start, end } = sharedEnds(before, after);
  return old.flatMap((mark) =>
    mark.to < start ? mark : mark.from > before.length - end ? shifted(mark, after.length - before.length) : [],
  );
}

/** What one checker has found. Answers are filed by their text, so however late one is, it fits what it is drawn on. */
export class CheckerResults {
  private round = 0;
  private readonly byText = new Map<string, Result>();
  private readonly byBlock = new WeakMap<Node, Result>();
  private asked: { texts: string[]; round: number } | null = null;
  /** The block that was last edited, whose marks stand in until its successors have been checked. */
  private edited: Result | undefined;

  willEdit(block: Node): void {
    this.edited = this.byBlock.get(block);
  }

  /** The old marks stay until new ones come. */
  checkAgain(): void {
    this.round++;
  }

  in(block: Node): RangeMark[] {
    return this.answerFor(block).marks;
  }

  private answerFor(block: Node): Result {
    const known = this.byBlock.get(block);
    if (known?.round === this.round) return known;
    const text = known?.text ?? checkedText(block);
    const answer = (text ? this.byText.get(text) : { text, marks: [], round: this.round }) ??
      known ?? { text, marks: this.edited ? carriedOver(this.edited, text) : [], round: null };
    this.byBlock.set(block, answer);
    return answer;
  }

  /** The texts to ask for now; none while an answer is awaited. */
  ask(blocks: Node[]): string[] {
    if (this.asked) return [];
    const texts = new Set<string>();
    for (const block of blocks) {
      const { text, round } = this.answerFor(block);
      if (round !== this.round && texts.add(text).size === BATCH) break;
    }
    if (texts.size) this.asked = { texts: [...texts], round: this.round };
    return [...texts];
  }

  take(answers: RangeMark[][]): void {
    const { texts = [], round = null } = this.asked ?? {};
    this.asked = null;
    texts.forEach((text, index) => {
      this.byText.delete(text);
      this.byText.set(text, { text, marks: answers[index] ?? [], round });
    });
    for (const oldest of this.byText.keys()) if (this.byText.size > KEPT_ANSWERS) this.byText.delete(oldest);
  }
}
