// Each run is a process of its own, which says whether it loaded TypeScript or opened a program.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ROOT, run as runProcess, scratchFolder, SCRATCH, succeed, tsconfig, write } from "../support/files.js";

const SPY = `const real = require(${JSON.stringify(path.join(ROOT, "node_modules/typescript"))});
  const note = (what) => require("node:fs").appendFileSync(__dirname + "/../../notes.log", what + " ");
  note("loaded");
  module.exports = { ...real, createProgram: (...values) => (note("opened"), real.createProgram(...values)) };`;

const FILES = {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", lib: ["es2022"] }),
  "node_modules/typescript/package.json": { name: "typescript", version: "6.0.3" },
  "node_modules/typescript/index.js": SPY,
  "notes.log": "",
  "src/globals.d.ts": `declare const console: any; type Extra = "c";`,
  "src/main.ts": `import { tryTo } from "inline-parse";
import { show } from "./show";
import type { Mode } from "./config";
console.log(show(["a", "b", "c", "d"].map((text) => tryTo<Mode | Extra>(text))));`,
  "src/show.ts": `export const show = (values: unknown[]) => values.join("");`,
  "src/config/index.ts": `import type { Word } from "../words";\nexport type Mode = Word;`,
  "src/words.ts": `export type Word = "a";`,
};
const LOADER = ["--import", "inline-parse/loader"];
const CACHE = "node_modules/.cache/inline-parse";

function projectOf(files = {}) {
  const folder = write(scratchFolder(), { ...FILES, ...files });
  const run = (entry = "src/main.ts") => {
    fs.truncateSync(path.join(folder, "notes.log"));
    const output = succeed(process.execPath, [...LOADER, entry], folder).trim();
    const notes = fs.readFileSync(path.join(folder, "notes.log"), "utf8");
    return [output, ["opened", "loaded"].find((note) => notes.includes(note)) ?? "neither"];
  };
  return { folder, run };
}

test("each change gives fresh code, and costs no more than it must", () => {
  const { folder, run } = projectOf();
  const after = (files) => (write(folder, files), run());
  expect(run()).toEqual(["ac", "opened"]);
  expect(run()).toEqual(["ac", "neither"]);
  expect(after({ "src/show.ts": FILES["src/show.ts"].replace('""', '"."') })).toEqual(["a..c.", "loaded"]);
  expect(after({ "src/words.ts": `export type Word = "b";` })).toEqual([".b.c.", "opened"]);
  expect(after({ "src/globals.d.ts": FILES["src/globals.d.ts"].replace('"c"', '"d"') })).toEqual([".b..d", "opened"]);
  // This file wins over config/index.ts.
  expect(after({ "src/config.ts": `export type Mode = "a";` })).toEqual(["a...d", "opened"]);
  const paths = { module: "esnext", moduleResolution: "bundler", lib: ["es2022"], moduleSuffixes: ["/index", ""] };
  expect(after({ "tsconfig.json": tsconfig(paths) })).toEqual([".b..d", "opened"]);
  const upgrade = { "node_modules/typescript/package.json": { name: "typescript", version: "6.0.4" } };
  expect(after(upgrade)).toEqual([".b..d", "opened"]);
  expect(run()).toEqual([".b..d", "neither"]);
});

test("an edit that makes a function a call, or a value another type, is seen", () => {
  const { folder, run } = projectOf({
    "src/main.ts": `import { read, start } from "./tools";\nconsole.log(read("0x10", start));`,
    "src/tools.ts": `export const read = (text: string, _: unknown) => text;\nexport const start = 1;`,
  });
  expect(run()).toEqual(["0x10", "loaded"]);
  write(folder, { "src/tools.ts": `export { to as read } from "inline-parse";\nexport const start: number = 1;` });
  expect(run()).toEqual(["1", "opened"]);
  write(folder, { "src/tools.ts": `export { to as read } from "inline-parse";\nexport const start: string = "";` });
  expect(run()).toEqual(["0x10", "opened"]);
});

test.each([
  ["no call", "", "1"],
  ["a call", `import { to } from "inline-parse";`, `to<number>("1", 0)`],
])("a decorated file with %s opens no program until a type behind it is edited", (_, imports, one) => {
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { folder, run } = projectOf({
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", lib: ["es2022"], ...decorators }),
    "src/main.ts": `${imports}
import type { Mode } from "./config";
Object.assign(Reflect, { metadata: (_: string, type: Function) => () => console.log(type.name, ${one}) });
const field = (..._: unknown[]) => {};
class Settings { @field mode!: Mode; }`,
  });
  expect(run()).toEqual(["String 1", "opened"]);
  expect(run()).toEqual(["String 1", "neither"]);
  write(folder, { "src/words.ts": `export type Word = 1;` });
  expect(run()).toEqual(["Number 1", "opened"]);
});

test("a warning is printed on every run", () => {
  const { folder } = projectOf({
    "src/main.cts": `declare const require: any;\nconst { to } = require("inline-parse");\nconsole.log(to("2", 0));\nexport {};`,
  });
  const start = () => runProcess(process.execPath, [...LOADER, "src/main.cts"], folder);
  const warned = { stdout: "2\n", output: expect.stringContaining("main.cts(3,13): warning TS970001") };
  expect([start(), start(), start()]).toMatchObject([warned, warned, warned]);
});

test("another build of this package trusts nothing", () => {
  const { folder, run } = projectOf();
  const own = path.join(folder, "node_modules/inline-parse");
  fs.cpSync(path.join(SCRATCH, "node_modules/inline-parse"), own, { recursive: true });
  expect([run(), run()].at(-1)).toEqual(["ac", "neither"]);
  // The program never reads this folder's own time.
  fs.utimesSync(path.join(own, "dist"), 1, 1);
  expect(run()).toEqual(["ac", "opened"]);
});

test("two processes at once, a cut-off entry and a folder that cannot be written do no harm", async () => {
  const { folder, run } = projectOf();
  const start = () => promisify(execFile)(process.execPath, [...LOADER, "src/main.ts"], { cwd: folder });
  expect((await Promise.all([start(), start()])).map(({ stdout }) => stdout)).toEqual(["ac\n", "ac\n"]);
  const cache = path.join(folder, CACHE);
  for (const name of fs.readdirSync(cache)) fs.truncateSync(path.join(cache, name), 60);
  expect(run()).toEqual(["ac", "opened"]);
  // Permissions do not stop root, and a file in the folder's place does.
  fs.rmSync(cache, { recursive: true });
  fs.writeFileSync(cache, "", { mode: 0o444 });
  expect(run()).toEqual(["ac", "opened"]);
});
