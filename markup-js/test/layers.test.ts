import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Linter } from "eslint";
import { layers } from "../layers.js";

describe("the rule for layers", () => {
  for (const [file, imported, isAllowed] of [
    ["editing/a.ts", "../document/schema", true],
    ["document/a.ts", "../editing/edit", false],
    ["editing/a.ts", "../features/feature", false],
    ["host/a.ts", "./../assembly/editor", false],
    ["features/a.ts", "../editing/edit", true],
    ["features/a.ts", "./lists", false],
    ["features/lists/a.ts", "../../assembly/features", false],
    ["features/clipboard/a.ts", "../links/commands", true],
    ["features/links/a.ts", "../clipboard/paste", false],
    ["features/links/a.ts", "../../features/clipboard/paste", false],
    ["unlisted/a.ts", "../document/schema", false],
    ["assembly/a.ts", "../features/lists", true],
  ]) {
    it(`${isAllowed ? "lets" : "does not let"} ${file} import ${imported}`, () => {
      const problems = new Linter().verify(`import { a } from "${imported}";`, layers, `src/${file}`);
      assert.deepEqual(
        problems.map(({ ruleId }) => ruleId),
        isAllowed ? [] : ["no-restricted-imports"],
      );
    });
  }
});
