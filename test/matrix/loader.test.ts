import path from "node:path";
import { describe, expect, test } from "vitest";
import { LOADER, projectIn, testLoader, testLoaderOnNode } from "../hosts/loader-suite.js";
import { run, succeed } from "../support/files.js";
import { install } from "./install.js";

// Node 22.14 has no `registerHooks`, and its thread of import hooks differs from that of Node 20.
describe.each([
  ["6", "20"],
  ["6", "22.14"],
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
  testLoader(root, [
    path.join(root, "node_modules/deno/deno"),
    "run",
    "-A",
    "--cached-only",
    "--preload",
    "npm:inline-parse/loader",
  ]);
});
