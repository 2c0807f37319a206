// The same program runs twice: as compiled, and with no text allowed to be read in place.
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { integerText, numberText } from "../support/arbitraries.js";
import { compile, PRELUDE } from "../support/compile.js";

const digits = fc.stringMatching(/^-?\d{0,19}(?:\.\d{0,21})?$/);
const number = fc.oneof(digits, numberText, fc.double().map(String));
const integer = fc.oneof(
  integerText,
  fc.stringMatching(/^-?\d{1,17}$/),
  fc.integer({ min: -140, max: 140 }).map(String),
);
const date = fc.stringMatching(
  /^20\d\d-0\d-[0-3]\d(?:[T ][0-2]\d:[0-6]\d(?::[0-6]\d(?:\.\d{0,10})?)?(?:Z|[+-]0\d:30)?)?$/,
);
const word = fc.constantFrom("rain", "ra", "RAIN", "rains", "a b", "a,b", "x_y", "1", "2", "2.0", "Low", "High", "low");
const boolean = fc.constantFrom("true", "false", "TRUE", "1", "0", "no", "truer", "10");
const odd = fc.constantFrom("", "", " ", "\r", "\u00a0", "-", ".", "-0", "[1]", " [1", "2]", "1 Jan 2020", "1e3", "é");
const CELLS = {
  "number[]": [number],
  "Int[]": [integer],
  "Set<Int8>": [integer],
  "Between<number, -1, 100>[]": [number],
  "(number | null)[]": [number],
  "(Date | undefined)[]": [date],
  "boolean[]": [boolean],
  "string[]": [word],
  "Word[]": [word],
  "(Level | Named | '2' | 'High')[]": [word],
  "Level[]": [word],
  "[Date, number, Int, Word]": [date, number, integer, word],
  "[Int | null, string | null, Date | null]": [integer, word, date],
  "[Float32, bigint, ...boolean[]]": [number, integer, boolean],
  "[string, ...(Int | null)[]]": [word, integer],
};
const SEPARATORS = [
  undefined,
  undefined,
  undefined,
  ",",
  "\t",
  ";",
  "|",
  "\n",
  "\r",
  " ",
  ".",
  "-",
  ":",
  "_",
  "a",
  "1",
];

const entries = Object.keys(CELLS).map(
  (type) => `${JSON.stringify(type)}: [
    (input: string, separator?: string) => tryTo<${type}>(input, { separator }),
    (input: string, separator?: string, more?: object) => tryTo<${type}>(input, { separator, ...more } as any),
  ]`,
);
const program = compile(`${PRELUDE}
  type Word = "rain" | "ra" | "a b" | "a,b" | "x_y";
  enum Level { Low = 1, High = 2 }
  enum Named { Low = "x_y" }
  export const calls = { ${entries.join(",\n")} };`);
const withoutScans = program.output().replaceAll(/\w+\.\$separatorOf\(input, options\)/g, "-1");
fs.writeFileSync(path.join(program.folder, "out/general.js"), withoutScans);
const [fast, general] = [program.run().calls, program.run("general.js").calls];

test("each of the types is read in place", () => {
  expect([...program.typeErrors, ...program.errors]).toEqual([]);
  expect(program.output().match(/\$separatorOf/g)?.length).toBeGreaterThanOrEqual(entries.length);
  expect(withoutScans).not.toContain("$separatorOf");
});

test.each(Object.entries(CELLS))("%s is what the general path gives", (type, kinds) => {
  const cells = Array.from({ length: 5 }, (_, index) =>
    fc.oneof({ arbitrary: kinds[Math.min(index, kinds.length - 1)], weight: 6 }, { arbitrary: odd, weight: 1 }),
  );
  const cases = fc.record({
    pieces: fc.tuple(...cells),
    count: fc.oneof(fc.constant(kinds.length), fc.nat(5)),
    separator: fc.constantFrom(...SEPARATORS),
    ending: fc.constantFrom("", "", "", "\r", "\r\n", " "),
    more: fc.constantFrom({}, {}, { locale: "de-DE" }, { timeZone: "Asia/Tokyo" }, { source: "table" }),
  });
  let accepted = 0;
  for (const { pieces, count, separator, ending, more } of fc.sample(cases, { seed: 13, numRuns: 2000 })) {
    const text = pieces.slice(0, count).join(separator ?? ",") + ending;
    const [actual, expected] = [fast, general].map((calls) => calls[type].map((call) => call(text, separator, more)));
    if (!isDeepStrictEqual(actual, expected)) expect(actual, JSON.stringify([text, separator])).toStrictEqual(expected);
    if (expected[0]) accepted++;
  }
  expect(accepted).toBeGreaterThan(20);
});

test("a list keeps its limit of a million elements", () => {
  const [read] = fast["Int[]"];
  expect(read("1,".repeat(999_999) + "1")?.length).toBe(1_000_000);
  expect(read("1,".repeat(1_000_000) + "1")).toBeUndefined();
});
