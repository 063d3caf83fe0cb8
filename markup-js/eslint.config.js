import js from "@eslint/js";
import ts from "typescript-eslint";
import { layers } from "./layers.js";

export default ts.config(
  { ignores: ["target"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // This also refuses `import("…").Type`, which the rule for layers would not see.
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      eqeqeq: "error",
    },
  },
  layers,
);
