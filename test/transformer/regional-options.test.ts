import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";

function build(declarations, options) {
  const { folder, run, typeErrors } = compile({
    "other.ts": 'export const GERMAN = { locale: "de" }, PLAIN = Object.freeze({ separator: "|" });',
    "main.ts": `import { to, toOrThrow, parser, type Options } from "inline-parse"; import { GERMAN, PLAIN } from "./other.js";
      ${declarations}
      export const results = [to<(number | Date)[]>("1.234", [], ${options})[0], parser<number>(${options})("1.234"), toOrThrow<number>("1.234", ${options})];`,
  });
  expect(typeErrors).toEqual([]);
  const { text } = buildSync({ entryPoints: [path.join(folder, "out/main.js")], bundle: true, write: false })
    .outputFiles[0];
  return { text, results: run().results };
}

test.each([
  ["", '{ "locale": "de" }'],
  ["", "GERMAN"],
  ["", "{ ...PLAIN, ...GERMAN }"],
  ['const locale = "de";', "{ locale }"],
  ['const key = "locale";', '{ [key]: "de" }'],
  ['const options: Options = {}; options.locale = "de";', "options"],
  ['const options = {} as Record<string, string>; options.locale = "de";', "options"],
  ["let options = {}; options = GERMAN;", "options"],
  ["const options: {} = GERMAN;", "options"],
  ['const make = (): { separator?: string } => ({ separator: "|", ...GERMAN });', "make()"],
  ["const { inner = {} } = { inner: GERMAN as {} };", "inner"],
])("a locale is honoured in: %s %s", (declarations, options) => {
  expect(build(declarations, options).results).toEqual([1234, 1234, 1234]);
});

test.each([
  ["", ""],
  ["", "undefined"],
  ["", '{ separator: ";" }'],
  ["", "PLAIN"],
  ['const options = { ...PLAIN, keys: "loose" } satisfies Options;', "options"],
])("a bundle holds no code for locales or zones with: %s %s", (declarations, options) => {
  const { text, results } = build(declarations, options);
  expect(results).toEqual([1.234, 1.234, 1.234]);
  expect(text).not.toContain("Intl");
});

test("a zone alone brings no code for locales", () => {
  const { text } = build("", '{ timeZone: "UTC" }');
  expect([text.includes("longOffset"), text.includes("NumberFormat")]).toEqual([true, false]);
});

test("calls of one type with and without a locale do not share a parser", () => {
  const { run } = compile(`${PRELUDE}export const results = [
    tryTo<1.5 | Date>("1,5"), tryTo<1.5 | Date>("1,5", { locale: "de" }), canParse<1.5 | Date>("1.5", { timeZone: "UTC" }),
    canParse<boolean>("1", { locale: "de" })];`);
  expect(run().results).toEqual([undefined, 1.5, true, true]);
});
