import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commandOf } from "../hosts/suite.js";
import { run, succeed, tsconfig, write } from "../support/files.js";
import { IMPORTS, RESULTS, selfParsing, withMain } from "../support/same-program.js";
import { install } from "./install.js";

const { root, node } = install("22", ["typescript@7.1"]);

function projectOf(type, files, options = {}) {
  const config = tsconfig({ rootDir: ".", ...options }, { include: ["*.ts"] });
  return write(fs.mkdtempSync(path.join(root, "same-")), {
    ...files,
    "package.json": { type },
    "tsconfig.json": config,
  });
}

test.each(["module", "commonjs"])("TypeScript 7.1 changes nothing else about a program (%s)", (type) => {
  const files = withMain({ ...IMPORTS, ...selfParsing("") }, [...Object.keys(RESULTS), "statics"]);
  const project = projectOf(type, files);
  succeed(node, [commandOf(root), "build"], project);
  expect(JSON.parse(succeed(node, ["out/main.js"], project))).toEqual({ ...RESULTS, statics: "abcdef" });
});

test("on TypeScript 7.1 a lone surrogate in a key or an enum is a build error", () => {
  const project = projectOf("module", {
    "main.ts": String.raw`import { tryTo } from "inline-parse"; enum Odd { Half = "\ud800" }
      tryTo<{ "\udc00": number }>({}); tryTo<Odd>(""); tryTo<"\ud83d\ude00">("");`,
  });
  expect(run(node, [commandOf(root), "build"], project).output.match(/has a lone surrogate/g)).toHaveLength(2);
});

test("on TypeScript 7.1 a literal keeps its lone surrogates", () => {
  const texts = ["\ud800", '\ufffd\udc00\ufffd\ufffd\\uD800"', "\ufffd", `${"long ".repeat(99)}\udbff`];
  const project = projectOf("module", {
    "main.ts": `import { parser } from "inline-parse";
      console.log(JSON.stringify(${JSON.stringify(texts)}.map(parser<${texts.map((text) => JSON.stringify(text)).join(" | ")}>())));`,
  });
  succeed(node, [commandOf(root), "build"], project);
  expect(JSON.parse(succeed(node, ["out/main.js"], project))).toEqual(texts);
});
