import { spawn } from "node:child_process";
import fs from "node:fs";
import { SourceMap } from "node:module";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bin, run, succeed, write } from "../support/files.js";
import { launchChromium } from "./chromium.js";
import { install, NPM_INSTALL, TARBALL } from "./install.js";

const fixture = (name) => fs.readFileSync(path.join(import.meta.dirname, "vue", name), "utf8");
const INT = 'export type Level = import("inline-parse").Int;';
const FILES = {
  "vite.config.ts": `import vue from "@vitejs/plugin-vue";
import inlineParse from "inline-parse/vite";
export default { plugins: [inlineParse(), vue()], build: { sourcemap: true } };`,
  ...Object.fromEntries(["App.vue", "Child.vue", "Plain.vue"].map((name) => [`src/${name}`, fixture(name)])),
  "src/uses-component.ts": `import { to } from "inline-parse";
import type { Size } from "./Child.vue";
export const fromComponent = to<Size>({ width: "3" }, { width: 0 });`,
  "src/barrel.ts": "export const convert = <T>(_input: string, fallback: T) => fallback;",
  "src/middle.ts": 'export type { Level } from "./level";',
  "src/level.ts": "export type Level = number;",
};
const PAGE = {
  ...{ scripts: '[7,{"width":3}]', refs: "[12,13]", level: "2.5", barrel: "1", attribute: "", narrowed: "4" },
  ...{ loops: '[8,"9",0][8,"9",1]boolean', props: '[4,true,"A"]', slot: "-1", plain: "[true,2]" },
};
const BAD = `<script setup lang="ts">
import { to } from "inline-parse";
import Child from "./Child.vue";
</script>
<template>
  <Child :name="1" v-slot="{ text }">{{ to("1", text) }}</Child>
  {{ to("1", length) }}
</template>`;
const BAD_CALLS = [/App\.vue\(6,41\): error TS970001: .*type argument/, /App\.vue\(7,6\): .*type argument/];

const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
const project = path.join(outside, "page");
let node, browser;
const tool = (name, ...words) => run(node, [bin(name, project), ...words], project);
const textsOf = (page) =>
  page.$$eval("p[id]", (all) => Object.fromEntries(all.map((p) => [p.id, p.textContent.replace(/\s/g, "")])));

beforeAll(async () => {
  const tools = install("22", ["create-vite@9"]);
  node = tools.node;
  succeed(node, [bin("create-vite", tools.root), "page", "--template", "vue-ts", "--no-interactive"], outside);
  succeed("npm", [...NPM_INSTALL, TARBALL], project);
  browser = await launchChromium();
}, 300_000);
afterAll(async () => {
  await browser?.close();
  fs.rmSync(outside, { recursive: true });
});

async function open(...words) {
  const server = spawn(node, [bin("vite", project), ...words, "--host", "127.0.0.1"], {
    cwd: project,
    env: { ...process.env, NO_COLOR: "1" },
  });
  onTestFinished(() => void server.kill());
  let output = "";
  server.stdout.on("data", (data) => (output += data));
  await expect.poll(() => output, { timeout: 60_000 }).toMatch(/http:\S+/);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(/http:\S+/.exec(output)[0], { timeout: 90_000 });
  await expect.poll(() => textsOf(page), { timeout: 60_000 }).toEqual(PAGE);
  return page;
}

/** The line of App.vue to which the stack of a failed call leads. */
async function thrownLine(page) {
  const stack = await page.evaluate("try { fail(); } catch (error) { error.stack; }");
  for (const [, url, line, column] of stack.matchAll(/(http:\S+):(\d+):(\d+)/g)) {
    const address = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(url)).text())?.[1];
    const map = address && new SourceMap(await (await fetch(new URL(address, url))).json());
    const entry = map?.findEntry(line - 1, column - 1);
    // The added functions stand on the first line.
    if (entry?.originalSource?.endsWith("App.vue") && entry.originalLine > 0)
      return FILES["src/App.vue"].split("\n")[entry.originalLine];
  }
  return stack;
}

test.for(["6", "7.1"])("check and build, TypeScript %s", { timeout: 300_000 }, async (version) => {
  succeed("npm", [...NPM_INSTALL, "--save-dev", "--legacy-peer-deps", `typescript@${version}`], project);
  write(project, FILES);
  expect(tool("inline-parse", "check")).toMatchObject({ status: 0, output: "" });
  expect(tool("vite", "build")).toMatchObject({ status: 0 });
  const page = await open("preview");
  await page.click("button");
  expect(await page.textContent("button")).toBe("got6");
  expect(await page.$eval("#attribute", (p) => [p.title, p.lang])).toEqual(["a", "3"]);
  expect(await thrownLine(page)).toContain("thrown here");

  write(project, { "src/level.ts": INT });
  expect(tool("vite", "build")).toMatchObject({ status: 0 });
  await page.reload();
  expect(await textsOf(page)).toEqual({ ...PAGE, level: "1" });

  write(project, { "src/App.vue": BAD });
  for (const { status, output } of [tool("inline-parse", "check"), tool("vite", "build")]) {
    expect(status).not.toBe(0);
    for (const message of BAD_CALLS) expect(output).toMatch(message);
  }
});

test.for(["7.1", "6"])("hot reload, TypeScript %s", { timeout: 300_000 }, async (version) => {
  succeed("npm", [...NPM_INSTALL, "--save-dev", "--legacy-peer-deps", `typescript@${version}`], project);
  write(project, FILES);
  const page = await open();
  expect(await thrownLine(page)).toContain("thrown here");
  await page.evaluate("globalThis.isSamePage = true");
  const edit = async (files, texts) => {
    write(project, files);
    await expect.poll(() => textsOf(page), { timeout: 30_000 }).toMatchObject(texts);
  };
  await edit({ "src/level.ts": INT }, { level: "1" });
  await edit({ "src/level.ts": FILES["src/level.ts"] }, { level: "2.5" });
  await edit({ "src/Plain.vue": FILES["src/Plain.vue"].replace('to("x", 2)', 'to("3", "")') }, { plain: '[true,"3"]' });
  const child = FILES["src/Child.vue"].replace("width: number", "width: string");
  await edit({ "src/Child.vue": child }, { scripts: '[7,{"width":"3"}]' });
  await edit({ "src/barrel.ts": 'export { to as convert } from "inline-parse";' }, { barrel: "2.5" });
  expect(await page.evaluate("globalThis.isSamePage")).toBe(true);
});
