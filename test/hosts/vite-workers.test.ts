import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { SCRATCH, scratchFolder, tsconfig, write } from "../support/files.js";
import { addEcoMode, breakMode } from "./fixture.js";
import { PATIENTLY } from "./suite.js";

const inlineParse = createRequire(path.join(SCRATCH, "any.js"))("inline-parse/vite");
const startOf = (name) => `new Worker(new URL("./${name}.ts", import.meta.url), { type: "module" });`;
const workerOf = (name) => `import { to } from "inline-parse"; import type { Mode } from "./mode.js";
  postMessage("${name} MARK " + to<Mode>("ECO", "slow"));`;

const createProject = () =>
  write(scratchFolder(), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    "src/mode.ts": 'export type Mode = "fast" | "slow";',
    "src/main.ts": `import Queried from "./queried.ts?worker"; new Queried(); ${startOf("outer")}`,
    "src/queried.ts": workerOf("queried"),
    "src/outer.ts": workerOf("outer") + startOf("nested"),
    "src/nested.ts": workerOf("nested"),
  });

function buildWith(root, worker = {}, watch = null) {
  const output = { outDir: "out", rolldownOptions: { input: path.join(root, "src/main.ts") }, watch };
  return build({ root, configFile: false, logLevel: "silent", plugins: [inlineParse()], worker, build: output });
}

/** Runs each built worker. */
function messagesOf(root) {
  const messages = [];
  const assets = path.join(root, "out/assets");
  for (const name of fs.readdirSync(assets).filter((file) => !file.startsWith("main"))) {
    const scope = { postMessage: (text) => messages.push(text), Worker: Object, URL, console };
    const self = { location: { href: "file:///" } };
    vm.runInNewContext(fs.readFileSync(path.join(assets, name), "utf8"), { ...scope, self });
  }
  return messages;
}
const messagesWith = (text) => ["nested", "outer", "queried"].map((name) => `${name} ${text}`);

// It removes the type argument too, so it must come second.
const marker = {
  name: "marker",
  enforce: "pre",
  transform: (code) => code.replace("MARK", "marked").replace("<Mode>", ""),
};

test.each([
  ["a function", () => [marker]],
  ["a list", [marker]],
  ["a function that already lists this plugin", () => [false, Promise.resolve([inlineParse()]), marker]],
])("workers at any depth are compiled, and worker.plugins may be %s", async (_, plugins) => {
  const root = addEcoMode(createProject());
  await buildWith(root, { plugins });
  expect(messagesOf(root)).toEqual(messagesWith("marked eco"));
});

test("a build error in a worker fails the build", async () => {
  await expect(buildWith(breakMode(createProject()))).rejects.toThrow(/\.ts\(2,\d+\): error TS970001/);
});

test("a watching build gives fresh workers after a type is edited", async () => {
  const root = createProject();
  const watcher = await buildWith(root, {}, {});
  onTestFinished(() => watcher.close());
  await expect.poll(() => messagesOf(root), PATIENTLY).toEqual(messagesWith("MARK slow"));
  const editAndRun = () => messagesOf(addEcoMode(root));
  await expect.poll(editAndRun, { ...PATIENTLY, interval: 2500 }).toEqual(messagesWith("MARK eco"));
});
