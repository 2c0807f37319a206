// Runs no-raw-parse through the real ESLint, and gives the code that it makes.
import { Linter } from "eslint";
import path from "node:path";
import tseslint from "typescript-eslint";
import { noRawParse } from "../../eslint-plugin/no-raw-parse.js";
import { scratchFolder, tsconfig, write } from "../support/files.js";

const project = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ rootDir: "." }, { include: ["typed.ts"] }),
  "typed.ts": "",
});
const linter = new Linter({ cwd: project });

/** Only `typed.ts` has type information. */
function argumentsFor(options, name) {
  const withTypes = { project: "tsconfig.json", tsconfigRootDir: project, disallowAutomaticSingleRunInference: true };
  const config = {
    files: ["**/*.{ts,mts,js,cjs}"],
    plugins: { own: { rules: { raw: noRawParse } } },
    languageOptions: name.endsWith("ts")
      ? { parser: tseslint.parser, parserOptions: name === "typed.ts" ? withTypes : {} }
      : {},
    rules: { "own/raw": ["error", options] },
  };
  return [[config], path.join(project, name)];
}

export function lint(code, options = {}, name = "a.ts") {
  const messages = linter.verify(code, ...argumentsFor(options, name));
  if (messages.some(({ fatal }) => fatal)) throw new Error(messages[0].message);
  return messages;
}

export const fixed = (code, options = {}, name = "a.ts") =>
  linter.verifyAndFix(code, ...argumentsFor({ fix: "outside", ...options }, name));

export const applied = (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]);

export const withoutImport = (code) => code.replace(/^.*inline-parse.*\n/m, "");

export const suggested = (code, options = {}, name = "a.ts") =>
  lint(code, options, name).flatMap(({ suggestions = [] }) =>
    suggestions.map(({ fix }) => withoutImport(applied(code, fix))),
  );
