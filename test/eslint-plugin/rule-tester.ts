import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import { scratchFolder, tsconfig, write } from "../support/files.js";

Object.assign(RuleTester, { afterAll, describe, it });

const project = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ rootDir: "." }, { include: ["file.ts"] }),
  "file.ts": "",
});

export const untyped = new RuleTester();
export const typed = new RuleTester({
  languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: project } },
});
