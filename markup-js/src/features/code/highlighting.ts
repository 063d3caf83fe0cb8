import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { Decoration, type DecorationSet } from "prosemirror-view";
import { eachTextblock, type Range } from "../../document/positions";
import { sharedEnds } from "../../document/text-difference";
import { BlockDecorations, type Drawn, overlaps } from "../../drawing/decorations";
import { loadEventOf, requestBundle } from "../../host/bundles";
import type { Host } from "../../host/messages";
import { flushSelection } from "../../host/webview";
import { originalOf } from "../../windowing/projection";
import type { Token, tokenize } from "./highlighter";

/** A longer block is highlighted once typing pauses, instead of on every key. */
const MAX_EAGER_LENGTH = 4_000;
/** A longer block stays plain: reading it would freeze the window. */
const MAX_HIGHLIGHTED_LENGTH = 200_000;
const PAUSE_MILLIS = 250;

function loadedTokenizer(): typeof tokenize | undefined {
  return Object.getOwnPropertyDescriptor(globalThis, "markupTokenize")?.value as typeof tokenize | undefined;
}

/** The old text's tokens, moved to where their text now is. Those that the edit touched are left out. */
function carriedOver(tokens: Token[], before: string, after: string): Token[] {
  const { start, end } = sharedEnds(before, after);
  const shift = after.length - before.length;
  const later = tokens
    .filter(({ from }) => from >= before.length - end)
    .map(({ from, to, classes }) => ({ from: from + shift, to: to + shift, classes }));
  return tokens.filter(({ to }) => to <= start).concat(later);
}

/** Syntax colours as decorations, which are never part of the document. */
export class Highlighter {
  /** Whether there is a long block, whose colours have to follow the scrolling. */
  followsScrolling = false;
  /** Whether some block is drawn with missing or outdated colours. */
  isStale = false;
  private readonly tokens = new WeakMap<Node, Token[]>();
  /** For long blocks that are drawn whole, the offsets that are near the view. WebKit lays out every span of a block on each key. */
  private nearView = new WeakMap<Node, { from: number; to: number }>();

  private lastLong: { text: string; tokens: Token[] } = { text: "", tokens: [] };
  private sets = this.newSets();
  private defersLongBlocks = true;

  decorations(doc: Node): DecorationSet {
    return this.sets.of(doc);
  }

  refresh(doc: Node, from = 0, to = doc.content.size): void {
    this.nearView = new WeakMap();
    eachTextblock(doc, from, to, (block, pos) =>
      this.nearView.set(originalOf(block), { from: from - pos, to: to - pos }),
    );
    [this.sets, this.isStale, this.defersLongBlocks, this.followsScrolling] = [this.newSets(), false, false, false];
    this.sets.of(doc);
    this.defersLongBlocks = true;
  }

  private newSets(): BlockDecorations {
    return new BlockDecorations((block, drawn) =>
      this.tokensOf(block, drawn).map(({ from, to, classes }) => Decoration.inline(from, to, { class: classes })),
    );
  }

  private tokensOf(block: Node, drawn: Range[]): Token[] {
    const language = (block.attrs.language as string | null | undefined)?.toLowerCase();
    if (!language || block.content.size > MAX_HIGHLIGHTED_LENGTH) return [];
    const [text, isLong, tokenizer] = [block.textContent, block.content.size > MAX_EAGER_LENGTH, loadedTokenizer()];
    const near = this.nearView.get(block);
    let all = this.tokens.get(block);
    if (!all && tokenizer && (!isLong || (near && !this.defersLongBlocks)))
      this.tokens.set(block, (all = tokenizer(language, text)));
    this.isStale ||= !all && (this.defersLongBlocks || !tokenizer);
    if (!isLong) return all ?? [];

    const isWhole = drawn.length === 1;
    this.followsScrolling ||= isWhole || !all;
    if (!all && !this.defersLongBlocks) return [];
    const wanted = !isWhole ? drawn : near ? [near] : [];
    const tokens =
      all?.filter((token) => overlaps(wanted, token)) ?? carriedOver(this.lastLong.tokens, this.lastLong.text, text);
    if (tokens.length) this.lastLong = { text, tokens };
    return tokens;
  }
}

export function highlighting(host: Host, drawn: Drawn): Plugin {
  const highlighter = new Highlighter();
  return new Plugin({
    props: { decorations: (state) => highlighter.decorations(drawn(state)) },
    view(view) {
      let timer: number | undefined;
      const refresh = (): void => {
        const posAt = (top: number): number | undefined =>
          view.posAtCoords({ left: view.dom.clientWidth / 2, top })?.pos;
        const [top, bottom] = [posAt(1) ?? 0, posAt(window.innerHeight - 1) ?? view.state.doc.content.size];
        flushSelection();
        highlighter.refresh(drawn(view.state), top - MAX_EAGER_LENGTH / 2, bottom + MAX_EAGER_LENGTH / 2);
        view.dispatch(view.state.tr);
      };
      const schedule = (): void => {
        window.clearTimeout(timer);
        if (!highlighter.isStale) return;
        if (loadedTokenizer()) timer = window.setTimeout(refresh, PAUSE_MILLIS);
        else requestBundle("highlighter", host);
      };
      const scrolled = (): void => {
        highlighter.isStale ||= highlighter.followsScrolling;
        schedule();
      };
      window.addEventListener("scroll", scrolled);
      window.addEventListener(loadEventOf("highlighter"), refresh);
      schedule();
      return {
        update: schedule,
        destroy() {
          window.clearTimeout(timer);
          window.removeEventListener("scroll", scrolled);
          window.removeEventListener(loadEventOf("highlighter"), refresh);
        },
      };
    },
  });
}
