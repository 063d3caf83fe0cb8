import type { Transaction } from "prosemirror-state";
import { nodes } from "../document/schema";
import { type Edit, withoutArguments } from "../editing/edit";
import { insertLeafBlock } from "../editing/insert";
import type { Feature } from "./feature";

const insertHorizontalRule: Edit = (tr) => insertLeafBlock(nodes.horizontal_rule.create())(tr);

/** Under a row of pipes, dashes are the start of a table's second line. */
function followsPipes({ doc, selection }: Transaction): boolean {
  const above = doc.resolve(selection.$from.before()).nodeBefore;
  return above?.type === nodes.paragraph && above.textContent.includes("|");
}

export const horizontalRule = {
  nodes: {
    horizontal_rule: { group: "block", parseDOM: [{ tag: "hr" }], toDOM: () => ["hr"] },
  },
  commands: { insertHorizontalRule: withoutArguments(insertHorizontalRule) },
  blockRules: [
    {
      action: "HORIZONTAL_RULE",
      pattern: /^---$/,
      apply: (tr, _, { markdownMode }) => !(markdownMode && followsPipes(tr)) && insertHorizontalRule(tr),
    },
    { action: "HORIZONTAL_RULE", markdownOnly: true, pattern: /^(-{3,}|\*{3,}|_{3,})\n$/, apply: insertHorizontalRule },
  ],
} satisfies Feature;
