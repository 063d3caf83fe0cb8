import { command } from "../../editing/edit";
import { fromJson, type Json } from "../../host/json";
import type { Feature } from "../feature";
import { correct, type TextSpan } from "./correction";
import { placedMarksPlugin } from "./placed";

/** The host's highlights and underlines, which are not part of the document. The editor itself holds the `Checkers`. */
export const rangeMarks = {
  commands: { correct: (word: Json<TextSpan>, correction: string) => command(correct(fromJson(word), correction)) },
  plugins: ({ host, drawn }) => ({ display: [placedMarksPlugin(host, drawn)] }),
} satisfies Feature;
