import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { load, PRELUDE } from "../support/compile.js";
import { bin, run, succeed, write } from "../support/files.js";
import { installModes } from "../support/upgrades.js";
import { launchChromium } from "./chromium.js";
import { install } from "./install.js";
import { NEXT_APP, TRACED_LINE } from "./next-app.js";
import { EMPTIED, emptyAndSubmit } from "./saved-form.js";
import { STATE, STATES } from "./written-queries.js";

const TYPES = ["typescript@6", "@types/node@22", "@types/react@19"];
const { root, node } = install("22", ["next@16", "react@19", "react-dom@19", "jest@30", ...TYPES]);
const ENV = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", NODE_ENV: undefined };
const PATIENCE = { timeout: 90_000, interval: 500 };
const BUILD_ERROR = /app\/[\w/]+\.tsx?\(\d+,\d+\): error TS970001: inline-parse: /;
const browser = await launchChromium();
afterAll(() => browser.close());

const createApp = () => write(fs.mkdtempSync(path.join(root, "app-")), NEXT_APP);
const setMode = (app, type) => write(app, { "types/mode.ts": `export type Mode = ${type};` });

async function serve(app, ...parameters) {
  const command = [bin("next", root), ...parameters, "--hostname", "127.0.0.1", "--port", "0"];
  const env = { ...process.env, ...ENV, NODE_OPTIONS: parameters[0] === "start" ? "--enable-source-maps" : "" };
  const child = spawn(node, command, { cwd: app, env });
  const exit = once(child, "exit");
  const stop = async () => void (child.kill(), await exit);
  onTestFinished(stop);
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk));
  await expect.poll(() => log, PATIENCE).toMatch(/Ready in/);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
  return { url, stop, log: () => log, get: async (route) => (await fetch(url + route)).text() };
}

async function expectAnswers(server, mode) {
  const answer = `${mode},7`;
  await expect.poll(() => server.get("/node"), PATIENCE).toBe(JSON.stringify([answer, "own loader", "true"]));
  await expect.poll(() => server.get("/edge"), PATIENCE).toBe(answer);
  await expect.poll(() => server.get("/"), PATIENCE).toContain(`<p id="server">${answer}</p>`);
  const page = await browser.newPage();
  await page.goto(server.url, PATIENCE);
  expect(await page.textContent("#client", PATIENCE)).toBe(`${answer} ${answer} ${answer}`);
  await page.close();
}

/** React sends the form itself once it has started, and makes an empty file input a file named "undefined". */
async function expectEmptiedForm(server) {
  const page = await browser.newPage();
  await page.goto(`${server.url}/settings`, { ...PATIENCE, waitUntil: "networkidle" });
  await emptyAndSubmit(page);
  await expect.poll(server.log, PATIENCE).toContain(`saved ${JSON.stringify(EMPTIED)}`);
  await page.close();
}

/** The page reads its `searchParams`, and shows them written again. */
async function expectQueriesBack(server) {
  const { write: queryOf } = load(`${PRELUDE}export const write = (value: any) => String(toQuery<${STATE}>(value));`);
  for (const query of fc.sample(STATES, { seed: 11, numRuns: 30 }).map(queryOf)) {
    expect(await server.get(`/list?${query}`)).toContain(`<p id="state">${encodeURIComponent(query)}</p>`);
  }
}

async function expectTrace(server) {
  await server.get("/trace");
  await expect.poll(server.log).toMatch(new RegExp(`traced null\\n\\s+at .*app/trace/route\\.tsx:${TRACED_LINE}:`));
}

describe.each(["--turbopack", "--webpack"])("Next.js with %s", (bundler) => {
  test("next dev follows a type, also through an error and while it is stopped", async () => {
    const app = createApp();
    const server = await serve(app, "dev", bundler);
    await expectAnswers(server, "refused");
    await expectTrace(server);
    setMode(app, "any");
    await expect.poll(() => server.get("/node").then(server.log), PATIENCE).toMatch(BUILD_ERROR);
    setMode(app, '"fast" | "eco"');
    await expectAnswers(server, "eco");
    await server.stop();
    setMode(app, '"fast" | "Eco"');
    expect(await (await serve(app, "dev", bundler)).get("/node")).toContain("Eco,7");
  });

  test("next build is fresh with its cache on, and fails at a call that cannot be compiled", async () => {
    const app = createApp();
    const build = () => run(node, [bin("next", root), "build", bundler], app, ENV);
    const success = { status: 0, output: expect.not.stringMatching(/webpack\.cache|inline-parse/) };
    expect(build()).toMatchObject(success);
    expect(fs.readdirSync(path.join(app, ".next/cache"))).toContain(bundler.slice(2));
    setMode(app, '"fast" | "eco"');
    expect(build()).toMatchObject(success);
    const server = await serve(app, "start");
    await expectAnswers(server, "eco");
    await expectTrace(server);
    await expectEmptiedForm(server);
    await expectQueriesBack(server);
    await server.stop();
    setMode(app, "any");
    expect(build()).toMatchObject({ status: 1, output: expect.stringMatching(BUILD_ERROR) });
  });

  test("next build warns of process.env as a whole in the client's code alone", () => {
    const header = 'import { to } from "inline-parse"; const read = () => to(process.env, { PORT: 1 }).PORT;';
    const app = write(createApp(), {
      "app/client.tsx": `"use client"; ${header} export const Client = (_: { inlineAction: unknown }) => read();`,
      "app/node/route.ts": `${header} export const GET = () => Response.json(read());`,
      "app/edge/route.ts": `${header} export const runtime = "edge"; export const GET = () => Response.json(read());`,
    });
    const { status, output } = run(node, [bin("next", root), "build", bundler], app, ENV);
    const warned = new Set(output.match(/app\/[\w/.]+(?=\(\d+,\d+\): warning TS970001)/g));
    expect([status, [...warned]], output).toEqual([0, ["app/client.tsx"]]);
  });

  // Each case takes three builds, so each bundler meets one package manager here.
  const manager = bundler === "--webpack" ? "npm" : "pnpm";
  test(`next build follows a type through an upgrade by ${manager}`, async () => {
    const app = write(createApp(), { "types/mode.ts": 'export type { Mode } from "modes";' });
    const build = () => succeed(node, [bin("next", root), "build", bundler], app, ENV);
    installModes(app, manager, "1.0.0", '"fast" | "slow"');
    // The first build edits the tsconfig, which would hide a stale second one.
    build();
    build();
    installModes(app, manager, "1.1.0", '"fast" | "eco"');
    build();
    expect(await (await serve(app, "start")).get("/node")).toContain("eco,7");
  });
});

test("the manual's config for next/jest compiles the calls", () => {
  const app = write(createApp(), {
    "jest.config.mjs": RECIPES["jest.next.config.mjs"],
    "route.test.ts": `import { GET } from "./app/edge/route";
      test("route", async () => expect(await GET().text()).toBe("refused,7"));`,
  });
  const done = run(node, [bin("jest", root), "--cacheDirectory", "cache"], app, ENV);
  expect(done).toMatchObject({ status: 0, output: expect.stringContaining("1 passed") });
});
