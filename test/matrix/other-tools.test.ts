import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { addEcoMode, createFixture, expected, RECIPES, reportOf } from "../hosts/fixture.js";
import { commandOf, INSTALLED } from "../hosts/suite.js";
import { bin, run, succeed, tsconfig, write } from "../support/files.js";
import { install, TARBALL } from "./install.js";

describe("through ts-patch", () => {
  const { root, node } = install("22", ["typescript@6", "ts-patch@3", "jest@30", "ts-jest@29", "ts-node@10"]);
  const projectOf = (main) =>
    write(fs.mkdtempSync(path.join(root, "tool-")), {
      "package.json": { type: "commonjs" },
      "jest.config.mjs": RECIPES["jest.config.mjs"],
      "tsconfig.json": tsconfig({ isolatedModules: false }),
      "src/mode.ts": 'export type Mode = "fast" | "slow";',
      "src/main.test.ts": `import { tryTo } from "inline-parse"; import type { Mode } from "./mode"; const answer = tryTo<Mode>("ECO"); ${main}`,
    });

  test("ts-jest is fresh with its cache off", () => {
    const project = projectOf('declare const test: any; test("mode", () => console.log("answer:", answer));');
    expect(run(node, [bin("jest", root)], project).output).toMatch(/answer: undefined/);
    expect(run(node, [bin("jest", root)], addEcoMode(project)).output).toMatch(/answer: eco/);
  });

  test("ts-node works, and says why its transpile-only mode cannot", () => {
    const project = addEcoMode(projectOf("console.log(answer);"));
    const tsNode = (...flags) =>
      run(node, [bin("ts-node", root), "--compiler", "ts-patch/compiler", ...flags, "src/main.test.ts"], project)
        .output;
    expect(tsNode()).toBe("eco\n");
    expect(tsNode("--transpile-only")).toMatch(/SetupError.*transpile-only/);
  });

  test("ts-loader", () => {
    const project = createFixture(INSTALLED.root);
    succeed(node, [path.join(import.meta.dirname, "../hosts/driver.js"), "ts-loader"], project);
    expect(reportOf(project)).toEqual(expected("refused"));
  });
});

test("an install by pnpm works with tspc, the command and the loader", () => {
  const { root, node } = install("22", ["pnpm@10"]);
  const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
  onTestFinished(() => fs.rmSync(outside, { recursive: true }));
  const project = createFixture(outside);
  succeed(node, [bin("pnpm", root), "add", TARBALL, "typescript@6", "ts-patch@3"], project);
  for (const [tool, ...parameters] of [["tspc"], ["inline-parse", "build"]]) {
    fs.rmSync(path.join(project, "out"), { recursive: true, force: true });
    succeed(bin(tool, project), parameters, project);
    expect(reportOf(project)).toEqual(expected("refused"));
  }
  expect(reportOf(project, node, ["--import", "inline-parse/loader", "src/main.ts"])).toEqual(expected("refused"));
});

test("under pnpm, a library's wrapper works once the application can import this package", () => {
  const { root, node } = install("22", ["pnpm@10"]);
  const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
  onTestFinished(() => fs.rmSync(outside, { recursive: true }));
  const library = write(path.join(outside, "library"), {
    "package.json": {
      name: "settings",
      version: "1.0.0",
      type: "module",
      dependencies: { "inline-parse": `file:${TARBALL}` },
    },
    "index.js":
      'import { reified } from "inline-parse"; export const read = (text, type = reified()) => type.tryTo(text);',
    "index.d.ts":
      'import type { Reified } from "inline-parse"; export const read: <T>(text: string, type?: Reified<T>) => T;',
  });
  const project = write(path.join(outside, "app"), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    "src/main.ts": 'import { read } from "settings"; console.log(read<boolean>("off"));',
  });
  const add = (...packages) => succeed(node, [bin("pnpm", root), "add", ...packages], project);
  const build = () => run(node, [commandOf(root), "build"], project).output;
  add(`file:${library}`, "typescript@6");
  expect(build()).toMatch(/main\.ts\(1,\d+\).*pnpm add inline-parse/);
  add(TARBALL);
  expect(build()).toBe("");
  expect(succeed(node, ["out/main.js"], project)).toBe("false\n");
});

test("the lint plugin works on ESLint 9, with no other package", () => {
  const { root, node } = install("20", ["eslint@9"]);
  write(root, {
    "eslint.config.mjs":
      'import inlineParse from "inline-parse/eslint-plugin"; export default [inlineParse.configs.recommended];',
    "main.js": "export const page = window.parseInt(text, 10) || 3;",
  });
  const [{ messages }] = JSON.parse(run(node, [bin("eslint", root), "--format", "json", "main.js"], root).stdout);
  expect(messages.map(({ suggestions }) => suggestions[0].fix.text)).toEqual([
    expect.stringContaining("parseInteger(text) ?? 3"),
  ]);
});

test("Rollup keeps the tsconfig's target on TypeScript 7, where its TypeScript plugin is given version 6", () => {
  const { root, node } = install("22", ["typescript@7.1", "classic@npm:typescript@6"]);
  write(root, {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ target: "es2019", declaration: true }),
    "rollup.config.mjs": `import classic from "classic";\n${RECIPES["rollup.config.mjs"].replace("typescript()", "typescript({ typescript: classic })")}`,
    "src/main.ts": 'import { tryTo, type Int } from "inline-parse"; console.log(tryTo<Int>("1.5")?.toFixed() ?? 7);',
  });
  succeed(node, [path.join(import.meta.dirname, "../hosts/driver.js"), "rollup"], root);
  expect(succeed(node, ["out/main.js"], root)).toBe("7\n");
  expect(fs.readFileSync(path.join(root, "out/main.js"), "utf8")).not.toMatch(/\?\.|\?\?/);
});
