// When a program is opened, and what the checker is asked. No case may buy that with a call that goes unseen.
import path from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planProgram } from "../../transformer/plan.js";
import { readSettings } from "../../transformer/site/settings.js";
import { tsconfig } from "../support/files.js";
import { createProject, OPTIONS, save } from "./support.js";

const OWN_NAMES = `declare const mail: { to: string }, app: { register(schema: unknown): void };
  const { to: recipient } = mail;
  export function add(schema: () => void) { app.register({ schema, to: recipient }); schema(); }`;
const SERVER = {
  "src/main.ts": `import { add } from "@/routes";\nimport { port } from "./config";\nimport "web";\nimport "./style.css";\nadd(() => port);`,
  "src/routes.ts": OWN_NAMES,
  "src/config.ts": "export const port = 1;",
  "src/vite.config.ts": `import plugin from "inline-parse/vite";\nexport default plugin;`,
  "test/main.test.ts": `import "../src/main";\n${OWN_NAMES}`,
  "node_modules/web/package.json": { name: "web", types: "index.ts", dependencies: { inner: "1" } },
  "node_modules/web/index.ts": OWN_NAMES,
  "node_modules/inner/package.json": { name: "inner" },
};
const CONFIG = `import { to } from "inline-parse";
  export const port = to<number>("1", 0);
  export const range = (from: number, to: number) => ({ from, to, size: to - from });`;
const ALL = ["src/config.ts", "src/main.ts", "src/routes.ts", "test/main.test.ts", "node_modules/web/index.ts"];

test("a project with no call is never opened", async () => {
  const { folder, build } = await createProject(SERVER);
  const untouched = { results: ALL.map(() => undefined), opened: false };
  expect(build(ALL)).toMatchObject(untouched);
  await save(folder, { "src/routes.ts": `import "./added";\n${OWN_NAMES}`, "src/added.ts": "" });
  expect(build(ALL)).toMatchObject(untouched);
  await save(folder, { "src/config.ts": CONFIG });
  expect(build(ALL).code).toContain("charCodeAt");
});

test("an edit to a file that no call depends on opens nothing, whatever names it uses", async () => {
  const typed = `import { onUntransformed, type Int } from "inline-parse";\n${SERVER["src/main.ts"]}`;
  const { folder, build } = await createProject({ ...SERVER, "src/config.ts": CONFIG, "src/main.ts": typed });
  const { code } = build(ALL);
  await save(folder, { "src/routes.ts": `${OWN_NAMES}\nadd(() => {});`, "src/main.ts": `${typed}\n${OWN_NAMES}` });
  expect(build(ALL)).toMatchObject({ code, opened: false });
  await save(folder, { "src/main.ts": `${typed.replace("onUntransformed", "to")}\nto<Int>("", 0);` });
  expect(build().code).toContain("charCodeAt");
});

const WRAPPER = `import type { Reified } from "inline-parse";\nexport declare function read<T>(text: string, type?: Reified<T>): T;`;

test("a module that only calls a wrapper passes none on, and one that calls a wrapper's factory may", async () => {
  const { folder, build } = await createProject({
    ...SERVER,
    "src/tools.ts": `${WRAPPER}\nexport const make = <T>(type?: Reified<T>) => ({ read });`,
    "src/config.ts": `import { read } from "./tools";\nexport const port = read<number>("1");`,
  });
  const { code } = build(ALL);
  expect(code).toContain("charCodeAt");
  await save(folder, {
    "src/routes.ts": `${OWN_NAMES}\nadd(() => {});`,
    "src/main.ts": `${SERVER["src/main.ts"]}\n1;`,
  });
  expect(build(ALL)).toMatchObject({ code, opened: false });
  await save(folder, {
    "src/config.ts": `import { make } from "./tools";\nexport const made = make<string>();`,
    "src/main.ts": `import { made } from "./config";\nmade.read<number>("1");`,
  });
  expect(build().code).toContain("charCodeAt");
});

const PUBLISHED = {
  "node_modules/inner/package.json": { name: "inner", peerDependencies: { "inline-parse": "*" } },
  "node_modules/inner/index.d.ts": WRAPPER,
};
const RENAMED = `export { tryTo as read } from "inline-parse";`;
const GLOBAL = `declare const read: typeof import("inline-parse").tryTo;`;

test.each([
  ["a file outside the tsconfig", `import { read } from "../lib/tools";`, { "lib/tools.ts": RENAMED }],
  ["an alias", `import { read } from "@/../lib/tools";`, { "lib/tools.ts": WRAPPER }],
  ["a package", `import { read } from "inner";`, PUBLISHED],
  [
    "a package's dependency",
    `import { read } from "web";`,
    { ...PUBLISHED, "node_modules/web/index.ts": `export * from "inner";` },
  ],
  ["a reference", `/// <reference path="../lib/auto.d.ts" />`, { "lib/auto.d.ts": GLOBAL }],
  [
    "the option types",
    "",
    { "lib/auto.d.ts": GLOBAL, "tsconfig.json": tsconfig({ ...OPTIONS, types: ["./lib/auto"] }) },
  ],
  [
    "another name for the package",
    `import { tryTo as read } from "parse";`,
    { "tsconfig.json": tsconfig({ ...OPTIONS, paths: { parse: ["../node_modules/inline-parse/dist/esm/index"] } }) },
  ],
  [
    "a referenced project that is not built",
    `import { read } from "../lib/out/tools";`,
    {
      "tsconfig.json": tsconfig(OPTIONS, { references: [{ path: "./lib" }] }),
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/src/tools.ts": RENAMED,
    },
  ],
])("a call that comes through %s is found, though no listed file names this package", async (_, head, files) => {
  const { build } = await createProject({
    ...SERVER,
    "src/main.ts": `${head}\nread<number>("1");\nexport {};`,
    ...files,
  });
  expect(build().code).toContain("charCodeAt");
});

test.each([
  ["export { tryTo as read };", "read"],
  ["export declare const read: typeof tryTo;", "read"],
  ["export default tryTo;", "default"],
  ["export const { tryTo: read } = library;", "read"],
  ["export const read = () => library;", "read().tryTo"],
])("a file that begins to pass a call on, by %s, makes calls in its importers", async (passing, callee) => {
  const head = `import { tryTo } from "inline-parse";\nimport * as library from "inline-parse";\nlibrary.to("", 0);\n`;
  const { folder, build } = await createProject({
    "src/main.ts": `import * as tools from "./barrel";\ntools.${callee}<number>("1");`,
    "src/barrel.ts": `export * from "./tools";\nexport { default } from "./tools";`,
    "src/tools.ts": head,
  });
  expect(build().code).toBeUndefined();
  await save(folder, { "src/tools.ts": head + passing });
  expect(build().code).toContain("charCodeAt");
});

test("the checker is asked for the type of no name that is the program's own", async () => {
  const { folder } = await createProject({
    ...SERVER,
    "src/config.ts": `import { to } from "inline-parse";\nexport const port = to<number>("1", 0);\n${OWN_NAMES}`,
    "src/wrapper.ts": WRAPPER,
    "src/barrel.ts": RENAMED,
  });
  const config = ts.getParsedCommandLineOfConfigFile(path.join(folder, "tsconfig.json"), {}, ts.sys as never);
  const program = ts.createProgram(config.fileNames, config.options);
  const spy = vi.spyOn(program.getTypeChecker(), "getTypeAtLocation");
  expect(planProgram(classicCompiler(ts, program), readSettings({})).size).toBe(1);
  expect(spy.mock.calls.map(([node]) => node.getText())).toEqual(["to", '"1"']);
});
