import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { run, tsconfig, write } from "../support/files.js";
import { commandOf } from "./suite.js";

export const LOADER = ["--import", "inline-parse/loader"];
const ECO = { "src/mode.ts": 'export type Mode = "fast" | "eco";' };
const MODES = {
  "src/mode.ts": 'export type Mode = "fast" | "slow";',
  "src/config.ts": 'import type { Mode } from "./mode.js";\nexport interface Config { mode: Mode }',
  "src/main.ts": `import { to, type Int } from "inline-parse";
    import type { Config } from "./config.js";
    console.log("answer", String(to<Int>("1.5", 7)), to<Config["mode"]>("ECO", "fast"));
    console.log(new Error().stack);`,
};

export const projectIn = (root, files = {}) =>
  write(fs.mkdtempSync(path.join(root, "loader-")), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    ...MODES,
    ...files,
  });

/** The second argument is the command that runs a file with the loader, on Node or on Deno. */
export function testLoader(root, [program, ...flags]) {
  const load = (project, file = "src/main.ts") =>
    run(program, [...flags, file], project, { DENO_NO_UPDATE_CHECK: "1" });

  test("the answer is right, with no warning, and follows a type two imports away", () => {
    const project = projectIn(root);
    const { stdout, output } = load(project);
    expect(output).toMatch(/^answer 7 fast\nError\n.*main\.ts:4:17/);
    expect(output).toBe(stdout);
    expect(load(write(project, ECO)).output).toMatch(/^answer 7 eco\n/);
  });

  test("a build error is located", () => {
    const project = projectIn(root, { "src/main.ts": 'import { to } from "inline-parse";\nto<any>("", 0);' });
    expect(load(project)).toMatchObject({
      status: 1,
      output: expect.stringMatching(/main\.ts\(2,1\): error TS970001/),
    });
  });

  test.each([
    ["module", "src/main.ts"],
    ["commonjs", "src/main.cts"],
  ])("what tsc accepts runs, in a package of type %s", (type, entry) => {
    const project = projectIn(root, {
      "package.json": {
        type,
        name: "own",
        exports: { "./named": "./out/lib/named.js" },
        imports: { "#beside/*": "./src/lib/*.js", "#built": { browser: "./absent.js", node: "./out/lib/built.js" } },
      },
      "configs/base.json": {
        compilerOptions: { paths: { "@/*": ["../absent/*", "../src/*"], "@/deep/*": ["../src/lib/*"] } },
      },
      "tsconfig.json": tsconfig({ jsx: "preserve", jsxFactory: "h" }, { extends: "./configs/base.json" }),
      "out/lib/built.js": 'throw new Error("stale");',
      ...Object.fromEntries(
        ["aliased", "longest", "beside", "built", "named"].map((name) => [
          `src/lib/${name}.ts`,
          `export const ${name}: string = "${name}";`,
        ]),
      ),
      "src/view.tsx": "const h = (tag: string) => tag;\nexport const view = <b />;",
      "src/old.json": '{ "old": "old" }',
      "src/old.cts": 'import data = require("./old.json");\nexport = data.old;',
      [entry]: `import { aliased } from "@/lib/aliased.js";
        import { longest } from "@/deep/longest.js";
        import { beside } from "#beside/beside";
        import { built } from "#built";
        import { named } from "own/named";
        import { view } from "./view.js";
        import old = require("./old.cjs");
        console.log(aliased, longest, beside, built, named, view, old);`,
    });
    expect(load(project, entry).output).toBe("aliased longest beside built named b old\n");
  });

  test("preserved JSX takes the automatic runtime, and a CommonJS file passes on names by export *", () => {
    const project = projectIn(root, {
      "tsconfig.json": tsconfig({ jsx: "preserve", jsxImportSource: "#ui" }),
      "package.json": { type: "module", imports: { "#ui/*": "./src/*.js" } },
      "src/jsx-runtime.ts": "export const jsx = (tag: string) => tag;",
      "src/barrel.cts": 'console.log("first");\nexport * from "./middle.cjs";\nexport * from "./plain.cjs";',
      "src/middle.cts": 'export * from "./leaf.cjs";',
      "src/leaf.cts": 'export const größe: string = "leaf";',
      "src/plain.cjs": 'console.log("second");\nexports.plain = "plain";',
      "src/view.tsx": 'import { größe, plain } from "./barrel.cjs";\nconsole.log(größe, plain, <i />);',
    });
    expect(load(project, "src/view.tsx").output).toBe("first\nsecond\nleaf plain i\n");
  });
}

