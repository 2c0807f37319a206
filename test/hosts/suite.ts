// The checks that every host must pass. `npm test` runs them on the installed tools, and the matrix on other versions.
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { bin, ROOT, run, SCRATCH, write } from "../support/files.js";
import { addEcoMode, answersWith, breakMode, createFixture, expected, reportOf } from "./fixture.js";

export const INSTALLED = { root: SCRATCH, node: process.execPath, tspc: bin("tspc") };
export const BUNDLERS = ["vite", "esbuild", "rollup", "webpack", "rspack"];
export const PATIENTLY = { timeout: 40_000, interval: 200 };
const DRIVER = path.join(import.meta.dirname, "driver.js");
const BUILD_ERROR = /src\/main\.ts\(13,29\): error TS970001: inline-parse: cannot parse any/;

export const commandOf = (root) => path.join(root, "node_modules/inline-parse/dist/esm/command.js");

function parametersOf({ root, tspc }, host) {
  if (host === "command") return [commandOf(root), "build"];
  return host === "tspc" ? [tspc, "--incremental", "--pretty", "false"] : [DRIVER, host];
}

export function start(node, parameters, cwd) {
  const child = spawn(node, parameters, { cwd, stdio: "ignore" });
  onTestFinished(() => void child.kill());
}

export function testColdBuilds(tools, hosts) {
  test.each(hosts)("%s: the same answers, fresh after an edit, and a located build error", (host) => {
    const project = createFixture(tools.root);
    const build = () => {
      if (host === "loader") return reportOf(project, tools.node, ["--import", "inline-parse/loader", "src/main.ts"]);
      const { status, output } = run(tools.node, parametersOf(tools, host), project);
      return status === 0 ? reportOf(project, tools.node) : output;
    };
    expect(build()).toEqual(expected("refused"));
    addEcoMode(project);
    expect(build()).toEqual(expected("eco"));
    breakMode(project);
    expect(build()).toMatch(BUILD_ERROR);
  });
}

export function testWatchers(tools, hosts) {
  test.each(hosts)("%s: a running watcher gives a fresh answer after an edit", async (host) => {
    const project = createFixture(tools.root);
    start(tools.node, [...parametersOf(tools, host), "--watch"], project);
    await expect.poll(() => reportOf(project), PATIENTLY).toEqual(expected("refused"));
    // A watcher may start to watch only after its first output, so the edit is repeated.
    const editAndReport = () => reportOf(addEcoMode(project));
    await expect.poll(editAndReport, { ...PATIENTLY, interval: 2500 }).toEqual(expected("eco"));
  });
}

export function testDevServer(tools) {
  test("a running Vite dev server gives a fresh answer after an edit, and recovers from an error", async () => {
    const project = createFixture(tools.root);
    const server = fork(DRIVER, ["vite-dev"], { cwd: project, execPath: tools.node, execArgv: [], stdio: "ignore" });
    onTestFinished(() => void server.kill());
    const [port] = await once(server, "message");
    const ask = async () => {
      const reply = await (await fetch(`http://127.0.0.1:${port}`)).json();
      return Array.isArray(reply) ? [JSON.parse(reply[0]).answers, reply[1].includes('"eco"')] : reply;
    };
    expect(await ask()).toEqual([answersWith("refused"), false]);
    // Vite's watcher drops a change that follows another within 50 ms, so each edit is repeated.
    const after = (edit) => expect.poll(() => (edit(project), sleep(300).then(ask)), PATIENTLY);
    await after(addEcoMode).toEqual([answersWith("eco"), true]);
    await after(breakMode).toMatch(BUILD_ERROR);
    const mend = () => write(project, { "src/mode.ts": 'export type Mode = "fast" | "off";' });
    await after(mend).toEqual([answersWith("refused"), false]);
  });
}

export function testVitest(tools) {
  test("Vitest compiles the calls, through a tsconfig that only lists references", () => {
    const project = write(createFixture(tools.root), {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": {
        extends: "./tsconfig.base.json",
        compilerOptions: { noEmit: true, paths: { "@/*": ["./src/*"] } },
        include: ["src"],
      },
      "main.test.js": `import { report } from "./src/main.js"; test("answers", () => expect(JSON.parse(report)).toEqual(${JSON.stringify(expected("refused"))}));`,
    });
    const vitest = path.join(ROOT, "node_modules/vitest/vitest.mjs");
    expect(run(tools.node, [vitest, "run", "--globals"], project)).toMatchObject({
      status: 0,
      output: expect.stringMatching(/1 passed/),
    });
  });
}
