import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { testCommandAndLoader } from "../hosts/command-suite.js";
import { commandOf, INSTALLED, testColdBuilds, testDevServer, testVitest, testWatchers } from "../hosts/suite.js";
import { run, tsconfig, write } from "../support/files.js";
import { install } from "./install.js";

const HOSTS = ["command", "loader", "vite", "esbuild", "rollup-esbuild", "webpack", "rspack"];

describe.each(["20", "22", "24", "26"])("TypeScript 7.1, Node %s", (node) => {
  const tools = install(node, ["typescript@7.1"]);
  testColdBuilds(tools, HOSTS);
  testWatchers(tools, ["esbuild", "rspack"]);
  testDevServer(tools);
  testVitest(tools);
  testCommandAndLoader(tools);

  test("every kind of type gives the same code and the same build errors as on TypeScript 6", () => {
    const source = fs.readFileSync(path.join(import.meta.dirname, "every-type.txt"), "utf8");
    const [classic, native] = [INSTALLED.root, tools.root].map((root) => {
      const project = write(fs.mkdtempSync(path.join(root, "same-")), {
        "package.json": { type: "module" },
        "tsconfig.json": tsconfig({ removeComments: true }),
        "src/main.ts": source,
      });
      const { output } = run(tools.node, [commandOf(root), "build"], project);
      const code = fs.readFileSync(path.join(project, "out/main.js"), "utf8").replace(/^;?\s*false && .*/m, "");
      return {
        errors: output
          .split("\n")
          .filter((line) => line.includes("TS970001"))
          .sort(),
        // The two compilers print the same tree in different ways.
        code: transformSync(code, { minifyWhitespace: true }).code.split(";"),
      };
    });
    expect(classic.errors).toHaveLength(source.match(/\/\/ refused/g).length);
    expect(native).toEqual(classic);
  });
});
