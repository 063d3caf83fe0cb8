import type { Node, ResolvedPos } from "prosemirror-model";
import { type EditorState, Plugin, PluginKey } from "prosemirror-state";
import type { Decoration, DecorationSet, EditorView } from "prosemirror-view";
import { textOf } from "../../document/nodes";
import { isLocked } from "../../document/regions";
import { isPlainTyping } from "../../document/transactions";
import { BlockDecorations, type Drawn } from "../../drawing/decorations";
import type { Host } from "../../host/messages";
import type { RangeMark } from "../../host/records";
import { decorationOf, shifted } from "./mark";
import { CheckerResults } from "./results";

/** While the user types or scrolls, the checkers are asked this often. */
const REQUEST_MILLIS = 300;

/** Whether the caret is still where the user last typed. */
const typingKey = new PluginKey<boolean>("typing");

/** Has the host's checkers look at the blocks that are drawn, and draws what they find. */
export class Checkers {
  private checkers = new Map<number, CheckerResults>();
  private sets: BlockDecorations | undefined;
  /** The caret in the word that is being typed, and whether a mark on that word is hidden meanwhile. */
  private $typing: ResolvedPos | null = null;
  private hidesTypedWord = false;
  private timer: number | undefined;
  private view: EditorView | undefined;

  constructor(
    private readonly host: Host,
    private readonly drawn: Drawn,
  ) {}

  setCheckers(ids: number[]): void {
    this.checkers = new Map(ids.map((id) => [id, this.checkers.get(id) ?? new CheckerResults()]));
    this.redraw();
    this.request();
  }

  checkAgain(id: number): void {
    this.checkers.get(id)?.checkAgain();
    this.request();
  }

  receive(id: number, marksByText: RangeMark[][]): void {
    const results = this.checkers.get(id);
    if (!results) return;
    const blocks = this.blocks();
    const before = blocks.map((block) => results.in(block));
    results.receive(marksByText);
    // Most answers find nothing new, and drawing costs as much as a key.
    const isSame = (old: RangeMark[], now: RangeMark[]): boolean =>
      old === now || JSON.stringify(old) === JSON.stringify(now);
    const changed = blocks.filter((block, index) => !isSame(before[index] ?? [], results.in(block)));
    if (changed.length) this.redraw();
    else this.sets = undefined;
    if (marksByText.length > 1) this.request();
    else this.requestSoon();
  }

  /** What has been found in the block at a position, at positions of the document. */
  foundAround($pos: ResolvedPos): RangeMark[] {
    if (!$pos.parent.isTextblock || isLocked($pos.node(1))) return [];
    return [...this.checkers.values()]
      .flatMap((results) => results.in($pos.parent))
      .map((mark) => shifted(mark, $pos.start()));
  }

  plugin(): Plugin {
    return new Plugin<boolean>({
      key: typingKey,
      state: {
        init: () => false,
        apply: (tr, old, before) => {
          if (!tr.docChanged) return old && tr.selection.eq(before.selection);
          if (tr.getMeta("appendedTransaction")) return old;
          this.checkers.forEach((results) => results.willEdit(before.selection.$from.parent));
          return tr.selection.empty && (tr.getMeta("addToHistory") === false || isPlainTyping(tr));
        },
      },
      props: { decorations: (state) => this.decorations(state) },
      view: (view) => {
        this.view = view;
        this.requestSoon(0);
        return { update: () => this.requestSoon() };
      },
    });
  }

  private decorations(state: EditorState): DecorationSet | null {
    if (!this.checkers.size || this.host.settings.printing) return null;
    const $typing = typingKey.getState(state) ? state.selection.$head : null;
    if (this.hidesTypedWord && !$typing) [this.sets, this.hidesTypedWord] = [undefined, false];
    this.$typing = $typing;
    this.sets ??= new BlockDecorations((block) => this.decorate(block), isLocked);
    return this.sets.of(this.drawn(state));
  }

  private decorate(block: Node): Decoration[] {
    const found = [...this.checkers.values()].flatMap((results) => results.in(block));
    const caret = this.$typing?.parent === block ? this.$typing.parentOffset : -1;
    const isTyped = ({ from, to }: RangeMark): boolean =>
      from <= caret && (caret <= to || (caret === to + 1 && /['’-]/.test(textOf(block, to, caret))));
    const shown = found.filter((mark) => !isTyped(mark));
    this.hidesTypedWord ||= shown.length < found.length;
    return shown.map(decorationOf);
  }

  private blocks(): Node[] {
    const blocks: Node[] = [];
    if (!this.view || this.host.settings.printing) return blocks;
    this.drawn(this.view.state).descendants((node) => {
      if (node.isTextblock) blocks.push(node);
      return !node.isTextblock && !isLocked(node);
    });
    return blocks;
  }

  private redraw(): void {
    this.sets = undefined;
    this.view?.updateState(this.view.state);
  }

  private requestSoon(millis = REQUEST_MILLIS): void {
    if (this.checkers.size) this.timer ??= window.setTimeout(() => this.request(), millis);
  }

  private request(): void {
    window.clearTimeout(this.timer);
    this.timer = undefined;
    const blocks = this.checkers.size ? this.blocks() : [];
    for (const [checker, results] of this.checkers) {
      const texts = results.request(blocks);
      if (texts.length) this.host.post({ type: "checkWanted", checker, texts });
    }
  }
}
