import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, succeed, tsconfig, write } from "../support/files.js";

const DRIVER = path.join(import.meta.dirname, "../hosts/driver.js");
const BODY = `
  /** A comment. */
  export class Box { size?: number; label = "box"; }
  export const sizeOf = (box?: Box) => box?.size ?? 2 ** 3;
  export async function load(box: Box) { const { size, ...rest } = await box; return { ...rest, size }; }`;
const OLD = { target: "es2016", removeComments: true, useDefineForClassFields: true };

/** Builds the same code in a file with a call and in one without. */
function build(files, options) {
  const project = write(scratchFolder(), {
    "package.json": { type: "module" },
    "rollup.config.mjs": `import typescript from "@rollup/plugin-typescript"; import inlineParse from "inline-parse/rollup";
      export default {
        input: ["src/main.ts", "src/plain.ts"], output: { dir: "out" }, external: ["inline-parse", "tslib"],
        plugins: [inlineParse(), typescript(${JSON.stringify(options)})],
      };`,
    "src/plain.ts": BODY,
    "src/main.ts": `import { tryTo, type Int } from "inline-parse";
      type Query = { page?: Int; ids: bigint[]; mode: "a" | "b" };
      console.log(tryTo<Query>(new URLSearchParams("page=2&ids=1,2&mode=A")));${BODY}`,
    ...files,
  });
  succeed("node", [DRIVER, "rollup"], project);
  expect(succeed("node", ["out/main.js"], project)).toBe("{ page: 2, ids: [ 1n, 2n ], mode: 'a' }\n");
  const [main, plain] = ["main", "plain"].map((name) => fs.readFileSync(path.join(project, `out/${name}.js`), "utf8"));
  expect(main).toContain(plain.replace(/^import .*/gm, "").trim());
  return main;
}

const lib = ["es2022", "dom"];
const BUNDLED = { lib, module: "esnext", moduleResolution: "bundler" };

test.each([
  ["the tsconfig", { "tsconfig.json": tsconfig({ lib, ...OLD }) }, {}],
  ["the plugin's own options", { "tsconfig.json": tsconfig(BUNDLED) }, { compilerOptions: OLD }],
  [
    "the plugin's own tsconfig",
    { "tsconfig.json": tsconfig(), "build.json": tsconfig({ lib, ...OLD }) },
    { tsconfig: "build.json" },
  ],
])("a file with a call is compiled as any other, by %s", (_, files, options) => {
  expect(build(files, options)).not.toMatch(/\?\.|\?\?|async |A comment/);
});

test("the parsers are right under ES5", () => {
  const options = { ...BUNDLED, target: "es5", ignoreDeprecations: "6.0" };
  expect(build({ "tsconfig.json": tsconfig(options) }, {})).not.toMatch(/=>|const /);
});
