import js from "@eslint/js";
import regexp from "eslint-plugin-regexp";
import { defineConfig, globalIgnores } from "eslint/config";
import inlineParse from "inline-parse/eslint-plugin";
import tseslint from "typescript-eslint";

/** The transformer's stages, from the top. Each imports only from those after it. */
const STAGES = ["hosts/", "project/", "apply/", "plan.", "edits.", "emit/", "site/", "find/", "describe/", "compiler/"];

/** The runtime's folders, likewise. Its loose files are the entries, which stand above all, and a few that import no folder. */
const LAYERS = ["compat", "table", "query", "errors", "read", "locale", "scalars"];
const OUTSIDE_RUNTIME = "^[^.]|/(?:transformer|eslint-plugin)/";

function forbidImports(files, regex, message) {
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] } };
}

const direction = [
  ...STAGES.slice(1).map((stage, index) => {
    const above = STAGES.slice(0, index + 1).map((name) => name.replace(".", "\\."));
    const files = `transformer/${stage}${stage.endsWith("/") ? "**" : "ts"}`;
    return forbidImports(files, `/(?:${above.join("|")})`, "A stage imports only from the stages below it.");
  }),
  forbidImports("runtime/**", OUTSIDE_RUNTIME, "The runtime imports nothing."),
  forbidImports(
    "runtime/helpers.ts",
    `${OUTSIDE_RUNTIME}|/compat/`,
    "New code imports no adapter for earlier releases.",
  ),
  ...LAYERS.map((layer, index) => {
    const above = [...LAYERS.slice(0, index).map((name) => `${name}/`), "index\\.js", "helpers\\.js"];
    const regex = `${OUTSIDE_RUNTIME}|\\.\\./(?:${above.join("|")})`;
    return forbidImports(`runtime/${layer}/**`, regex, "A folder of the runtime imports only from those below it.");
  }),
  forbidImports(
    "eslint-plugin/**",
    "/transformer/(?!(?:plan|compiler/classic|site/settings|hosts/manifest)\\.js)",
    "The plugin borrows the plan and what it takes to make one, and nothing else.",
  ),
];

export default defineConfig(
  globalIgnores(["dist", "playground/dist", "**/out", ".scratch", "test/released/**/program.js"]),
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
  direction,
  // Tests and benchmarks hold the package against the built-ins, so they have to call them.
  { files: ["test/**", "bench/contenders/**"], rules: { "inline-parse/no-raw-parse": "off" } },
  // The type argument of these declarations is read by the transformer, not by the signature.
  { files: ["runtime/calls.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
);
