import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";

const ALL = "locale zone form env table";
const CASES = [
  ["", '{ source: "env" }', "env"],
  ["", '{ source: flag ? "form" : "table" }', "form table"],
  ["", '{ source: text as "env" }', "form env table"],
  ['const source = "form";', "{ source }", "form"],
  ['const options = { source: "table" } as const;', "{ ...options }", "table"],
  ['const options: Options = { source: "env" };', "options", "env"],
  ['const options = { source: "env" } as const; ((given: Options) => given)(options);', "options", ALL],
  ['export const options = { source: "env" } as const;', "options", ALL],
  ['export const options = Object.freeze({ source: "env" } as const);', "options", "env"],
  ["export const options = Object.freeze({ fields: { n: {} } });", "options", "locale zone"],
  [
    'const options = { source: "env" } as const; tryTo<number>(text, options); (options: 1) => [options];',
    "options",
    "env",
  ],
  ["", '{ fields: { n: { key: "N" }, locale: { key: "L" } } }', ""],
  ["", '{ fields: { n: { locale: "de" } } }', "locale"],
  ["", '{ fields: { inner: { fields: { at: { timeZone: "UTC" } } } } }', "zone"],
  ['const fields = { n: { key: "N" } };', "{ fields }", ""],
  ['const n = { locale: "de" }, fields = { n };', "{ fields }", "locale"],
  ["const options = { fields: { n: {} as { locale?: string } } };", "options", ""],
  ["const fields: Record<string, object> = {}; fields[text] = {};", "{ fields }", "locale zone"],
  ['let fields = { n: { key: "N" } };', "{ fields }", "locale zone"],
  ["", "{ fields: { get n() { return {}; } } }", "locale zone"],
];

const sourceOf = ([declarations, options]: string[]) => `import { tryTo, type Options } from "inline-parse";
  declare const flag: boolean, text: string;
  ${declarations}
  console.log(tryTo<{ n: number; locale: string; inner: { at: Date } }>(text, ${options}));`;
const { folder, typeErrors, output } = compile({
  ...Object.fromEntries(CASES.map((row, index) => [`${index}.ts`, sourceOf(row)])),
  "types.ts": fs.readFileSync(path.join(import.meta.dirname, "option-types.txt"), "utf8"),
});

test("fields is typed by the type that is read", () => expect(typeErrors).toEqual([]));

test.each(CASES.map((row, index) => [...row, index]))("%s %s pays for: %s", (_declarations, _options, paid, index) => {
  const entryPoints = [path.join(folder, `out/${index}.js`)];
  const bundle = buildSync({ entryPoints, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]
    .text;
  const holds = {
    locale: bundle.includes("Intl.NumberFormat"),
    zone: /\$\w*zone/i.test(output(`${index}.js`)),
    ...Object.fromEntries(["form", "env"].map((source) => [source, output(`${index}.js`).includes(`$${source}`)])),
    table: bundle.includes("n\\/a"),
  };
  expect(
    Object.keys(holds)
      .filter((key) => holds[key])
      .join(" "),
  ).toBe(paid);
});
