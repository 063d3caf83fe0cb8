// Typing the tags that Jekyll and Hugo put around code. Java's `Shortcodes` reads the same ones from a file.
import { TextSelection } from "prosemirror-state";
import { isMarkdownElement } from "../../document/markdown-elements";
import { caretOf } from "../../document/positions";
import { nodes } from "../../document/schema";
import type { Edit } from "../../editing/edit";
import { insertEmptyParagraph } from "../../editing/insert";
import type { Host } from "../../host/messages";
import type { BlockRule } from "../feature";

const START = String.raw`\{(?:\{[<%]|%-?) *`;
const REST = String.raw`(?:highlight|code|codeblock|code-block|code-toggle|mermaid)(?![\w-])[^{}\n]*\}\}?`;
const CLOSING = new RegExp(String.raw`\n *${START}(?:/ *|end)${REST}$`);

/** An opening tag and Enter start a block of source, as a fence starts one of code. */
export const openingTagRule: BlockRule = {
  action: "CODE_BLOCK",
  markdownOnly: true,
  pattern: new RegExp(String.raw`^${START}${REST}\n$`),
  apply(tr, [typed]) {
    const { $from } = tr.selection;
    if ($from.parent.content.size > 0) return false;
    tr.replaceWith(
      $from.before(),
      $from.after(),
      nodes.code_block.create({ kind: "source" }, tr.doc.type.schema.text(typed)),
    );
    tr.setSelection(TextSelection.create(tr.doc, $from.pos + typed.length));
    return true;
  },
};

/** Enter after the closing tag leaves the block. */
export function enterAfterCode(host: Host): Edit {
  return (tr) => {
    const $caret = caretOf(tr);
    if (!host.settings.markdownMode || !$caret || !isMarkdownElement("source", $caret.parent)) return false;
    if ($caret.pos !== $caret.end() || !CLOSING.test($caret.parent.textContent)) return false;
    insertEmptyParagraph(tr, $caret.after());
    return true;
  };
}
