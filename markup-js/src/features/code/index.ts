import { exitCode } from "prosemirror-commands";
import type { Attrs } from "prosemirror-model";
import { captured } from "../../document/attributes";
import { type MarkdownElement, markedAs } from "../../document/markdown-elements";
import { MARKER } from "../../document/elements";
import { asEdit, withArguments } from "../../editing/edit";
import { setParagraphStyle } from "../../editing/textblocks";
import { wholeStep } from "../../editing/undo-steps";
import type { BlockRule, Feature } from "../feature";
import { setCodeLanguage } from "./commands";
import { highlighting } from "./highlighting";
import { enterInCode, tabInCode } from "./keys";

function languageClass({ language }: Attrs): string | null {
  return typeof language === "string" ? `language-${language}` : null;
}

const openFence: BlockRule["apply"] = (tr, [, language]) =>
  setParagraphStyle("PRE")(tr) && (!language || setCodeLanguage(language)(tr));

/** Code blocks and their highlighting. Formulas, front matter and Markdown source are code blocks of a `kind`. */
export const codeBlocks = {
  nodes: {
    code_block: {
      group: "block",
      content: "text*",
      marks: "",
      code: true,
      defining: true,
      createGapCursor: true,
      // `kind` makes it source, a formula or front matter. `info` follows the language on a Markdown fence.
      attrs: { language: { default: null }, kind: { default: null }, info: { default: null } },
      parseDOM: [
        {
          tag: "pre",
          preserveWhitespace: "full",
          getAttrs: (pre) => ({
            language: captured(/^language-(\S+)$/, pre.firstElementChild?.className ?? null),
            kind: captured(/^md:(source|formula|front-matter)$/, pre.getAttribute(MARKER)),
            info: pre.firstElementChild?.getAttribute("data-markupfx-info") ?? null,
          }),
        },
      ],
      toDOM: ({ attrs }) => [
        "pre",
        attrs.kind ? markedAs(attrs.kind as MarkdownElement) : {},
        ["code", { class: languageClass(attrs), "data-markupfx-info": attrs.info as string | null }, 0],
      ],
    },
  },
  commands: { setCodeLanguage: withArguments(setCodeLanguage) },
  keys: ({ host }) => ({
    high: {
      Enter: wholeStep(enterInCode),
      [host.settings.system === "MAC" ? "Meta-Enter" : "Ctrl-Enter"]: wholeStep(asEdit(exitCode)),
      Tab: wholeStep(tabInCode(false)),
      "Shift-Tab": wholeStep(tabInCode(true)),
    },
  }),
  blockRules: [
    { action: "CODE_BLOCK", pattern: /^```([\w+#.-]{0,40})[ \n]$/, apply: openFence },
    { action: "CODE_BLOCK", markdownOnly: true, pattern: /^~~~([\w+#.-]{0,40})[ \n]$/, apply: openFence },
  ],
  plugins: ({ host, drawn }) => ({ display: [highlighting(host, drawn)] }),
  selectionState: ({ $first }) => ({
    codeLanguage: ($first.parent.attrs.language as string | null | undefined) ?? null,
  }),
} satisfies Feature;
