import js from "@eslint/js";
import regexp from "eslint-plugin-regexp";
import { defineConfig, globalIgnores } from "eslint/config";
import inlineParse from "inline-parse/eslint-plugin";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "**/out", ".scratch", "test/released/program.js"]),
  js.configs.recommended,
  tseslint.configs.strict,
  regexp.configs["flat/recommended"],
  inlineParse.configs.recommended,
  { languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } } },
  {
    files: ["runtime/**", "transformer/**", "eslint-plugin/**"],
    extends: [tseslint.configs.recommendedTypeChecked, inlineParse.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  // Tests and benchmarks hold the package against the built-ins, so they have to call them.
  { files: ["test/**", "bench/contenders/**"], rules: { "inline-parse/no-raw-parse": "off" } },
  // The type argument of these declarations is read by the transformer, not by the signature.
  { files: ["runtime/calls.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
);
