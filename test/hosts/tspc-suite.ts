import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { run, tsconfig, write } from "../support/files.js";
import { addEcoMode, breakMode, createFixture } from "./fixture.js";

const TRANSFORMER = { transform: "inline-parse/transformer" };
const PROGRAM = { transform: "inline-parse/program", transformProgram: true };

export function testTspc({ root, node, tspc }) {
  const compile = (project, ...flags) => run(node, [tspc, ...flags], project);
  const withPlugins = (plugins) => {
    const project = createFixture(root);
    const base = JSON.parse(fs.readFileSync(path.join(project, "tsconfig.base.json"), "utf8"));
    return write(project, { "tsconfig.base.json": { compilerOptions: { ...base.compilerOptions, plugins } } });
  };

  test.each(["--noEmit", "--noEmit --incremental", "--noEmitOnError"])("build errors show under %s", (flags) => {
    const project = createFixture(root);
    expect(compile(project, "--noEmit", "--incremental").output).toBe("");
    breakMode(project);
    const { output } = compile(project, ...flags.split(" "));
    expect(output.match(/\w+\.ts(?=.*error TS970001)/g).sort()).toEqual(["caller.ts", "main.ts"]);
    expect(fs.existsSync(path.join(project, "out/main.js"))).toBe(false);
  });

  test("an incremental build without the program entry fails, also the second time, and gives the line to add", () => {
    const project = withPlugins([{ ...TRANSFORMER, overrides: ["Decimal"] }]);
    const failure = {
      output: expect.stringContaining('Add { "transform": "inline-parse/program", "transformProgram": true }'),
    };
    expect(compile(project, "--incremental")).toMatchObject(failure);
    addEcoMode(project);
    expect(compile(project, "--incremental")).toMatchObject(failure);
  });

  test("the program entry alone, or without its flag, says what is lacking", () => {
    expect(compile(withPlugins([PROGRAM])).output).toMatch(/Add \{ "transform": "inline-parse\/transformer" \}/);
    const { output } = compile(withPlugins([TRANSFORMER, { transform: PROGRAM.transform }]));
    expect(output).toMatch(/lacks "transformProgram"/);
  });

  test.each([
    ["a direct", ["../base", "../middle"]],
    ["an indirect", ["../middle"]],
  ])("--build is fresh after an edit in %s reference", (_kind, references) => {
    const configOf = (paths) =>
      tsconfig({ composite: true, plugins: [TRANSFORMER, PROGRAM] }, { references: paths.map((path) => ({ path })) });
    const project = write(fs.mkdtempSync(path.join(root, "build-")), {
      "package.json": { type: "module" },
      "base/tsconfig.json": configOf([]),
      "base/src/mode.ts": 'export type Mode = "fast" | "slow";',
      "middle/tsconfig.json": configOf(["../base"]),
      "middle/src/config.ts":
        'import type { Mode } from "../../base/src/mode.js"; export interface Config { mode: Mode }',
      "app/tsconfig.json": configOf(references),
      "app/src/main.ts": `import { tryTo } from "inline-parse"; import type { Config } from "../../middle/src/config.js";
        console.log(tryTo<Config["mode"]>("ECO"));`,
    });
    const answer = () => compile(project, "--build", "app").output + run(node, ["app/out/main.js"], project).output;
    expect(answer()).toBe("undefined\n");
    addEcoMode(path.join(project, "base"));
    expect(answer()).toBe("eco\n");
  });
}
