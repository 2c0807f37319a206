import fc from "fast-check";
import { expect, test } from "vitest";
import { callsFor, compile, load, PRELUDE } from "../support/compile.js";

const NAME = "Length<Trimmed, 1, 3>";
const PASSWORD = "Length<string, 2, 4>";
const CODE = 'Pattern<"[A-Z]{3}|GB">';
const LINK = 'UrlText<"http" | "HTTPS">';
const SIZE = '`${number}${"px" | "em"}`';
const V4 = 'Uuid & Pattern<".{14}4.*">';
const ID = "123e4567-e89b-42d3-a456-426614174000";
const LONG = "a".repeat(10_001);

const READ = [
  ["Trimmed", " a b\n", "a b"],
  ["Trimmed", 12, "12"],
  ["Trimmed", LONG, LONG],
  [NAME, "  abc  ", "abc"],
  [PASSWORD, " a ", " a "],
  [PASSWORD, "😀😀😀😀", "😀😀😀😀"],
  ["Length<string, 8>", LONG, LONG],
  [CODE, " EUR ", "EUR"],
  [String.raw`Pattern<"\\p{L}/\"'.">`, "é/\"'😀", "é/\"'😀"],
  ['Length<Pattern<"[a-z]+">, 3>', "abc", "abc"],
  ["Email", " Info+x@Example.com ", "Info+x@Example.com"],
  ["Email", `a.${"b".repeat(64)}@${"c".repeat(63)}.d--e`, `a.${"b".repeat(64)}@${"c".repeat(63)}.d--e`],
  ["Email", "root@localhost", "root@localhost"],
  [LINK, " HTTPS://A.example ", "HTTPS://A.example"],
  ["UrlText", "postgres://db", "postgres://db"],
  ["`usr_${string}`", " usr_7 ", "usr_7"],
  [SIZE, "-1.5em", "-1.5em"],
  ["IsoDate", "2024-03-05", "2024-03-05"],
  ["IsoDate", "2024/03/05", "2024-03-05"],
  ["IsoDate", " Tue, 5 Mar 2024 ", "2024-03-05"],
  ["IsoDate", "0099-1-2", "0099-01-02"],
  [V4, ID.toUpperCase(), ID],
  ["Trimmed & Char", " a ", "a"],
  ['Length<"a" | "bcd", 2>', "BCD", "bcd"],
  ["Email[]", "a@b.c, d@e.f", ["a@b.c", "d@e.f"]],
  ["Int | Trimmed", " 7 ", 7],
  ["Int | Trimmed", " 007 ", "007"],
  ['Int | Pattern<"[a-z]+">', "007", 7],
  ['[Int] | [Pattern<"[a-z]+">]', "007", [7]],
  ["[Int] | [Trimmed]", "007", ["007"]],
  ["string | Email", " a@b.c ", "a@b.c"],
  ["string | Email", " a ", " a "],
  ["IsoDate | Date", "2024-03-05", new Date("2024-03-05")],
];

const REFUSED = [
  ["Trimmed", "  ", "missing", "expected text, but it is missing"],
  ["Trimmed", 2 ** 60, "invalid", "Pass it as text"],
  ["Trimmed", {}, "invalid", "an object"],
  [NAME, "abcd", "range", "expected text with 1 to 3 characters, but it is too long"],
  [NAME, LONG, "range", "too long"],
  [PASSWORD, "😀", "range", "too short"],
  [PASSWORD, "", "missing", "missing"],
  ...["EURO", "eur", "xGB", "EUR\nGB"].map((text) => [
    CODE,
    text,
    "invalid",
    "text that matches /[A-Z]{3}|GB/, but it does not",
  ]),
  ['Pattern<"a+">', LONG, "invalid", "over 10000 characters"],
  ['Length<Pattern<"[a-z]+">, 3>', "ab", "range", "at least 3 characters"],
  ['Length<Pattern<"[a-z]+">, 3>', "ab1", "invalid", "does not match"],
  ["Email", "nobody", "invalid", "expected an email address, but it has no @"],
  ["Email", "a@b@c", "invalid", "more than one @"],
  ["Email", "é@b.c", "invalid", "not ASCII"],
  ["Email", `a@b.${"c".repeat(64)}`, "invalid", "is not valid"],
  ["Email", "a@b-.c", "invalid", "is not valid"],
  ["Email", "a@b..c", "invalid", "is not valid"],
  ["Email", `${"a".repeat(251)}@b.c`, "invalid", "over 254"],
  [LINK, "htps://a.example", "invalid", "URL (http or https), but it has another scheme"],
  ["UrlText", "localhost:3000", "invalid", "host and port"],
  ["`usr_${string}`", "USR_7", "invalid", "text that matches `usr_${string}`"],
  ...["px", "0x1px", "1 px", "1e999px", "\u22121px"].map((text) => [SIZE, text, "invalid", "`${number}px`"]),
  ["IsoDate", "2024-02-30", "invalid", "no such day"],
  ["IsoDate", "Mon, 5 Mar 2024", "invalid", "weekday"],
  ["IsoDate", "2024-03-05T00:00", "invalid", "the day alone"],
  ["IsoDate", "2024-03-05Z", "invalid", "the day alone"],
  ["IsoDate", "03/04/2024", "invalid", "Set the locale"],
  ["IsoDate", new Date(0), "invalid", "an object"],
  [V4, "x", "invalid", "32 hex digits"],
  [V4, ID.replace("-4", "-1"), "invalid", "does not match"],
  ['Length<"a" | "bcd", 2>', "a", "invalid", '"bcd"'],
];