export function testLoaderOnNode({ root, node }) {
  testLoader(root, [node, ...LOADER]);

  test("a JSON import needs no attribute, as under a bundler", () => {
    const project = projectIn(root, {
      "tsconfig.json": tsconfig({ module: "preserve" }),
      "src/data.json": { size: 3 },
      "src/main.ts": 'import data from "./data.json";\nconsole.log(String(data.size));',
    });
    expect(run(node, [...LOADER, "src/main.ts"], project).output).toBe("3\n");
  });

  test.each(["module", "commonjs"])("--require works in a package of type %s", (type) => {
    const project = projectIn(root, { "package.json": { type } });
    const { output } = run(node, ["--require", "inline-parse/loader", "src/main.ts"], project);
    expect(output).toMatch(/^answer 7 fast\nError\n.*main\.ts:4:/);
  });

  test.each([
    ["commonjs", [], "", "production"],
    ["commonjs", ["-C", "development"], "", "development"],
    ["commonjs", ["--conditions=other", "--conditions", "development"], "", "development"],
    ["commonjs", [], '--no-warnings --conditions="development"', "development"],
    ["module", ["-C", "development"], "", "development"],
  ])("in %s, the flags %j and NODE_OPTIONS %j choose the %s file", (type, flags, NODE_OPTIONS, chosen) => {
    const project = projectIn(root, {
      "package.json": { type, imports: { "#db": { development: "./src/dev.js", default: "./src/live.js" } } },
      "src/dev.ts": 'export const db: string = "development";',
      "src/live.ts": 'export const db: string = "production";',
      "src/main.ts": 'import { db } from "#db";\nconsole.log(db);',
    });
    expect(run(node, [...flags, ...LOADER, "src/main.ts"], project, { NODE_OPTIONS }).output).toBe(`${chosen}\n`);
  });

  test("node --test", () => {
    const project = projectIn(root, {
      "src/main.test.ts": 'import test from "node:test";\ntest("main", () => import("./main.js"));',
    });
    const done = run(node, [...LOADER, "--test", "src/main.test.ts"], project);
    expect(done).toMatchObject({ status: 0, output: expect.stringContaining("answer 7 fast") });
  });

  test("node --watch runs again when a type is edited, also after a build error", async () => {
    const project = projectIn(root, { "src/mode.ts": "export type Mode = any;" });
    const watcher = spawn(node, [...LOADER, "--watch", "src/main.ts"], { cwd: project });
    onTestFinished(() => void watcher.kill());
    let output = "";
    for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (text) => (output += text));
    const shows = (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 40_000, interval: 500 });
    await shows(/TS970001.*Failed running/s);
    write(project, { "src/mode.ts": MODES["src/mode.ts"] });
    await shows(/answer 7 fast.*Completed running/s);
    write(project, ECO);
    await shows(/answer 7 eco/);
  });

  test("decorator metadata is that of the command", () => {
    const types = [
      ...["Int", "Int | null", "Mode", "Config", "Date", "Promise<Int>", "Int[]", "Service", "Hidden", "all.Level"],
      ...["all.Flag", "all.Big", "all.Pair", "all.List", "all.Call", "all.Nothing", "all.Key", "all.Maybe"],
      "Record<\nstring,\nInt>",
    ];
    const project = projectIn(root, {
      "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
      "src/types.ts": `export class Service {}
        export enum Level { Low, High }
        export type Flag = boolean; export type Big = bigint; export type Pair = [1, 2]; export type List = string[];
        export type Call = () => void; export type Nothing = undefined; export type Key = symbol;
        export type Maybe = string | undefined;`,
      "src/main.ts": `import { to, type Int } from "inline-parse";
        import { Config } from "./config.js";
        import type { Mode } from "./mode.js";
        import { Service, type Service as Hidden } from "./types.js";
        import * as all from "./types.js";
        const show = (key: string, value: any) => console.log(key, [value].flat().map((each) => each?.name).join());
        Object.assign(Reflect, { metadata: (key: string, value: unknown) => () => show(key, value) });
        const mark = (..._: unknown[]) => {};
        @mark class Subject {
          constructor(size: Int, service: Service, ...modes: Mode[]) {}
          ${types.map((type, index) => `@mark field${index}!: ${type};`).join("\n")}
          @mark method(size: Int): Int { return to<Int>("1", size); }
        }`,
    });
    expect(run(node, [commandOf(root), "build"], project).output).toBe("");
    const { output } = run(node, ["out/main.js"], project);
    expect(output).toMatch(/^design:type Number\n/);
    expect(run(node, [...LOADER, "src/main.ts"], project).output).toBe(output);
  });
}
