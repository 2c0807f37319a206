import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";

function bundleOf(source) {
  const entryPoints = [path.join(compile(source).folder, "out/main.js")];
  return buildSync({ entryPoints, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

test("a program with one to<number> is at most 700 bytes, minified and gzipped", () => {
  const bundle = bundleOf(`import { to } from "inline-parse"; console.log(to<number>(location.hash, 0));`);
  expect(bundle).toContain("charCodeAt");
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(700);
});

test("a bundle holds nothing of the runtime that the program does not use", () => {
  // One export must be used, or the bundler drops the module without looking into it.
  const bundle = bundleOf(`import * as runtime from "inline-parse"; console.log((runtime as any).$globals);`);
  expect(bundle.trim()).toMatch(/^var \w+=globalThis;console\.log\(\w+\);$/);
});

test("a program with one to<Date> is at most 2,450 bytes, minified and gzipped", () => {
  const bundle = bundleOf(`import { to } from "inline-parse"; console.log(to<Date>(location.hash, new Date(0)));`);
  expect(bundle).toContain("january");
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(2450);
});

test.each(["", 'source: "form"', 'source: "env", prefix: "APP_"'])(
  "the JSON Schema of a flat record adds at most 600 bytes, with the options { %s }",
  (options) => {
    const [whole, bare] = ["", "jsonSchema: false,"].map((omission) =>
      bundleOf(`import { schema, type Between, type Int } from "inline-parse";
        console.log(schema<{ page: Between<Int, 1, 500>; q?: string; order: "asc" | "desc"; on: boolean }>({ ${omission} ${options} }));`),
    );
    expect(bare).not.toContain("draft-07");
    expect(gzipSync(whole).length - gzipSync(bare).length).toBeLessThanOrEqual(600);
  },
);

test("a sign-up form with its messages, and no JSON Schema, is at most 5,500 bytes", () => {
  const bundle = bundleOf(`import { schema, type Email, type Length, type Trimmed } from "inline-parse";
    console.log(schema<{ name: Length<Trimmed, 1, 80>; email: Email; password: Length<string, 8>; confirm: string }>({
      source: "form",
      jsonSchema: false,
      messages: { name: "Enter your name", email: "Enter an email address", password: "At least 8 characters" },
      verify: ({ password, confirm }) => (password === confirm ? [] : [{ path: ["confirm"], message: "Not the same" }]),
    }));`);
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(5500);
});

test.each([
  ["tryTo", 1670],
  ["toOrThrow", 5280],
])("a flat record in %s carries no code for paths or sources", (call, limit) => {
  const bundle = bundleOf(`import { ${call}, type Int } from "inline-parse";
    console.log(${call}<{ page: Int; q?: string; on: boolean }>(location.hash));`);
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(limit);
});

test("a program that reads a table of plain fields is at most 12 kB with its messages", () => {
  const bundle = bundleOf(`import { readTable, type Int } from "inline-parse";
    console.log(readTable<{ name: string; units: Int; isPaid: boolean; size: "s" | "m" }>(location.hash));`);
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(12_000);
});

test("reading and writing a flat query is at most 2,500 bytes, minified and gzipped", () => {
  const bundle = bundleOf(`import { to, toQuery, type Int } from "inline-parse";
    interface Search { q: string; page: Int; size: Int; open: boolean; sort: "new" | "price" }
    const defaults: Search = { q: "", page: 1, size: 20, open: true, sort: "new" };
    console.log(toQuery(to<Search>(location.search, defaults, { source: "query" }), { defaults }));`);
  expect(bundle).toContain("append");
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(2500);
});
