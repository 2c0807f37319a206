import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { RECIPES } from "../hosts/fixture.js";
import { bin, run, write } from "../support/files.js";
import { install } from "./install.js";
import { LOCATED_ERROR, projectIn, THROWING_LINE, UNPARSABLE, watch, WITH_ECO } from "./runner-project.js";

const BABEL = ["@babel/core@7", "@babel/preset-typescript@7", "@babel/plugin-transform-modules-commonjs@7"];
const { root, node } = install("24", ["typescript@6", "jest@30", "ts-jest@29", "@swc/core", "@swc/jest", ...BABEL]);
const JEST = [bin("jest", root), "--cacheDirectory", "cache", "--runInBand"];

const REPORT = `
test("report", () => {
  expect(unused).toBeDefined(); // SWC exports through a getter, which counts as a line.
  process.stdout.write(answer() + "\\n");
  try { fail(); } catch (error) { (process as any).stdout.write((error as Error).stack + "\\n"); }
});`;
const HEAD = `import { answer, fail, unused } from "./parse.js";
declare const test: any, expect: any, process: any;`;
const MOCKING = `${HEAD}
import { tryTo } from "inline-parse";
import { name } from "./name.js";
declare const jest: any;
jest.mock("./name.js", () => ({ name: "42" }));
test("hoisting", () => expect(tryTo<number>(name)).toBe(42));${REPORT}`;

function projectWith(options, config = {}, files = {}) {
  const transform = { "\\.tsx?$": options ? ["inline-parse/jest", options] : "inline-parse/jest" };
  return projectIn(root, {
    "jest.config.json": { transform, moduleNameMapper: { "^(\\./\\w+)\\.js$": "$1" }, ...config },
    "src/name.ts": 'export const name: string = "real";',
    "src/main.test.ts": MOCKING,
    ...files,
  });
}

test.each([
  ["alone", undefined],
  ["before SWC", { transformer: "@swc/jest" }],
  ["before ts-jest", { transformer: "ts-jest", options: { tsconfig: { module: "commonjs" } } }],
  [
    "before Babel",
    {
      transformer: "babel-jest",
      options: { presets: ["@babel/preset-typescript"], plugins: ["@babel/plugin-transform-modules-commonjs"] },
    },
  ],
])("%s: answers, mocks, lines, coverage, a warm cache and a build error", (_name, options) => {
  const project = projectWith(options, { collectCoverage: true, coverageReporters: ["lcovonly"] });
  const first = run(node, JEST, project);
  expect(first).toMatchObject({ status: 0, output: expect.stringContaining("answer: 7 undefined") });
  expect(first.output).toMatch(THROWING_LINE);
  const coverage = fs.readFileSync(path.join(project, "coverage/lcov.info"), "utf8");
  expect(coverage.match(/^DA:\d+,0$/gm)).toEqual(["DA:12,0"]);

  expect(run(node, JEST, write(project, WITH_ECO)).output).toContain("answer: 7 eco");
  expect(run(node, JEST, write(project, UNPARSABLE))).toMatchObject({
    status: 1,
    output: expect.stringMatching(LOCATED_ERROR),
  });
});

test.each([undefined, { transformer: "@swc/jest" }])("ES modules, with %j", (options) => {
  const files = {
    "package.json": { type: "module" },
    "src/main.test.ts": `${HEAD}\nawait import.meta.url;${REPORT}`,
    ...WITH_ECO,
  };
  const project = projectWith(options, { extensionsToTreatAsEsm: [".ts"] }, files);
  const { output } = run(node, ["--experimental-vm-modules", ...JEST], project);
  expect(output).toContain("answer: 7 eco");
  expect(output).toMatch(THROWING_LINE);
});

test("the manual's config hoists the `jest` of @jest/globals, also in a block", () => {
  const project = projectIn(root, {
    "jest.config.js": RECIPES["jest.config.js"],
    "package.json": { type: "module" },
    "src/a.ts": "export const a = 0;",
    "src/b.ts": "export const b = 0;",
    "src/main.test.ts": `import { a } from "./a";
      import { expect, jest, test } from "@jest/globals";
      jest.unmock("./b").mock("./a", () => ({ a: 1 }));
      test("hoisting", () => {
        const { b } = require("./b");
        jest.mock("./b", () => ({ b: 2 }));
        expect([a, b]).toEqual([1, 2]);
      });`,
  });
  expect(run(node, JEST, project)).toMatchObject({ status: 0 });
});

test("a watcher that runs the tests in its own process is fresh", async () => {
  const project = projectWith(undefined, { watchPathIgnorePatterns: ["<rootDir>/cache"] });
  const printed = watch(node, [...JEST, "--watchAll"], project);
  await printed(/answer: 7 undefined[\s\S]*Ran all/);
  write(project, WITH_ECO);
  await printed(/answer: 7 eco/);
});

test.each([
  [{ transformer: "absent" }, '"absent" is not found'],
  [{ jsc: {} }, 'no option "jsc"'],
])("the options %j are refused", (options, message) => {
  expect(run(node, JEST, projectWith(options)).output).toContain(message);
});
