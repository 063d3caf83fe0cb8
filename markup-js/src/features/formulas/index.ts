import { withArguments, withoutArguments } from "../../editing/edit";
import { fromJson, type Json, toJson } from "../../host/json";
import type { Feature } from "../feature";
import { insertFormula, insertFormulaBlock } from "./commands";
import { type Formula, typesetAll } from "./equations";
import { equationNumbers, formulaAtCaret } from "./views";

/** TeX formulas: inserting them, drawing them as MathML, and numbering equations. */
export const formulas = {
  commands: { insertFormula: withArguments(insertFormula), insertFormulaBlock: withoutArguments(insertFormulaBlock) },
  calls: () => ({ typeset: (sources: Json<Formula[]>) => toJson(typesetAll(fromJson(sources))) }),
  blockRules: [{ action: "FORMULA_BLOCK", pattern: /^\$\$\n$/, apply: insertFormulaBlock }],
  plugins: ({ drawn }) => ({ display: [formulaAtCaret(drawn), equationNumbers(drawn)] }),
} satisfies Feature;
