import path from "node:path";
import { describe, expect, test } from "vitest";
import { LOADER, projectIn, testLoader, testLoaderOnNode } from "../hosts/loader-suite.js";
import { run, succeed } from "../support/files.js";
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
});
