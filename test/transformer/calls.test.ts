import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile, FORMATS, load, PRELUDE } from "../support/compile.js";

describe.each(FORMATS)("as %s", (format) => {
  const resultOf = (source, files = {}) => load({ "main.ts": source, ...files }, { format }).result;

  test("a call is known by its declaration, however it is reached", () => {
    const main = `
      import { to as convert, type Int } from "inline-parse";
      import * as library from "inline-parse";
      import renamedDefault, { parse, inner } from "./barrel.js";
      const { tryTo: attempt } = library;
      const maybe = library as typeof library | undefined;
      const none = undefined as typeof library | undefined;
      const to = <T>(_input: unknown, _fallback: T) => "own";
      export const result = [
        convert<Int>("1.5", 1), library.to<Int>("1.5", 2), library["to"]<Int>("1.5", 3), parse<Int>("1.5", 4),
        inner.to<Int>("1.5", 5), renamedDefault<Int>("1.5", 6), attempt<Int>("7"), (convert)<Int>("1.5", 8),
        maybe?.to<Int>("1.5", 9), none?.to<Int>("1", 0), to<Int>("1", 0),
      ];`;
    const barrel = `export { to as parse, to as default } from "inline-parse"; export * as inner from "inline-parse";`;
    expect(resultOf(main, { "barrel.ts": barrel })).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, undefined, "own"]);
  });

  test("a dynamic import works", async () => {
    const source = `export const result = (async () => (await import("inline-parse")).to<"a" | "b">("B", "a"))();`;
    expect(await resultOf(source)).toBe("b");
  });

  test("with no type argument the fallback's type is widened", () => {
    const source = `${PRELUDE} enum Color { Red, Green }
      export const result = [to("1.5", 10), to("yes", false), to("green", Color.Red), to(" x", "a"), to("5", 0n)];`;
    expect(resultOf(source)).toEqual([1.5, true, 1, " x", 5n]);
  });

  test("the one-argument call gives the zero value", () => {
    const source = `${PRELUDE} enum Color { Green = 1, None = 0 }
      export const result = [to<number>("x"), to<Int64>("x"), to<boolean>("x"), to<string>(null), to<Decimal>("x"),
        to<Char>(""), to<Uuid>(""), to<Date>(""), to<Color>("x"), to<Int | null>("x"), to<Int | undefined>("x")];`;
    const nil = "00000000-0000-0000-0000-000000000000";
    expect(resultOf(source)).toEqual([0, 0n, false, "", "0", "\0", nil, new Date("0001-01-01"), 0, null, undefined]);
  });

  test("arguments are evaluated once, in order", () => {
    const source = `${PRELUDE}
      export const result: unknown[] = [];
      const log = <T>(value: T) => (result.push(value), value);
      result.push(to<number>(log("1"), log(2), log({})));`;
    expect(resultOf(source)).toEqual(["1", 2, {}, 1]);
  });

  test("the user's names are neither captured nor relied on", () => {
    const source = `${PRELUDE}
      const _runtime = 1, _toNumber = 2, Math = 3, BigInt = 4, input = "5";
      const inner = (_toFloat32: string) => to<Float32>(_toFloat32, 0);
      export const result = [to<number>(input, _toNumber), inner("0.5"), to<bigint>("6", 0n), _runtime, Math, BigInt];`;
    expect(resultOf(source)).toEqual([5, 0.5, 6n, 1, 3, 4]);
  });

  test("text from a type is emitted as data", () => {
    const texts = ['"); throw 1; ("', "*/ ${x} `", "\u2028\n\\", "{", "Math", "\ud800"];
    const union = texts.map((text) => JSON.stringify(text)).join(" | ");
    const source = `${PRELUDE} const Math = 0; export const result = ${JSON.stringify(texts)}.map(parser<${union}>());`;
    expect(resultOf(source)).toEqual(texts);
  });

  test("a shebang and directives stay first", () => {
    const { output } = compile(`#!/usr/bin/env node\n"use client";\n${PRELUDE} to("1", 0);`, { format });
    expect(output()).toMatch(/^#!\/usr\/bin\/env node\n(?:"use strict";\n)?"use client";/);
  });
});

test("a file in the style of import = require works", () => {
  const source = `import library = require("inline-parse"); export = { result: library.to<library.Int>("1.5", 2) };`;
  expect(load(source, { format: "commonjs", options: { verbatimModuleSyntax: true } }).result).toBe(2);
});

test("source maps stay true and declarations unchanged", () => {
  const source = `import { to } from "inline-parse";\nexport const a = to("1", 0);\nexport const marker = 5;\n`;
  const { output } = compile(source, { options: { sourceMap: true, declaration: true } });
  const lines = output().split("\n");
  const line = lines.findIndex((text) => text.includes("marker"));
  const position = { line: line + 1, column: lines[line].indexOf("marker") };
  expect(originalPositionFor(new TraceMap(output("main.js.map")), position)).toMatchObject({ line: 3, column: 13 });
  expect(output("main.d.ts")).toBe("export declare const a: number;\nexport declare const marker = 5;\n");
});

test("a type is emitted once per file, whatever the order of its members", () => {
  const emitted = (first, second) => compile(`${PRELUDE} tryTo<${first}>(""); tryTo<${second}>("");`).output();
  expect(emitted('"b" | "a" | Int', 'Int | "a" | "b"')).toBe(emitted('Int | "a" | "b"', '"a" | Int | "b"'));
  expect(emitted("Int", "Int").match(/function /g)).toHaveLength(1);
});

test.each(["number", "UInt8", '"asc" | "desc"'])("the code for %s", (type) => {
  expect(compile(`${PRELUDE} export const value = tryTo<${type}>("1");`).output()).toMatchSnapshot();
});

test("the editor shows the type that is parsed", () => {
  const { typeErrors } = compile(`${PRELUDE}
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    enum Color { Red, Green }
    const [count, flag, color, order] = [to("", 10), to("", false), to("", Color.Red), to<"a" | "b">("", "a")];
    const attempt = tryTo<Int>("");
    const each = ["1"].map(parser<Int>());
    const checks: [Same<typeof count, number>, Same<typeof flag, boolean>, Same<typeof color, Color>,
      Same<typeof order, "a" | "b">, Same<typeof attempt, Int | undefined>, Same<typeof each, (Int | undefined)[]>,
    ] = [true, true, true, true, true, true];
    const plain: number = to<Int>("", 0);
    // @ts-expect-error: the fallback must be a member
    to<"a" | "b">("", "c");`);
  expect(typeErrors).toEqual([]);
});

test.each([
  ["es2015", "commonjs"],
  ["es2017", "module"],
])("files that gain the same functions each work when lowered to %s (%s)", (target, format) => {
  const file = `import { to } from "inline-parse";
    export const input = 1, fallback = 2;
    export const result = to(new Map([["size", "2.5"], ["on", "yes"]]), { size: 0, on: false, tags: ["a"] });`;
  const options = { target, sourceMap: true };
  const { run, output } = compile({ "a.ts": file, "b.ts": file, "main.ts": file }, { format, options });
  expect(output("main.js")).not.toContain("??");
  for (const name of ["a.js", "b.js", "main.js"])
    expect(run(name).result).toEqual({ size: 2.5, on: true, tags: ["a"] });
});
