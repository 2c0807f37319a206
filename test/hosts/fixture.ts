// One project for every host. `Mode` is two imports away from the call that parses it.
import fs from "node:fs";
import path from "node:path";
import { run, write } from "../support/files.js";
import { samplesOf } from "../support/manual.js";

/** The set-ups that the manual gives in words. */
const DESCRIBED = {
  "rspack.config.mjs": `import inlineParse from "inline-parse/rspack";

export default {
  entry: "./src/main.ts",
  resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"], ".mjs": [".mts", ".mjs"], ".cjs": [".cts", ".cjs"] } },
  module: {
    rules: [
      { test: /\\.[cm]?tsx?$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" } } } },
    ],
  },
  plugins: [inlineParse()],
};`,
  "ts-loader.config.mjs": `export default {
  entry: "./src/main.ts",
  resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"], ".mjs": [".mts", ".mjs"], ".cjs": [".cts", ".cjs"] } },
  module: { rules: [{ test: /\\.[cm]?tsx?$/, loader: "ts-loader", options: { compiler: "ts-patch/compiler" } }] },
};`,
  "jest.config.mjs": `export default {
  cache: false,
  transform: { "\\\\.tsx?$": ["ts-jest", { compiler: "ts-patch/compiler" }] },
};`,
  "bun-build.mjs": `import inlineParse from "inline-parse/esbuild";

await Bun.build({ entrypoints: ["src/main.ts"], outdir: "out", plugins: [inlineParse()] });`,
};
const SHOWN = ["docs/set-up.md", "docs/tools.md"]
  .flatMap((page) => samplesOf(page))
  .flatMap(({ code }) => (code.startsWith("// ") ? [[code.slice(3, code.indexOf("\n")), code]] : []));

/** The manual's config files, by the name in their first line. */
export const RECIPES = { ...DESCRIBED, ...Object.fromEntries(SHOWN) };
const { plugins } = JSON.parse(
  RECIPES["tsconfig.json"].replace(/.*/, "").replace(/,(\s*[}\]])/g, "$1"),
).compilerOptions;

const MAIN = `"use client"
// Zoë's 😀 come before the calls, and no line ends in a semicolon.
import * as library from "inline-parse"
import { to, tryTo, type Decimal, type Int } from "inline-parse"
import type { Config } from "@/config.js"
import type { Tag } from "./tag.js"
import { convert } from "./barrel.js"
import { fromTsx } from "./view.js"
import { fromMts } from "./modern.mjs"
import { fromCts } from "./legacy.cjs"; import { fromWrapper } from "./caller.js"

const maybe = library as typeof library | undefined
const answers: unknown[] = [tryTo<Config["mode"]>("ECO") ?? "refused", fromTsx, fromMts, fromCts]
to<Int[]>("1,2", []).forEach((value) => answers.push(value))
maybe?.to<Int[]>("3", []).forEach((value) => answers.push(value))
answers.push(convert<Decimal>("$4.50", "0"), tryTo<Tag>("a")?.text, to({ page: "2" }, { page: 1, on: false }), fromWrapper)
const line = /main\\.ts:(\\d+)/.exec(new Error().stack ?? "")?.[1]
export const report = JSON.stringify({ answers, line })
console.log(report)
`;

export const answersWith = (mode) => [mode, 5, 6, 7, 1, 2, 3, "4.50", "a", { page: 2, on: false }, mode];
export const expected = (mode) => ({ answers: answersWith(mode), line: "17" });

export function createFixture(root) {
  return write(fs.mkdtempSync(path.join(root, "host-")), {
    ...RECIPES,
    "package.json": { type: "module" },
    "tsconfig.base.json": {
      compilerOptions: {
        ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true, jsx: "react" },
        plugins: [{ ...plugins[0], overrides: ["Decimal"] }, plugins[1]],
      },
    },
    "tsconfig.json": {
      extends: "./tsconfig.base.json",
      compilerOptions: {
        rootDir: "src",
        outDir: "out",
        sourceMap: true,
        declaration: true,
        paths: { "@/*": ["./src/*"] },
      },
      include: ["src"],
    },
    "src/mode.ts": 'export type Mode = "fast" | "slow";',
    "src/config.ts": 'import type { Mode } from "./mode.js";\nexport interface Config { mode: Mode }',
    "src/tag.ts":
      "export class Tag { text = ''; static parse(text: string): Tag { return Object.assign(new Tag(), { text }); } }",
    "src/barrel.ts": `import { register, tryTo, type Decimal } from "inline-parse";
      export { to as convert } from "inline-parse";
      register<Decimal>((text) => tryTo<Decimal>(text.replace("$", "")));`,
    "src/view.tsx":
      '\ufeffimport { to, type Int } from "inline-parse";\r\nexport const fromTsx = to<Int>("1.5", 5);\r\n',
    "src/modern.mts": 'import { convert } from "./barrel.js";\nexport const fromMts = convert<6 | 8>("7", 6);',
    "src/legacy.cts": 'import { to, type Int } from "inline-parse";\nexport const fromCts = to<Int>("1.5", 7);',
    "src/wrapper.ts": `import { reified, type Reified } from "inline-parse";
      export const read = <T>(text: string, type: Reified<T> = reified()) => type.tryTo(text);`,
    // It never mentions this package.
    "src/caller.ts": `import type { Config } from "./config.js";
      import { read } from "./wrapper.js";
      export const fromWrapper = read<Config["mode"]>("ECO") ?? "refused";`,
    "src/main.ts": MAIN,
  });
}

export const addEcoMode = (project) => write(project, { "src/mode.ts": 'export type Mode = "fast" | "slow" | "eco";' });
export const breakMode = (project) => write(project, { "src/mode.ts": "export type Mode = any;" });

/** What the built program prints, with Node as an independent reader of its source map. */
export function reportOf(project, node = "node", parameters = ["--enable-source-maps", "out/main.js"]) {
  const { status, stdout, output } = run(node, parameters, project);
  return status === 0 && stdout ? JSON.parse(stdout) : output;
}
