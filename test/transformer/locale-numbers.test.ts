import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds, HOSTILE, textOf } from "../support/arbitraries.js";
import { callsFor } from "../support/compile.js";
import { LOCALES } from "../support/locales.js";

const CASES = [
  ["number", "de-DE", { "1.234,56": 1234.56, "-,5": -0.5, "1,5e3": 1500, " +1.000 ": 1000, "-0": -0, "5,": 5 }],
  ["number", "de-DE", ["1.5", "0.123", "1.2345", "12.34.567", "1.234.", ".123", "1,2,3", "1,234.5", "1 234", "--1"]],
  ["number", "en-US", ["1,5", "1234,567", "1,234,56", "1,,234", "1.234,567", "1e1,000", "∞", "1\u200f2", "١٢"]],
  ["number", "en-IN", { "12,34,567.5": 1234567.5, "1,234": 1234, "1,234,567": undefined, "123,456": undefined }],
  ["number", "fr-FR", { "1 234,5": 1234.5, "1\u00a0234": 1234, "1\u2009234": 1234, "1\t234": undefined }],
  ["number", "de-CH", { "1'234.5": 1234.5, "1\u2019234": 1234, "1,5": undefined, "1 234": undefined }],
  ["number", "ar-EG", { "١٬٢٣٤٫٥": 1234.5, "12": 12, "١2": undefined, "1.5": undefined }],
  ["number", "zh-u-nu-hanidec", { "一,二三四.五": 1234.5 }],
  ["Int", "de-DE", { "1.234": 1234, "-0": 0, "1,0": undefined, "1,": undefined, "1e3": undefined }],
  ["UInt8", "de-DE", { "255": 255, "1.000": undefined }],
  ["Float32", "de-DE", { "1,00000005960464477539062500001": 1 + 2 ** -23, "0,1": Math.fround(0.1) }],
  ["Decimal", "de-DE", { "1.234,50": "1234.50", "007": "7", "-0,0": "0.0" }],
  ["UInt64", "en-US", { "18,446,744,073,709,551,615": 2n ** 64n - 1n, "1,000": 1000n, "1.0": undefined }],
  ["Between<number, 0, 10>", "de-DE", { "9,5": 9.5, "1.000": undefined }],
  ['1.5 | 1000 | 1.234 | "1,0"', "de-DE", { "1,5": 1.5, "1.000": 1000, "1.234": undefined, "1,0": "1,0" }],
  ["number | bigint", "de-DE", { "1,5": 1.5, "9.007.199.254.740.993": 9007199254740993n }],
  ["number[]", "de-DE", { "1,5; 2": [1.5, 2], "1,2,3": undefined }],
  ["number[]", "de-CH", { "1'000,2.5": [1000, 2.5] }],
  ["string[]", "de-DE", { "a,b;c": ["a", "b;c"] }],
  ["[string, Int]", "en-US", { "a,b;1,000": ["a,b", 1000] }],
  ["Euros[]", "de-DE", { "1,5 €;2 €": [1.5, 2] }],
];
const RECORD = "{ price: number; tags: string[]; sizes: Int[]; inner: { at: Date | null } }";
const calls = callsFor(
  [...CASES.map(([type]) => type), "bigint", "boolean", RECORD],
  `type Euros = Custom<number, "Euros">;
   register<Euros>((text) => tryTo<number>(text.replace("€", ""), { locale: "de-DE" }));`,
);
const read = (type, input, locale) => calls[type].tryToWith(input, { locale });

test.each(CASES)("%s in %s: %o", (type, locale, table) => {
  const pairs = Array.isArray(table) ? table.map((text) => [text, undefined]) : Object.entries(table);
  for (const [text, value] of pairs) {
    expect(read(type, text, locale), text).toEqual(value);
    expect(calls[type].toWith(text, null, { locale }), text).toEqual(value ?? null);
    expect(calls[type].schema({ locale })["~standard"].validate(text).value, text).toEqual(value);
  }
});

test("an input that is not text is read with no locale", () => {
  expect([read("number", 1.234, "de-DE"), read("Int", 1.234, "de-DE"), read("Decimal", 1.5, "de-DE")]).toEqual([
    1.234,
    undefined,
    "1.5",
  ]);
  for (const input of [...HOSTILE, null, "", "1".repeat(10_001)])
    expect(read("Decimal", input, "de-DE")).toBe(undefined);
});

