import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { bin, run, succeed, tsconfig, write } from "../support/files.js";
import { install } from "./install.js";
import { projectIn, THROWING_LINE, UNPARSABLE, watch, WITH_ECO } from "./runner-project.js";

const WEBPACK = ["webpack", "webpack-node-externals", "tsconfig-paths-webpack-plugin", "ts-loader"];
const { root, node } = install("24", ["typescript@6", "@nestjs/cli@12", "reflect-metadata", ...WEBPACK]);
const BUILD = [bin("nest", root), "build"];
const CONFIG = { "nest-cli.json": { compilerOptions: { plugins: ["inline-parse/nest"] } } };
const OPTIONS = { incremental: true, declaration: true, sourceMap: true, plugins: undefined };
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

const MAIN = `import "reflect-metadata";
import { tryTo, type Int } from "inline-parse";
import { Service } from "@/service.js";
import type { Tag } from "@/tag.js";
import { answer, fail } from "./parse.js";
const Injectable = (_target: unknown) => {};
@Injectable
class Controller {
  constructor(readonly service: Service, readonly page: Int, readonly tag = tryTo<Tag>("a")?.text) {}
}
const [service, page] = Reflect.getMetadata("design:paramtypes", Controller);
console.log(answer(), service.name, page.name, new Controller(new Service(), 1).tag);
fail();`;

const createProject = (files = {}) =>
  projectIn(root, {
    ...CONFIG,
    "tsconfig.json": tsconfig({ ...OPTIONS, ...DECORATORS, paths: { "@/*": ["./src/*"] } }),
    "src/service.ts": "export class Service {}",
    "src/tag.ts":
      "export class Tag { constructor(readonly text: string) {} static parse(text: string) { return new Tag(text); } }",
    "src/main.ts": MAIN,
    ...files,
  });
const outputOf = (project) => run(node, ["--enable-source-maps", "out/main.js"], project).output;

test.each(["commonjs", "module"])("an incremental build of type %s: answers, metadata, lines and errors", (type) => {
  const project = createProject({ "package.json": { type } });
  succeed(node, BUILD, project);
  expect(outputOf(project)).toContain("answer: 7 undefined Service Number a");
  expect(outputOf(project)).toMatch(THROWING_LINE);
  succeed(node, BUILD, write(project, WITH_ECO));
  expect(outputOf(project)).toContain("answer: 7 eco");

  write(project, UNPARSABLE);
  for (const { status, output } of [run(node, BUILD, project), run(node, BUILD, project)]) {
    expect(status).toBe(1);
    expect(stripVTControlCharacters(output)).toMatch(/parse\.ts:4:\d+ - error TS970001/);
  }
});

test("--watch follows a type into an error and out of it", async () => {
  const project = createProject();
  const printed = watch(node, [...BUILD, "--watch"], project);
  await printed(/Found 0 errors/);
  write(project, UNPARSABLE);
  await printed(/TS970001[\s\S]*Found 1 error/);
  write(project, WITH_ECO);
  await printed(/Found 0 errors/);
  expect(outputOf(project)).toContain("answer: 7 eco");
});

test("a build warning is printed", () => {
  const project = createProject({ "src/main.ts": 'import { to } from "inline-parse";\nto(Promise.resolve("1"), 0);' });
  expect(run(node, BUILD, project)).toMatchObject({
    status: 0,
    output: expect.stringContaining("main.ts(2,1): warning"),
  });
});

test("output from before the plugin was added is not kept", () => {
  const project = createProject({ "nest-cli.json": {} });
  succeed(node, BUILD, project);
  expect(run(node, BUILD, write(project, CONFIG))).toMatchObject({
    status: 1,
    output: expect.stringContaining("Build again"),
  });
  succeed(node, BUILD, project);
  expect(outputOf(project)).toContain("answer: 7 undefined");
});

test.each([["swc", "--type-check"], ["webpack"], ["rspack"]])("the %s builder is refused", (...flags) => {
  expect(run(node, [...BUILD, "--builder", ...flags], createProject())).toMatchObject({
    status: 1,
    output: expect.stringContaining('only with the "tsc" builder'),
  });
});
