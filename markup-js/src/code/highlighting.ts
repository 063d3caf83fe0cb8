import type { RootContent } from "hast";
import { common, createLowlight } from "lowlight";
import type { Node } from "prosemirror-model";
import { Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { eachTextblock } from "../document/edit";
import { isCode } from "../document/schema";

/** A longer block is highlighted once typing pauses, instead of on every key. */
const LONGEST_EAGER = 4_000;
/** A longer block stays plain: drawing its spans would freeze the window. */
const LONGEST_HIGHLIGHTED = 200_000;
const PAUSE_MILLIS = 250;

interface Token {
  from: number;
  to: number;
  classes: string;
}

interface Highlights {
  decorations: DecorationSet;
  /** Positions of the blocks that wait for the pause. */
  waiting: number[];
}

export const highlightingKey = new PluginKey<Highlights>("highlighting");

let lowlight: ReturnType<typeof createLowlight> | undefined;
const tokensByBlock = new WeakMap<Node, Token[]>();

function tokenize(block: Node): Token[] {
  const language = (block.attrs.language as string | null)?.toLowerCase();
  if (!language || block.content.size > LONGEST_HIGHLIGHTED) return [];
  lowlight ??= createLowlight(common);
  if (!lowlight.registered(language)) return [];
  const tokens: Token[] = [];
  let offset = 0;
  const visit = (part: RootContent, classes: string): void => {
    if (part.type === "element") {
      for (const child of part.children) visit(child, (part.properties.className as string[]).join(" "));
    } else if (part.type === "text") {
      if (classes) tokens.push({ from: offset, to: offset + part.value.length, classes });
      offset += part.value.length;
    }
  };
  for (const part of lowlight.highlight(language, block.textContent).children) visit(part, "");
  return tokens;
}

function decorationsFor(block: Node, pos: number): Decoration[] {
  const tokens = tokensByBlock.get(block) ?? tokenize(block);
  tokensByBlock.set(block, tokens);
  return tokens.map(({ from, to, classes }) => Decoration.inline(pos + 1 + from, pos + 1 + to, { class: classes }));
}

/** Redoes the blocks in a range. With `mayWait`, long ones keep their old colours for now. */
function refresh(old: Highlights, doc: Node, from: number, to: number, mayWait: boolean): Highlights {
  const waiting = new Set(old.waiting);
  let stale: Decoration[] = [];
  let fresh: Decoration[] = [];
  eachTextblock(doc, from, to, (block, pos) => {
    if (mayWait && isCode(block) && block.content.size > LONGEST_EAGER && !tokensByBlock.has(block)) {
      waiting.add(pos);
      return;
    }
    if (old.decorations !== DecorationSet.empty)
      stale = stale.concat(old.decorations.find(pos + 1, pos + block.nodeSize - 1));
    if (isCode(block)) fresh = fresh.concat(decorationsFor(block, pos));
  });
  return { decorations: old.decorations.remove(stale).add(doc, fresh), waiting: [...waiting] };
}

function apply(tr: Transaction, old: Highlights): Highlights {
  if (tr.getMeta(highlightingKey)) {
    return old.waiting.reduce<Highlights>((now, pos) => refresh(now, tr.doc, pos, pos + 1, false), {
      ...old,
      waiting: [],
    });
  }
  const changed = tr.changedRange();
  if (!changed) return old;
  const mapped = {
    decorations: old.decorations.map(tr.mapping, tr.doc),
    waiting: old.waiting.map((pos) => tr.mapping.map(pos)),
  };
  return refresh(mapped, tr.doc, changed.from - 1, changed.to + 1, true);
}

/** Syntax colours as decorations, which are never part of the document. */
export function highlighting(): Plugin {
  return new Plugin<Highlights>({
    key: highlightingKey,
    state: {
      init: (_, { doc }) => refresh({ decorations: DecorationSet.empty, waiting: [] }, doc, 0, doc.content.size, true),
      apply,
    },
    props: { decorations: (state) => highlightingKey.getState(state)?.decorations },
    view(view) {
      let timer: number | undefined;
      const schedule = (): void => {
        window.clearTimeout(timer);
        if (!highlightingKey.getState(view.state)?.waiting.length) return;
        timer = window.setTimeout(() => view.dispatch(view.state.tr.setMeta(highlightingKey, true)), PAUSE_MILLIS);
      };
      schedule();
      return { update: schedule, destroy: () => window.clearTimeout(timer) };
    },
  });
}
