// The ways by which a type can reach a call. A program is a chain of links, and then one call site.
import { tsconfig } from "../support/files.js";
import { OPTIONS } from "./support.js";

/** Each link is a module `name` whose type `T` is the `T` of `from`, or else the literal `word`. */
export const LINKS = {
  alias: (name, from, word) => ({
    [`src/${name}.ts`]: `import type { T as U } from "${from}";\nexport type T = U | "${word}";`,
  }),
  "a comment in an import": (name, from, word) => ({
    [`src/${name}.ts`]: `import type {\n  T as U, // it's the user's\n} from "${from}";\nexport type T = U | "${word}";`,
  }),
  "export *": (name, from, word) => ({
    [`src/${name}.ts`]: `export * from "./${name}-inner";`,
    [`src/${name}-inner.ts`]: `export type T = import("${from}").T | "${word}";`,
  }),
  "an import that is pointed elsewhere": (name, from, word) => ({
    [`src/${name}.ts`]: `import type {\n  T as U, // isn't plain\n} from "./${name}-${word.at(-1)}";\nexport type T = U | import("${from}").T;`,
    [`src/${name}-0.ts`]: `export type T = "${word.slice(0, -1)}0";`,
    [`src/${name}-1.ts`]: `export type T = "${word.slice(0, -1)}1";`,
  }),
  typeof: (name, from, word) => ({
    [`src/${name}.ts`]: `import { make } from "./${name}-value";\nconst made = make();\nexport type T = typeof made;`,
    [`src/${name}-value.ts`]: `declare const other: import("${from}").T;\nexport const make = () => (Date.now() ? other : ("${word}" as const));`,
  }),
  "a base class": (name, from, word) => ({
    [`src/${name}.ts`]: `import Base from "./${name}-base";\nclass Own extends Base {}\nexport type T = Own["kind"];`,
    [`src/${name}-base.ts`]: `export default class { kind!: import("${from}").T | "${word}" }`,
  }),
  "a script": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = Global_${name};`,
    [`src/${name}-global.d.ts`]: `type Global_${name} = import("${from}").T | "${word}";`,
  }),
  "declare global": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = Global_${name};`,
    [`src/${name}-global.ts`]: `import type { T } from "${from}";\ndeclare /* for all */ global { type Global_${name} = T | "${word}" }`,
  }),
  "export as namespace": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = Umd_${name}.T;`,
    [`src/${name}-umd.d.ts`]: `export as namespace Umd_${name};\nexport type T = import("${from}").T | "${word}";`,
  }),
  "an unindented export in a namespace": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = Space_${name}.T;`,
    [`src/${name}-space.d.ts`]: `declare namespace Space_${name} {\nexport type T = import("${from}").T | "${word}";\n}`,
  }),
  "an augmentation": (name, from, word) => ({
    [`src/${name}.ts`]: `export interface Words {}\nexport type T = keyof Words | import("${from}").T;`,
    [`src/${name}-more.ts`]: `export {};\ndeclare module "./${name}" { interface Words { ${word}: 1 } }`,
  }),
  "a module that turns global": (name, from, word) => ({
    [`src/${name}.ts`]: `declare global { interface Words_${name} {} }\nexport type T = keyof Words_${name} | import("${from}").T;`,
    [`src/${name}-more.ts`]: `interface Words_${name} { ${word.slice(0, -1)}: 1 }\n${word.endsWith("0") ? "export {};" : ""}`,
  }),
  "an ambient module": (name, from, word) => ({
    [`src/${name}.ts`]: `import type { T as U } from "ambient-${name}";\nexport type T = U | import("${from}").T;`,
    [`src/${name}-ambient.d.ts`]: `declare module "ambient-${name}" {\nexport type T = "${word}";\n}`,
  }),
  "import() in JSDoc": (name, from, word) => ({
    [`src/${name}.ts`]: `import { value } from "./${name}-script";\nexport type T = typeof value;`,
    [`src/${name}-script.js`]: `/** @type {import("./${name}-inner").T} */\nexport const value = JSON.parse("");`,
    [`src/${name}-inner.ts`]: `export type T = import("${from}").T | "${word}";`,
  }),
  JSON: (name, from, word) => ({
    [`src/${name}.ts`]: `import data from "./${name}-data.json";\nexport type T = keyof typeof data | import("${from}").T;`,
    [`src/${name}-data.json`]: `{ "${word}": 1 }`,
  }),
  "a file that wins over a folder": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = import("../lib/${name}").T | import("${from}").T;`,
    [`lib/${name}${word.endsWith("0") ? "/index" : ""}.ts`]: `export type T = "${word}";`,
  }),
  "a package": (name, from, word) => ({
    [`src/${name}.ts`]: `export type T = import("${name}").T | import("${from}").T;`,
    [`node_modules/${name}/package.json`]: `{ "name": "${name}", "version": "1.0.${word.at(-1)}" }`,
    [`node_modules/${name}/index.d.ts`]: `export * from "./inner";`,
    [`node_modules/${name}/inner.d.ts`]: `export type T = "${word}";`,
  }),
  "a package that imports from the project": (name, from, word) => ({
    [`src/${name}.ts`]: `export type { T } from "${name}";`,
    [`node_modules/${name}/package.json`]: `{ "name": "${name}" }`,
    [`node_modules/${name}/index.d.ts`]: `export type { T } from "@/${name}-inner";`,
    [`src/${name}-inner.ts`]: `export type T = import("${from}").T | "${word}";`,
  }),
};

const TO = `import { to, tryTo } from "inline-parse";\nimport { show } from "./unrelated";\n`;

/** Each site has a call in `main.ts` that parses the `T` of `from`. */
export const SITES = {
  "a type argument": (from) => ({
    "src/main.ts": `${TO}import type {\n  T, // it's the user's\n} from "${from}";\nshow(tryTo<T>(show("")));`,
  }),
  "import()": (from) => ({ "src/main.ts": `${TO}show(tryTo<import("${from}").T>(""));` }),
  "import = require": (from) => ({
    "src/main.ts": `${TO}import types = require("${from}");\nshow(tryTo<types.T>(""));`,
  }),
  "a local alias": (from) => ({
    "src/main.ts": `${TO}import type * as types from "${from}";
      interface Outer { inner: Inner }\ntype Inner = types.T;
      export function read() { type Local = Outer["inner"]; return tryTo<Local>(""); }\nshow(1);`,
  }),
  "typeof this": (from) => ({
    "src/main.ts": `${TO}import { Base } from "./base";
      export class Own extends Base { read() { return tryTo<typeof this.kind>(""); } }\nshow(1);`,
    "src/base.ts": `export class Base { kind!: import("${from}").T }`,
  }),
  "a fallback": (from) => ({
    "src/main.ts": `${TO}import { start } from "./start";\nconst { kind } = start;\nexport const read = to("", kind);\nshow(1);`,
    "src/start.ts": `export declare const start: { kind: import("${from}").T };`,
  }),
  "a callback's parameter": (from) => ({
    "src/main.ts": `${TO}import { lend } from "./lend";\nlend((kind) => tryTo<typeof kind>(""));\nshow(1);`,
    "src/lend.ts": `export declare function lend(use: (kind: import("${from}").T) => void): void;`,
  }),
  "an assertion": (from) => ({
    "src/main.ts": `${TO}import { check } from "./check";\ndeclare const kind: unknown;\ncheck(kind);\ntryTo<typeof kind>("");\nshow(1);`,
    "src/check.ts": `export declare function check(kind: unknown): asserts kind is import("${from}").T;`,
  }),
  "an import of the file itself": (from) => ({
    "src/main.ts": `import { tryTo } from "inline-parse";
      export type { T as Own } from "${from}";\ntryTo<import("./main").Own>("");`,
  }),
  "a referenced project's output": (from) => ({
    "src/main.ts": `${TO}import type { T } from "../types/out/index";\nshow(tryTo<T>(""));`,
    "tsconfig.json": tsconfig(OPTIONS, { references: [{ path: "./types" }] }),
    "types/tsconfig.json": tsconfig({ ...OPTIONS, composite: true, rootDir: "src" }),
    "types/src/index.ts": `export type { T } from "../../src/${from}";`,
  }),
  "a renamed call": (from) => ({
    "src/main.ts": `import { read } from "./tools";\nread<import("${from}").T>("");`,
    "src/tools.ts": `export { tryTo as read } from "inline-parse";`,
  }),
  "a wrapper": (from) => ({
    "src/main.ts": `import { read } from "./tools";\nread<import("${from}").T>("");`,
    "src/tools.ts": `import { reified, type Reified } from "inline-parse";
      export const read = <T>(text: string, type: Reified<T> = reified()) => type.tryTo(text);`,
  }),
};
