import { nodes } from "../document/schema";
import { type Edit, withoutArguments } from "../editing/edit";
import { insertLeafBlock } from "../editing/insert";
import type { Feature } from "./feature";

const insertHorizontalRule: Edit = (tr) => insertLeafBlock(nodes.horizontal_rule.create())(tr);

export const horizontalRule = {
  nodes: {
    horizontal_rule: { group: "block", parseDOM: [{ tag: "hr" }], toDOM: () => ["hr"] },
  },
  commands: { insertHorizontalRule: withoutArguments(insertHorizontalRule) },
  blockRules: [{ action: "HORIZONTAL_RULE", pattern: /^---$/, apply: insertHorizontalRule }],
} satisfies Feature;
