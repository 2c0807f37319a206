import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { bin, run, succeed, tsconfig, write } from "../support/files.js";
import { install } from "./install.js";
import { LOCATED_ERROR, modeOf, projectIn, UNPARSABLE, watch, WITH_ECO } from "./runner-project.js";

const PATIENCE = { timeout: 60_000, interval: 300 };
const MAIN = `import { answer, fail } from "./parse";
import { read } from "./read";
declare function report(...parts: unknown[]): void;
report(answer(), read<boolean>("off"));
export const unused = fail;`;
const NO_WRAPPER = { "src/read.ts": "export const read = <T>(_text: string): T | string => 'plain';" };
const WRAPPER = {
  "src/read.ts": `import { reified, type Reified } from "inline-parse";
    export const read = <T>(text: string, type: Reified<T> = reified()) => type.tryTo(text);`,
};

/** Metro finds only what lies in a folder that it watches, and keeps its cache in the temporary folder. */
function appIn(root, config, files = {}) {
  const app = projectIn(root, {
    "package.json": { name: "app", version: "1.0.0", main: "src/main.ts" },
    "tsconfig.json": tsconfig({ module: "preserve", plugins: undefined }),
    "metro.config.js": `${config}\nmodule.exports.watchFolders = [__dirname, ${JSON.stringify(path.join(root, "node_modules"))}];`,
    "src/main.ts": MAIN,
    ...NO_WRAPPER,
    ...files,
  });
  fs.mkdirSync(path.join(root, "temporary"), { recursive: true });
  return app;
}

/** A bundle expects a bare engine, and not Node's `process`. */
function outputOf(bundle) {
  let output;
  vm.runInNewContext(bundle, { report: (...parts) => (output = parts.join(" ")) });
  return output;
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const bundleUrlOf = (port) => `http://127.0.0.1:${port}/src/main.bundle?platform=ios&dev=true`;

async function tracedFrameOf(port) {
  const file = bundleUrlOf(port);
  const lines = (await (await fetch(file)).text()).split("\n");
  const line = lines.findIndex((text) => /throw new Error\(.thrown/.test(text));
  const stack = [{ file, lineNumber: line + 1, column: lines[line].indexOf("new"), methodName: "fail" }];
  const response = await fetch(new URL("/symbolicate", file), { method: "POST", body: JSON.stringify({ stack }) });
  return (await response.json()).stack[0];
}

async function expectFreshServer(app, port) {
  const output = async () => {
    const response = await fetch(bundleUrlOf(port));
    return response.ok ? outputOf(await response.text()) : response.text();
  };
  await expect.poll(output, PATIENCE).toContain("answer: 7 undefined plain");
  write(app, WITH_ECO);
  await expect.poll(output, PATIENCE).toContain("answer: 7 eco plain");
  write(app, UNPARSABLE);
  await expect.poll(output, PATIENCE).toMatch(LOCATED_ERROR);
  write(app, { ...modeOf('"Eco"'), ...WRAPPER });
  await expect.poll(output, PATIENCE).toContain("answer: 7 Eco false");
}

describe("Expo", () => {
  const { root, node } = install("24", ["expo@57", "react@19.2", "react-native@0.86", "typescript@6"]);
  const env = {
    ...{ EXPO_OFFLINE: "1", EXPO_NO_TELEMETRY: "1", EXPO_UNSTABLE_HEADLESS: "1", EXPO_NO_TYPESCRIPT_SETUP: "1" },
    // Under CI, Expo watches nothing.
    ...{ CI: undefined, NODE_ENV: undefined, TMPDIR: path.join(root, "temporary") },
  };
  const createApp = () => appIn(root, RECIPES["metro.config.js"], { "app.json": { platforms: ["ios"] } });
  const exportOf = (app, ...flags) => run(node, [bin("expo", root), "export", "-p", "ios", ...flags], app, env);
  function exportedOutputOf(app) {
    expect(exportOf(app, "--no-bytecode")).toMatchObject({ status: 0 });
    const folder = path.join(app, "dist/_expo/static/js/ios");
    return outputOf(fs.readFileSync(path.join(folder, fs.readdirSync(folder)[0]), "utf8"));
  }

  test("an export is fresh with the cache on, fails on a build error, and builds for Hermes", () => {
    const app = createApp();
    expect(exportedOutputOf(app)).toBe("answer: 7 undefined plain");
    expect(exportedOutputOf(write(app, { ...WITH_ECO, ...WRAPPER }))).toBe("answer: 7 eco false");
    expect(exportOf(app).output).toMatch(/main-\w+\.hbc/);
    expect(exportOf(write(app, UNPARSABLE))).toMatchObject({ status: 1, output: expect.stringMatching(LOCATED_ERROR) });
  });

  test("the dev server follows a type, also through an error, and traces to the user's line", async () => {
    const [app, port] = [createApp(), await freePort()];
    watch(node, [bin("expo", root), "start", "--localhost", "--port", `${port}`], app, env);
    await expectFreshServer(app, port);
    expect(await tracedFrameOf(port)).toMatchObject({ file: path.join(app, "src/parse.ts"), lineNumber: 7 });
  });
});

// Version 0.83 tells of a change in another form.
describe.each(["0.83.3", "0.88"])("Metro %s by itself", (version) => {
  const { root, node } = install("24", [
    `metro@${version}`,
    "@react-native/metro-babel-transformer@0.86",
    "@babel/runtime@7",
    "typescript@6",
  ]);
  const env = { CI: undefined, NODE_ENV: undefined, TMPDIR: path.join(root, "temporary") };
  const config = `module.exports = require("inline-parse/metro")({
    maxWorkers: 2,
    transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  });`;
  const createApp = (files?) => appIn(root, config, files);

  test.runIf(version === "0.88")(
    "two apps with the same calling file share the cache, and each has its own types",
    () => {
      const outputs = [createApp(), createApp(WITH_ECO)].map((app) => {
        succeed(node, [bin("metro", root), "build", "src/main.ts", "--out", "bundle.js"], app, env);
        return outputOf(fs.readFileSync(path.join(app, "bundle.js"), "utf8"));
      });
      expect(outputs).toEqual(["answer: 7 undefined plain", "answer: 7 eco plain"]);
    },
  );

  test.runIf(version === "0.88")("process.env as a whole gets a warning, also with a warm cache", () => {
    const app = createApp({
      "src/main.ts": 'import { to } from "inline-parse"; declare const process: any;\nto(process.env, { PORT: 1 });',
    });
    const build = () => run(node, [bin("metro", root), "build", "src/main.ts", "--out", "bundle.js"], app, env);
    const warned = { status: 0, output: expect.stringContaining("main.ts(2,1): warning TS970001") };
    expect([build(), build()]).toMatchObject([warned, warned]);
  });

  test("the dev server follows a type", async () => {
    const [app, port] = [createApp(), await freePort()];
    watch(node, [bin("metro", root), "serve", "--host", "127.0.0.1", "--port", `${port}`], app, env);
    await expectFreshServer(app, port);
  });
});
