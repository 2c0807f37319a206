import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { bin, succeed, write } from "../support/files.js";
import { install } from "./install.js";

// Given a bare "4" on Node 20, npm takes an old release that cannot prerender.
const { root, node } = install("24", ["typescript@6", "nuxt@4.7"]);
// Nuxt acts otherwise where it sees the variables of a test run.
const ENV = { NUXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", NODE_ENV: undefined, VITEST: undefined, TEST: undefined };
const PATIENCE = { timeout: 120_000, interval: 500 };
const IMPORTS = 'import { to, type Int } from "inline-parse"; import type { Mode } from "~~/shared/mode";';
const ANSWER = 'to<Int>("1.5", 7) + to<Mode>("c", "a")';
const APP = {
  "package.json": { type: "module" },
  "nuxt.config.ts": RECIPES["nuxt.config.ts"],
  "tsconfig.json": {
    files: [],
    references: ["app", "server", "shared"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
  },
  "shared/mode.ts": 'export type Mode = "a" | "b";',
  "server/api/answer.ts": `${IMPORTS} export default defineEventHandler(() => ${ANSWER});`,
  "app/app.vue": `<script setup lang="ts">${IMPORTS} const { data } = await useFetch("/api/answer");</script>
    <template><p>page={{ ${ANSWER} }} server={{ data }}</p></template>`,
};
const createApp = (files = {}) => write(fs.mkdtempSync(path.join(root, "app-")), { ...APP, ...files });

async function serve(app, command) {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((done) => probe.close(done));
  const env = { ...process.env, ...ENV, HOST: "127.0.0.1", PORT: port };
  const server = spawn(node, command, { cwd: app, env, stdio: "ignore" });
  onTestFinished(() => void server.kill());
  return async () => (await fetch(`http://127.0.0.1:${port}`)).text();
}

test("the plugin for Vite alone also compiles server/, for the build and for prerendering", async () => {
  const app = createApp();
  succeed(node, [bin("nuxt", root), "build"], app, ENV);
  await expect.poll(await serve(app, [".output/server/index.mjs"]), PATIENCE).toContain("page=7a server=7a");

  succeed(node, [bin("nuxt", root), "generate"], app, ENV);
  expect(fs.readFileSync(path.join(app, ".output/public/index.html"), "utf8")).toContain("page=7a server=7a");
});

test("nuxt dev follows a type", async () => {
  const app = createApp();
  const page = await serve(app, [bin("nuxt", root), "dev", "--no-fork"]);
  await expect.poll(page, PATIENCE).toContain("page=7a server=7a");
  write(app, { "shared/mode.ts": 'export type Mode = "a" | "c";' });
  await expect.poll(page, PATIENCE).toContain("page=7c server=7c");
});
