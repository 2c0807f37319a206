import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { callsFor, compile, PRELUDE } from "../support/compile.js";

const DECLARATIONS = `
  enum Color { Red, Green }
  interface Config { port: Between<Int, 1, 65535>; db: { host: string; pool?: Int }; tags: string[]; note: string | null }`;

const CAUSES = [
  ["Int", " ", "missing", /expected an integer \(Int\), but it is missing/],
  ["Int", "7.25", "invalid", /has a fraction/],
  ["Int", "12px", "invalid", /other text follows/],
  ["Int", ["1", "2"], "invalid", /repeated key/],
  ["Int", "9007199254740993", "range", /out of range/],
  ["UInt8", "999", "range", /from 0 to 255/],
  ['Between<Int, 1, 5> | "auto"', "77", "range", /"auto" or an integer from 1 to 5/],
  ["number", "0x1f", "invalid", /base ten/],
  ["number", "7".repeat(10_001), "invalid", /over 10000 characters/],
  ["boolean", "maybe", "invalid", /true, t, yes/],
  ["Color", "Mauve", "invalid", /Color, one of Red \(0\), Green \(1\)/],
  ["Date", "2021-02-29", "invalid", /no such day/],
  ["Date", "2021-02-28 24:00", "invalid", /time or zone/],
  ["number", "7,5", "invalid", /decimal comma\. Set the locale/],
  ["number", "7,500", "invalid", /decimal comma or grouping\. Set the locale/],
  ["Decimal", "7.500,25", "invalid", /grouping and a decimal comma\. Set the locale/],
  ["bigint", "7 500 000", "invalid", /grouping\. Set the locale/],
  ["Int", "7.500", "invalid", /fraction, or grouping.*locale/],
  ["Int", "7.0", "invalid", /fraction of zero/],
  ["number", "٧٥", "invalid", /another script\. Set the locale/],
  ["number", "$7.50", "invalid", /currency sign/],
  ["number", "7,5 %", "invalid", /percent sign/],
  ["Date", "03/04/2020", "invalid", /day and month order is unknown\. Set the locale/],
  ["Date", "03/04/20", "invalid", /two-digit year/],
  ["Date", "3-Mar-20", "invalid", /two-digit year/],
  ["Date", "N/A", "invalid", /no year of four digits\. Write it as YYYY-MM-DD\.$/],
  ["Date", "3. März 2020", "invalid", /no known form.*locale option/],
  ["Date", "43891", "invalid", /serial date/],
  ["number", "7.5", "invalid", /not those of de-DE\. Check the locale/, "de-DE"],
  ["number", "7,5 €", "invalid", /currency sign/, "de-DE"],
  ["Int", "7,0", "invalid", /fraction of zero/, "de-DE"],
  ["UInt8", "7.000", "range", /out of range/, "de-DE"],
  ["Int[]", "7,8,9", "invalid", /Separate the elements with ";"/, "en-US"],
  ["Date", "06/23/2016", "invalid", /day and month order of en-GB/, "en-GB"],
  ["Date", "30.02.2016", "invalid", /no such day\.$/, "de-DE"],
  ["Date", "3.2.2016 25:00", "invalid", /time or zone/, "de-DE"],
  ["Date", "3. März 20", "invalid", /two-digit year/, "de-DE"],
  ["Date", "2020-04-03", "invalid", /two different days/, "ky"],
  ["Date", "4/3/2563", "invalid", /not Gregorian.*-u-ca-gregory/, "th-TH"],
  ["URL", "a.example/path", "invalid", /no scheme/],
  ["URL", "localhost:3000", "invalid", /host and port with no scheme/],
  ["URL", "/app", "invalid", /with its scheme and host/],
  ["Date", "03/04/2020", "invalid", /region of en-GV is unknown/, "en-GV"],
  ["number", "17.25-", "invalid", /Write the sign in front/],
  ["number", "17,25-", "invalid", /Write the sign in front/, "de-DE"],
  ["number", "30s", "invalid", /convert the value/],
  ["number", "1.5e3", "invalid", /not those of de-DE/, "de-DE"],
  ["Int", "1.23457E+11", "invalid", /may have lost digits/],
  ["Int", "7,5", "invalid", /decimal comma, and an integer has no fraction/],
  ["Uuid", "123e4567e-89b-12d3-a456-426614174000", "invalid", /misplaced/],
  ["[Int, Int]", "7,8,9", "invalid", /length 2, but it has too many/],
  ["Int[]", new Array(1_000_001), "invalid", /over 1000000 elements/],
  ["[3, Int] | [4, Int, Int]", "4,7,x", "invalid", /In the closest, Input\[2\]: expected an integer/],
  ["Config", "text", "invalid", /Config with the fields port, db, tags, note/],
];
const calls = callsFor([...CAUSES.map(([type]) => type), "Int | null"], DECLARATIONS);

function errorOf(type, input, options?) {
  try {
    return calls[type].toOrThrow(input, options);
  } catch (error) {
    return error;
  }
}

