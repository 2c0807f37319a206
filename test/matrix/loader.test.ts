import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { LOADER, projectIn, testLoader, testLoaderOnNode } from "../hosts/loader-suite.js";
import { run, succeed, tsconfig, write } from "../support/files.js";
import { install } from "./install.js";

describe.each([
  ["6", "20"],
  ["6", "22"],
  ["7.1", "26"],
])("the loader with TypeScript %s, Node %s", (typescript, version) => {
  const tools = install(version, [`typescript@${typescript}`, "tsx@4"]);
  testLoaderOnNode(tools);

  test("after tsx", () => {
    const { output } = run(tools.node, ["--import", "tsx", ...LOADER, "src/main.ts"], projectIn(tools.root));
    expect(output).toMatch(/^answer 7 fast\nError\n.*main\.ts:4:/);
  });

  test("a sibling package with no tsconfig takes its types from the app, also as the first file", () => {
    const project = write(fs.mkdtempSync(path.join(tools.root, "mono repo é-")), {
      "package.json": { type: "module" },
      "app/tsconfig.json": tsconfig({ rootDir: ".." }),
      "app/src/main.ts": 'import "../../sibling/index.js";',
      "sibling/index.ts": 'import { to, type Int } from "inline-parse"; console.log(to<Int>("1.5", 7));',
    });
    expect(run(tools.node, [...LOADER, "../sibling/index.ts"], path.join(project, "app")).output).toBe("7\n");
  });
});

describe("the loader on Deno", () => {
  const { root, node } = install("22", ["typescript@6", "deno@2"]);
  succeed(node, ["node_modules/deno/install.cjs"], root);
  const deno = path.join(root, "node_modules/deno/deno");
  const flags = ["run", "-A", "--cached-only", "--preload", "npm:inline-parse/loader"];
  testLoader(root, [deno, ...flags]);

  test("a first file that Deno would run uncompiled is refused", () => {
    const project = projectIn(root, { "package.json": { type: "commonjs" } });
    const done = run(deno, [...flags, "src/main.ts"], project, { DENO_NO_UPDATE_CHECK: "1" });
    expect(done).toMatchObject({ status: 1, stdout: "", output: expect.stringContaining("the extension .cts") });
  });

  test("`deno test` compiles a test file, or fails where Deno keeps it from the loader", () => {
    const source = `import { to, type Int } from "inline-parse";
      Deno.test("call", () => console.log("answer", to<Int>("1.5", 7)));`;
    const files = { "package.json": { type: "commonjs" }, "src/a.test.ts": source, "src/a.test.cts": source };
    const project = projectIn(root, files);
    const testOf = (file) =>
      run(deno, ["test", "--no-check", ...flags.slice(1), file], project, { DENO_NO_UPDATE_CHECK: "1" });
    expect(testOf("src/a.test.cts")).toMatchObject({ status: 0, output: expect.stringContaining("answer 7") });
    expect(testOf("src/a.test.ts")).toMatchObject({ status: 1, output: expect.stringContaining("the extension .cts") });
  });
});
