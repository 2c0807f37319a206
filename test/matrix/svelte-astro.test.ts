import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { bin, run, succeed, write } from "../support/files.js";
import { launchChromium } from "./chromium.js";
import { install } from "./install.js";
import * as files from "./svelte-astro-files.js";

const { root, node } = install("24", [
  ...["typescript@6", "vite@8", "astro@7"],
  ...["svelte@5", "@sveltejs/kit@3", "@sveltejs/vite-plugin-svelte@7"],
]);
// The frameworks act otherwise where they see the variables of a test run.
const ENV = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true", NO_COLOR: "1" };
const OUTSIDE_TESTS = { ...ENV, NODE_ENV: undefined, VITEST: undefined };
const PATIENCE = { timeout: 120_000, interval: 250 };
const browser = await launchChromium();
afterAll(() => browser.close());

const project = (content) => write(fs.mkdtempSync(path.join(root, "app-")), content);
const build = (tool, folder) => run(node, [bin(tool, root), "build"], folder, OUTSIDE_TESTS);

async function serve(tool, command, folder, route) {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((done) => probe.close(done));
  const server = spawn(node, [bin(tool, root), command, "--host", "127.0.0.1", "--port", port], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...ENV },
  });
  onTestFinished(() => void server.kill());
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (log += chunk));
  await expect.poll(() => log, PATIENCE).toContain(`:${port}`);
  const page = await browser.newPage();
  const origin = `http://127.0.0.1:${port}`;
  await page.goto(origin + route, PATIENCE);
  return { page, origin, log: () => log };
}

/** The whole text of the page is compared, so that nothing else may show. */
async function expectText(page, text) {
  const shown = async () => (await page.innerText("body")).replace(/\s/g, "");
  await expect.poll(shown, PATIENCE).toBe(text.replace(/\s/g, ""));
}

async function expectHotReload(page, folder, text) {
  await expectText(page, text);
  await page.waitForLoadState("networkidle");
  write(folder, { "src/mode.ts": files.modes('"a" | "c"') });
  await expectText(page, text.replace("mode=a", "mode=c").replace("true,a", "true,c"));
}

test("Svelte under Vite gives right and fresh values, and locates what has no known type", async () => {
  const folder = project(files.SVELTE);
  const { page } = await serve("vite", "dev", folder, "/");
  await expectHotReload(page, folder, files.SVELTE_TEXT);
  expect(await page.locator('i[title="n 7"]:not(.on)').getAttribute("style")).toBe("order: 7;");

  write(folder, { "src/Plain.svelte": files.SVELTE_UNKNOWN });
  const { status, output } = build("vite", folder);
  expect(output).toMatch(/Plain\.svelte\(6,2\).*type argument/);
  expect(output).toMatch(/Plain\.svelte\(7,24\).*type argument/);
  expect(status).not.toBe(0);
});

test("SvelteKit gives right and fresh values, and the right line in a stack trace", async () => {
  const folder = project(files.KIT);
  const { page, origin, log } = await serve("vite", "dev", folder, "/");
  await expectHotReload(page, folder, files.SVELTE_TEXT);
  await fetch(`${origin}/fails`);
  await expect.poll(log).toContain(files.SVELTE_THROW);
});

test("SvelteKit builds", async () => {
  const folder = project(files.KIT);
  succeed(node, [bin("vite", root), "build"], folder, OUTSIDE_TESTS);
  await expectText((await serve("vite", "preview", folder, "/")).page, files.SVELTE_TEXT);
});

test("Astro gives right and fresh values, and the right line in a stack trace", async () => {
  const folder = project({ ...files.ASTRO, "src/pages/fails.astro": files.ASTRO_FAILS });
  const { page, origin, log } = await serve("astro", "dev", folder, "/7");
  await expectHotReload(page, folder, files.ASTRO_TEXT);
  await fetch(`${origin}/fails`);
  await expect.poll(log).toContain("fails.astro:4:");
});

test("Astro compiles a script that is asked for before its page", async () => {
  const folder = project(files.ASTRO);
  const { origin } = await serve("astro", "dev", folder, "/package.json");
  const address = `${origin}/src/pages/[id].astro?astro&type=script&index=0&lang.ts`;
  const script = await (await fetch(address, { headers: { "sec-fetch-dest": "script" } })).text();
  expect(script).toContain("client=");
  expect(script).toContain('_toInt("1.5", 7)');
});

test("Astro builds, and locates what has no known type", async () => {
  const folder = project(files.ASTRO);
  succeed(node, [bin("astro", root), "build"], folder, OUTSIDE_TESTS);
  await expectText((await serve("astro", "preview", folder, "/7")).page, files.ASTRO_TEXT);

  write(folder, { "src/Card.astro": files.ASTRO_UNKNOWN });
  const { status, output } = build("astro", folder);
  expect(output).toMatch(/Card\.astro\(5,2\).*type argument/);
  expect(status).not.toBe(0);
});

test("a call in a script that Astro does not bundle fails the build", () => {
  const { status, output } = build("astro", project({ ...files.ASTRO, "src/Card.astro": files.ASTRO_UNBUNDLED }));
  expect(output).toMatch(/Card\.astro:2 cannot be compiled.*Take off each attribute/);
  expect(status).not.toBe(0);
});
