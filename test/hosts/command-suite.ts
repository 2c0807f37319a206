import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { run, tsconfig, write } from "../support/files.js";
import { commandOf } from "./suite.js";

const CALL = 'import { to, type Int } from "inline-parse";\nexport const value = to<Int>("1.5", 2);\n';

export function testCommandAndLoader({ root, node }) {
  const projectOf = (files) =>
    write(fs.mkdtempSync(path.join(root, "command-")), {
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig(),
      ...files,
    });
  const command = (project, ...parameters) => run(node, [commandOf(root), ...parameters], project);
  const load = (project, file) => run(node, ["--import", "inline-parse/loader", file], project);
  const read = (project, name) => fs.readFileSync(path.join(project, name), "utf8");

  test("build leaves declarations unchanged and inline source maps true", () => {
    const project = projectOf({
      "tsconfig.json": tsconfig({ declaration: true, inlineSourceMap: true, inlineSources: true, noEmitOnError: true }),
      "src/main.ts": `#!/usr/bin/env node\n${CALL}console.log(value, new Error().stack);`,
    });
    expect(command(path.join(project, "src"), "build")).toMatchObject({ status: 0, output: "" });
    expect(read(project, "out/main.d.ts")).toMatch(/^export declare const value: NoInfer<Int>;$/m);
    expect(read(project, "out/main.d.ts")).not.toMatch(/_runtime|nocheck/);
    expect(run(node, ["--enable-source-maps", "out/main.js"], project).output).toMatch(
      /^2 Error\n.*src\/main\.ts:4:20/,
    );
  });

  test("errors come in the format of tsc, with its exit codes", () => {
    const source = `${CALL}const wrong: string = 1;\nto<any>("", 0);`;
    const output = expect.stringMatching(
      /^src\/main\.ts\(3,7\): error TS2322: .*\nsrc\/main\.ts\(4,1\): error TS970001: inline-parse: .*\n$/,
    );
    const project = projectOf({ "src/main.ts": source, "strict.json": tsconfig({ noEmitOnError: true }) });
    expect(command(project, "check")).toMatchObject({ status: 2, output });
    expect(command(project, "build", "-p", "strict.json")).toMatchObject({ status: 1, output });
    expect(fs.existsSync(path.join(project, "out"))).toBe(false);
    expect(command(project, "build")).toMatchObject({ status: 2, output });
    expect(read(project, "out/main.js")).toContain("$refuse");
  });

  test("a tsconfig that only lists references is built and checked project by project", () => {
    const project = projectOf({
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "app/tsconfig.json": tsconfig({}, { references: [{ path: "../library" }] }),
      "app/src/main.ts": `${CALL}import type { Mode } from "../../library/src/mode.js";\nconsole.log(to<Mode>("B", "a"));`,
      "library/tsconfig.json": tsconfig({ composite: true }),
      "library/src/mode.ts": `${CALL}export type Mode = "a" | "b";`,
    });
    expect(command(project, "check")).toMatchObject({ status: 0, output: "" });
    expect(load(project, "app/src/main.ts").output).toBe("b\n");
    expect(command(project, "build")).toMatchObject({ status: 0, output: "" });
    expect(run(node, ["app/out/main.js"], project).output).toBe("b\n");
    expect(read(project, "library/out/mode.js")).toContain("charCodeAt");
  });

  test.each(["commonjs", undefined])("the loader runs CommonJS in a package of type %s", (type) => {
    const project = projectOf({
      "package.json": { type },
      "src/value.ts": CALL,
      "src/main.ts": `import { value } from "./value";\ndeclare const require: any, module: any;\nconsole.log(value, require.main === module, new Error().stack);`,
    });
    expect(load(project, "src/main.ts").output).toMatch(/^2 true Error\n.*main\.ts:3:/);
  });

  test.each([
    [
      "a file outside the tsconfig",
      { "src/a.ts": "", "other.ts": CALL },
      /other\.ts is outside .*tsconfig\.json.*"include"/,
    ],
    [
      "a broken tsconfig",
      { "tsconfig.json": '{ "extends": "./absent" }', "other.ts": CALL },
      /tsconfig\.json cannot be read.*absent/s,
    ],
    [
      "an unknown plugin option",
      {
        "tsconfig.json": tsconfig(
          { rootDir: ".", plugins: [{ transform: "inline-parse/transformer", overide: [] }] },
          { include: ["."] },
        ),
        "other.ts": CALL,
      },
      /no option "overide"/,
    ],
  ])("the loader names the cause for %s, with no stack", (_name, files, message) => {
    const { status, output } = load(projectOf(files), "other.ts");
    expect([status, output]).toEqual([1, expect.stringMatching(message)]);
    expect(output).not.toMatch(/^\s+at /m);
  });
}
