import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { Decoration, type DecorationSet } from "prosemirror-view";
import { BlockDecorations, type Drawn } from "../document/decorations";
import { eachTextblock } from "../document/edit";
import { sharedEnds } from "../text/difference";
import { catchUpWithSelection } from "../webview";
import type { Token, tokenize } from "./highlighter";

/** A longer block is highlighted once typing pauses, instead of on every key. */
const LONGEST_EAGER = 4_000;
/** A longer block stays plain: reading it would freeze the window. */
const LONGEST_HIGHLIGHTED = 200_000;
const PAUSE_MILLIS = 250;

function loadedTokenizer(): typeof tokenize | undefined {
  return Object.getOwnPropertyDescriptor(globalThis, "markupTokenize")?.value as typeof tokenize | undefined;
}

/** The old text's tokens, moved to where their text now is. Those that the edit touched are left out. */
function carriedOver(tokens: Token[], before: string, after: string): Token[] {
  const { start, end } = sharedEnds(before, after);
  const shift = after.length - before.length;
  return tokens.flatMap((token) =>
    token.to <= start
      ? token
      : token.from >= before.length - end
        ? { ...token, from: token.from + shift, to: token.to + shift }
        : [],
  );
}

/** Syntax colours as decorations, which are never part of the document. */
export class Highlighter {
  /** Whether there is a long block, whose colours have to follow the scrolling. */
  hasLongBlock = false;
  /** Whether some block is drawn without its true colours. */
  behind = false;
  private readonly tokens = new WeakMap<Node, Token[]>();
  /** For long blocks, the offsets that are near the view. WebKit lays out every span of a block on each key. */
  private nearView = new WeakMap<Node, { from: number; to: number }>();
  private lastLong: { text: string; tokens: Token[] } | undefined;
  private sets = this.newSets();
  private hurried = true;

  decorations(doc: Node): DecorationSet {
    return this.sets.of(doc);
  }

  catchUp(doc: Node, from = 0, to = doc.content.size): void {
    this.nearView = new WeakMap();
    eachTextblock(doc, from, to, (block, pos) => this.nearView.set(block, { from: from - pos, to: to - pos }));
    [this.sets, this.behind, this.hurried, this.hasLongBlock] = [this.newSets(), false, false, false];
    this.sets.of(doc);
    this.hurried = true;
  }

  private newSets(): BlockDecorations {
    return new BlockDecorations((block) =>
      this.tokensOf(block).map(({ from, to, classes }) => Decoration.inline(from, to, { class: classes })),
    );
  }

  private tokensOf(block: Node): Token[] {
    const language = (block.attrs.language as string | null | undefined)?.toLowerCase();
    if (!language || block.content.size > LONGEST_HIGHLIGHTED) return [];
    const [text, isLong, tokenizer] = [block.textContent, block.content.size > LONGEST_EAGER, loadedTokenizer()];
    this.hasLongBlock ||= isLong;
    if (!tokenizer || (isLong && this.hurried)) {
      this.behind = true;
      if (!isLong || !this.lastLong) return [];
      this.lastLong = { text, tokens: carriedOver(this.lastLong.tokens, this.lastLong.text, text) };
      return this.lastLong.tokens;
    }
    const near = this.nearView.get(block);
    if (isLong && !near) return [];
    const all = this.tokens.get(block) ?? tokenizer(language, text);
    this.tokens.set(block, all);
    if (!isLong || !near) return all;
    this.lastLong = { text, tokens: all.filter(({ from, to }) => to > near.from && from < near.to) };
    return this.lastLong.tokens;
  }
}

export function highlighting(drawn: Drawn): Plugin {
  const highlighter = new Highlighter();
  let script: HTMLScriptElement | undefined;
  return new Plugin({
    props: { decorations: (state) => highlighter.decorations(drawn(state)) },
    view(view) {
      let timer: number | undefined;
      const catchUp = (): void => {
        const posAt = (top: number): number | undefined =>
          view.posAtCoords({ left: view.dom.clientWidth / 2, top })?.pos;
        const [top, bottom] = [posAt(1) ?? 0, posAt(window.innerHeight - 1) ?? view.state.doc.content.size];
        catchUpWithSelection();
        highlighter.catchUp(drawn(view.state), top - LONGEST_EAGER / 2, bottom + LONGEST_EAGER / 2);
        view.dispatch(view.state.tr);
      };
      const schedule = (): void => {
        window.clearTimeout(timer);
        if (!highlighter.behind) return;
        if (loadedTokenizer()) timer = window.setTimeout(catchUp, PAUSE_MILLIS);
        else
          script ??= document.head.appendChild(
            Object.assign(document.createElement("script"), { src: "highlighter.js", onload: catchUp }),
          );
      };
      const scrolled = (): void => {
        highlighter.behind ||= highlighter.hasLongBlock;
        schedule();
      };
      window.addEventListener("scroll", scrolled);
      schedule();
      return {
        update: schedule,
        destroy() {
          window.clearTimeout(timer);
          window.removeEventListener("scroll", scrolled);
        },
      };
    },
  });
}