test.each(CAUSES.map((row) => [row[0], row[3], row]))("%s: %s", (type, message, [, input, code, , locale]) => {
  const error = errorOf(type, input, { locale });
  expect(error.issues).toMatchObject([{ path: [], code, message: expect.stringMatching(message) }]);
  if (typeof input === "string" && input.trim()) expect(error.message).not.toContain(input);
});

test.each(["17.25-", "30s", "5k", "7.5%", "$5", "5 EUR", "1.2.3"])("no advice drops a part of %s", (text) => {
  for (const type of ["number", "Int"]) expect(errorOf(type, text).message).not.toMatch(/remove/i);
});

test.each([
  ["number", ["7,5", "7,500", "1.234,5", "1 234", "1'234.5", "12,34,567", "٧٥", "٧٫٥", "1,5e3"]],
  ["number", ["192.168.10.10", "1,23,45", "1,234,5", "0.123.456", "12 34", "٧٥px", "٧5", "1,2,3"]],
  ["Int", ["7,500", "7.500", "1.234.567", "7,5", "0,123", "1,234.5", "٧٥", "٧٫٥"]],
  ["Date", ["03/04/2020", "23.06.2016", "3. März 2020", "2020年3月4日", "2020. 3. 4.", "3 de marzo de 2020"]],
  ["Date", ["31/31/2020", "30.02.2020", "March 2020", "2020-03", "2020-W05-1", "March 3rd, 2020", "20200304T10"]],
])("a locale is advised only where one reads the %s: %j", (type, texts) => {
  const locales = ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "ar-EG", "ja-JP", "ko-KR"];
  const helped = texts.filter((text) =>
    locales.some((locale) => calls[type].tryToWith(text, { locale }) !== undefined),
  );
  expect(texts.filter((text) => errorOf(type, text).message.includes("locale option"))).toEqual(helped);
});

test("every problem is listed, in the order of the fields, under the given name", () => {
  const error = errorOf("Config", { tags: ["a", ""], port: "0", db: { pool: "hunter2" } }, { name: "env" });
  expect(error.issues.map(({ path, code }) => [...path, code])).toEqual([
    ["env", "port", "range"],
    ["env", "db", "host", "missing"],
    ["env", "db", "pool", "invalid"],
    ["env", "tags", 1, "missing"],
  ]);
  expect(`${error}`).toMatch(/^ParseError: 4 problems:\n- env\.port: .*\n- env\.tags\[1\]: /s);
  expect(`${error.stack}${JSON.stringify(error)}`).not.toContain("hunter2");
});

test("two keys that match one field are named as the cause", () => {
  expect(errorOf("Config", { PORT: "1", Port: "2" }, { keys: "loose" }).issues[0].message).toMatch(/two keys/);
});

test("the first 100 issues are listed, and the rest counted", () => {
  const error = errorOf("Int[]", new Array(250).fill("x"));
  expect([error.issues.length, error.omitted]).toEqual([100, 150]);
  expect(error.message).toMatch(/^250 problems:.*And 150 more\.$/s);
});

test("a default fills only what is missing, at any depth, and is copied", () => {
  const defaults = { port: 80, db: { host: "h" }, tags: ["t"], note: "n" };
  const result = calls.Config.toOrThrow({ db: { pool: "2" }, note: "" }, { default: defaults });
  expect(result).toStrictEqual({ port: 80, db: { host: "h", pool: 2 }, tags: ["t"], note: "n" });
  expect(result.tags).not.toBe(defaults.tags);
  expect(calls.Config.toOrThrow(undefined, { default: defaults })).toStrictEqual(defaults);
  expect(errorOf("Config", { port: "x" }, { default: defaults }).issues).toHaveLength(1);
  expect([errorOf("Int | null", "", { default: 5 }), errorOf("Int | null", "")]).toEqual([5, null]);
});

test("a schema is a Standard Schema, and a default is partial only for a record", () => {
  const { typeErrors } = compile(`${PRELUDE}${DECLARATIONS}
    import type { StandardSchemaV1 } from "@standard-schema/spec";
    const standard: StandardSchemaV1<unknown, Config> = schema<Config>({ default: { db: { pool: 1 } } });
    toOrThrow<boolean | null>("", { default: true });
    // @ts-expect-error: a member of a union is taken whole
    toOrThrow<{ a: Int; b: Int } | { c: Int }>("", { default: { a: 1 } });
    // @ts-expect-error: a Date is no record
    toOrThrow<Date>("", { default: {} });`);
  expect(typeErrors).toEqual([]);
});

test("to and tryTo carry none of the code that explains a failure", () => {
  const bundleOf = (call) => {
    const { folder } = compile(`${PRELUDE}${DECLARATIONS} console.log(${call});`);
    return buildSync({ entryPoints: [`${folder}/out/main.js`], bundle: true, write: false }).outputFiles[0].text;
  };
  expect(bundleOf('toOrThrow<Config>("")')).toMatch(/out of range/);
  expect(bundleOf('tryTo<Config>("")')).not.toMatch(/out of range|expected|ParseError/);
});