test("the options reach every part of a record", () => {
  const input = { price: "1.234,5", tags: "a,b", sizes: "1.000;2", inner: { at: "1.2.2020" } };
  const options = { locale: "de-DE", timeZone: "Europe/Berlin" };
  const value = { price: 1234.5, tags: ["a", "b"], sizes: [1000, 2], inner: { at: new Date("2020-01-31T23:00Z") } };
  const { tryToWith, toWith, toOrThrow } = calls[RECORD];
  const template = { price: 0, tags: [], sizes: [], inner: { at: null } };
  expect([tryToWith(input, options), toWith(input, template, options), toOrThrow(input, options)]).toEqual([
    value,
    value,
    value,
  ]);
  expect(calls["number[]"].tryToWith("1,2", { locale: "de-DE", separator: "," })).toEqual([1, 2]);
});

test.each([{ locale: "xx-XX" }, { locale: "" }, { locale: "de_DE" }, { locale: ["de"] }, { timeZone: "Mars/Base" }])(
  "%o throws whatever the input and the type",
  (options) => {
    for (const { toWith, tryToWith, toOrThrow, schema } of [calls.number, calls.boolean, calls[RECORD]]) {
      for (const call of [tryToWith, toOrThrow, (input) => toWith(input, {}, options), () => schema(options)]) {
        expect(() => call(null, options)).toThrow(expect.objectContaining({ name: "SetupError" }));
      }
    }
  },
);

describe("in every locale", () => {
  const formats = new Map(LOCALES.map((tag) => [tag, new Intl.NumberFormat(tag, { maximumFractionDigits: 20 })]));
  const locale = fc.constantFrom(...LOCALES);
  const number = fc
    .tuple(fc.oneof(fc.integer({ min: -9999, max: 99_999 }), fc.maxSafeInteger()), fc.nat(6))
    .map(([digits, places]) => digits / 10 ** places);

  test("what Intl prints reads back", () => {
    holds([locale, number, fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n })], (tag, value, big) => {
      expect(read("number", formats.get(tag).format(value), tag)).toBe(value);
      expect(read("bigint", formats.get(tag).format(big), tag)).toBe(big);
    });
  });

  test("a number from another locale is refused, or is one that this locale prints in the same way", () => {
    const visible = (text) =>
      text
        .replace(/\p{Cf}/gu, "")
        .replace(/\p{Zs}/gu, " ")
        .replace("\u2212", "-")
        .replaceAll("\u2019", "'");
    const spellingsOf = (decimal, tag) => {
      const places = decimal.split(".")[1]?.length ?? 0;
      const { numberingSystem } = formats.get(tag).resolvedOptions();
      const digits = (system) => [
        ...new Intl.NumberFormat(`en-u-nu-${system}`, { useGrouping: false }).format(1234567890),
      ];
      const own = digits(numberingSystem);
      return ["always", false]
        .map((useGrouping) =>
          new Intl.NumberFormat(tag, { useGrouping, minimumFractionDigits: places }).format(decimal),
        )
        .flatMap((text) => [text, [...text].map((unit) => digits("latn")[own.indexOf(unit)] ?? unit).join("")]);
    };
    holds(
      [locale, locale, number],
      (from, tag, value) => {
        const text = formats.get(from).format(value);
        const decimal = read("Decimal", text, tag);
        if (decimal !== undefined) expect(spellingsOf(decimal, tag).map(visible)).toContain(visible(text));
        expect(read("number", text, tag)).toBe(decimal && Number(decimal));
      },
      1000,
    );
  });

  test("the fast path agrees with the general one, which padding forces", () => {
    const text = fc.oneof(textOf("0011234.,.,-' e", 9), textOf(["1", "23", "456", "000", ".", ",", "-"], 7));
    holds(
      [
        fc.constantFrom("de-DE", "en-US", "en-IN", "de-CH"),
        fc.constantFrom("number", "Int", "Float32", "Decimal"),
        text,
      ],
      (tag, type, input) => expect(read(type, input, tag)).toBe(read(type, ` ${input}`, tag)),
      20_000,
    );
  });
});