const calls = callsFor([...READ, ...REFUSED].map(([type]) => type));

test.each(READ)("%s reads, row %#", (type, input, value) => {
  const { tryTo, tryToWith, toOrThrow } = calls[type];
  expect([tryTo(input), tryToWith(input, {}), toOrThrow(input)]).toEqual([value, value, value]);
});

test.each(REFUSED)("%s refuses, row %#", (type, input, code, reason) => {
  expect(calls[type].to(input, "fallback")).toBe("fallback");
  const { issues } = calls[type].schema()["~standard"].validate(input);
  expect(issues).toMatchObject([{ code, message: expect.stringContaining(reason) }]);
});

test("a locale reads an IsoDate, and no time zone moves it", () => {
  const { tryToWith, toOrThrow } = calls.IsoDate;
  const options = { locale: "de-DE", timeZone: "Pacific/Auckland" };
  for (const text of ["5.3.2024", "5. März 2024", "2024-03-05"]) expect(tryToWith(text, options)).toBe("2024-03-05");
  expect(tryToWith("3/5/2024", { locale: "en-US" })).toBe("2024-03-05");
  expect(() => toOrThrow("5.3.2024, 10:00", options)).toThrow("the day alone");
  expect(() => toOrThrow("3/25/2024", { locale: "en-GB" })).toThrow("order of en-GB");
});

test("zero values, and the checks of what a custom parser gives", () => {
  const { zeros, work } = load(`${PRELUDE}
    export const zeros = [to<Length<string, 0, 5>>(null), to<Pattern<"a*">>(null), to<IsoDate>(null)];
    register<Custom<Email, "Work">>((text) => text + "@work.example");
    export const work = ["ann", "a b"].map(parser<Custom<Email, "Work">>());`);
  expect([zeros, work]).toEqual([
    ["", "", "0001-01-01"],
    ["ann@work.example", undefined],
  ]);
});

test("Length counts code points", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", " ", "😀", "\ud83d", "\ude00"), maxLength: 6 });
  const agrees = (text) => calls[PASSWORD].canParse(text) === ([...text].length >= 2 && [...text].length <= 4);
  fc.assert(fc.property(texts, agrees), { seed: 3, numRuns: 1000 });
});

const TEMPLATES = [
  ...["`${number}-${number}`", "`${string}-${number}`", "`${string}${number}`", "`${bigint}e`", "`a${string}a`"],
  ...["`${string}--${string}-`", "`${Uppercase<string>}-${Uncapitalize<string>}`", "Capitalize<string>"],
];

test("a template-literal type takes what TypeScript does, less the numerals that are none of ours", () => {
  const pieces = fc.array(fc.constantFrom(..."-.eaA01+ ", "--", "0x1", "12"), { minLength: 1, maxLength: 4 });
  const samples = fc.sample(pieces, { seed: 5, numRuns: 600 }).map((parts) => parts.join("").trim());
  const texts = [...new Set([...samples, "aa", "a--a-", "1-1", "1--1", "-1-1", "10e"])].filter(Boolean);
  const pairs = TEMPLATES.flatMap((type) => texts.map((text) => [type, text]));
  const lines = pairs.map(([type, text]) => `${JSON.stringify(text)} satisfies ${type};`);
  const refusedLines = new Set(compile(lines.join("\n")).typeErrors.map(({ line }) => line));
  const templates = callsFor(TEMPLATES);
  const accepted = pairs.filter(([type, text]) => templates[type].canParse(text));
  const allowed = pairs.filter((_, index) => !refusedLines.has(index + 1));
  expect(accepted.filter((pair) => !allowed.includes(pair))).toEqual([]);
  expect(allowed.filter((pair) => !accepted.includes(pair) && !/0x| /.test(pair[1]))).toEqual([]);
  expect(new Set(accepted.map(([type]) => type)).size).toBe(TEMPLATES.length);
});

test("texts on which a backtracking match would never end are refused", () => {
  const type = "`${string}-${string}-${string}-${string}-${string}-${number}`";
  expect(callsFor([type])[type].canParse("-".repeat(10_000))).toBe(false);
  expect(calls.Email.canParse(`a@${"a.a-".repeat(62)}!`)).toBe(false);
});
