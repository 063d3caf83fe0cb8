import type { Host } from "./messages";

/** The constants of Java's `MarkupAction` that the engine asks about. A test checks that Java has each of them. */
export type ActionName =
  | "BOLD"
  | "ITALIC"
  | "STRIKE"
  | "CODE"
  | "LINK"
  | `HEADING_${1 | 2 | 3 | 4 | 5 | 6}`
  | "BULLET_LIST"
  | "NUMBER_LIST"
  | "TASK_LIST"
  | "INDENT"
  | "OUTDENT"
  | "CODE_BLOCK"
  | "HORIZONTAL_RULE"
  | "IMAGE"
  | "FOOTNOTE"
  | `ALERT_${"NOTE" | "TIP" | "IMPORTANT" | "WARNING" | "CAUTION"}`
  | "TABLE"
  | "UNDERLINE"
  | "SUBSCRIPT"
  | "SUPERSCRIPT"
  | "KEY"
  | "PARAGRAPH"
  | "FONT_FAMILY"
  | "FONT_SIZE"
  | "TEXT_COLOR"
  | "HIGHLIGHT"
  | `ALIGN_${"LEFT" | "CENTER" | "RIGHT" | "JUSTIFY"}`
  | "MERGE_CELLS"
  | `BORDER_${"CELL" | "HEADER" | "OUTER" | "NONE"}`
  | "RIGHT_TO_LEFT"
  | "PARAGRAPH_LAYOUT"
  | "FORMULA"
  | "FORMULA_BLOCK";

/** The keys and input rules that stand for an action are off when the host leaves it out. */
export function isOffered({ settings }: Host, action: ActionName): boolean {
  return !settings.leftOut.includes(action);
}
