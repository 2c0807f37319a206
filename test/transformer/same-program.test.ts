// Compiling a call changes nothing else, whether the plan is put into the tree or into the text.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { Workspace } from "../../transformer/project/workspace.js";
import { compile, FORMATS } from "../support/compile.js";
import { scratchFolder, succeed, tsconfig, write } from "../support/files.js";
import { CALLS, IMPORTS, logged, RESULTS, selfParsing, withMain } from "../support/same-program.js";

/** Gives the `result` of each named file, run in this order, and all the JavaScript. */
function build(way, format, files, options, entries) {
  const all = withMain(files, entries);
  const out = path.join((way === "tree" ? throughTree : throughText)(all, format, options), "out");
  return {
    results: JSON.parse(succeed(process.execPath, ["main.js"], out)),
    code: fs
      .readdirSync(out)
      .map((name) => fs.readFileSync(path.join(out, name), "utf8"))
      .join(""),
  };
}

function throughTree(files, format, options) {
  const { folder, errors, typeErrors } = compile(files, { format, options });
  expect([...errors, ...typeErrors]).toEqual([]);
  return folder;
}

function throughText(files, format, options) {
  const config = tsconfig({ ...options, rootDir: "." }, { include: ["*.ts"] });
  const folder = write(scratchFolder(), { ...files, "package.json": { type: format }, "tsconfig.json": config });
  const workspace = new Workspace();
  const module = format === "module" ? "esnext" : "commonjs";
  const compilerOptions = { target: "es2022", esModuleInterop: true, ...options, module };
  for (const [name, text] of Object.entries<string>(files)) {
    const rewritten = workspace.transform(path.join(folder, name), text);
    expect(rewritten?.errors.map(({ message }) => message) ?? []).toEqual([]);
    const { outputText } = ts.transpileModule(rewritten?.code ?? text, { compilerOptions });
    write(folder, { [`out/${name.replace(/ts$/, "js")}`]: outputText });
  }
  return folder;
}

describe.each(["tree", "text"].flatMap((way) => FORMATS.map((format) => [way, format])))(
  "in the %s, as %s",
  (way, format) => {
    test("modules keep their order, and renamed and optional calls are compiled", () => {
      const { results } = build(way, format, IMPORTS, {}, Object.keys(RESULTS));
      expect(results).toEqual(RESULTS);
    });

    test("importHelpers needs no tslib", () => {
      const files = {
        "log.ts": IMPORTS["log.ts"],
        "tag.ts": logged("tag"),
        "helped.ts": `${CALLS} import type { Tag } from "./tag.js"; export const result = [tryTo<Tag>("a")?.text, tryTo<Int>("+1")];`,
      };
      const { results, code } = build(way, format, files, { importHelpers: true, target: "es2015" }, ["helped"]);
      expect(results.helped).toEqual(["a", 1]);
      expect(code).not.toContain("tslib");
    });

    test.each([
      ["es2022", "", false],
      ["es2017", "@keep", false],
      ["es2022", "@keep", true],
    ])(
      "a class parses itself in its static initialiser (%s %s, legacy decorators: %s)",
      (target, decorator, experimentalDecorators) => {
        const { results } = build(way, format, selfParsing(decorator), { target, experimentalDecorators }, ["statics"]);
        expect(results.statics).toBe("abcdef");
      },
    );
  },
);

describe("as CommonJS", () => {
  const run = (files) => {
    const { folder, errors, typeErrors, run } = compile(files, { format: "commonjs" });
    expect([...errors, ...typeErrors]).toEqual([]);
    for (const name of Object.keys(files).filter((name) => name.endsWith(".js")))
      write(folder, { [`out/${name}`]: files[name] });
    return run().result;
  };

  test("a file that only requires loads a class's module no sooner than it needs it", () => {
    const main = `import library = require("inline-parse"); import logs = require("./log.js");
      import type tag = require("./tag.js"); import env = require("./env1.js");
      void env;
      export = { result: [library.tryTo<tag.Tag>("a")?.text, ...logs.log] };`;
    expect(
      run({ "log.ts": IMPORTS["log.ts"], "env1.ts": IMPORTS["env1.ts"], "tag.ts": logged("tag"), "main.ts": main }),
    ).toEqual(["a", "env1", "tag"]);
  });

  test("a barrel and a class are known by their declarations alone", () => {
    const files = {
      "built.d.ts": `import * as library from "inline-parse";
        export declare const attempt: typeof library.tryTo, convert: typeof library.to;
        export default class Tag { text: string; static parse(text: string): Tag }`,
      "built.js": "module.exports = class { static parse(text) { return Object.assign(new this(), { text }); } };",
      "main.ts": `import { attempt, convert } from "./built.js"; import type Tag from "./built.js";
        export const result = [attempt<Tag>("a")?.text, convert<1 | 2>("3", 1)];`,
    };
    expect(run(files)).toEqual(["a", 1]);
  });
});

test("a class that is parsed before its module has run throws, and gives no fallback", () => {
  const files = {
    "main.ts": `import "./reader.js";
      export class Color { static parse(text: string) { return new Color(); } }`,
    "reader.ts": `import { tryTo } from "inline-parse";
      import type { Color } from "./main.js";
      export const color = tryTo<Color>("#000");`,
  };
  expect(compile(files, { format: "commonjs" }).run).toThrow(/Color is parsed before its module has run/);
});
