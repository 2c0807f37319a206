import { describe, expect, test } from "vitest";
import { callsFor, FORMATS } from "../support/compile.js";

const DECLARATIONS = `
  enum Color { Red, Green, Blue = 4, Azure = 4, Negative = -1 }
  enum Level { Debug = "dbg", Warn = "wrn", dbg = "other" }
  enum Cased { on = 1, ON = 2, Off = 3 }
  const enum Size { Small = 1, Large = 2 }
  declare enum Ambient { One = 1, Two = 2 }
  enum Permission { None = 0, Read = 1, Write = 2, Delete = 8 }
  const LIST = ["x", "y"] as const;
  type Maybe<T> = T | null;
`;
const UUID = "123e4567-e89b-12d3-a456-426614174000";
const date = (text) => new Date(`${text}Z`);

// prettier-ignore
const CASES = {
  "number": {
    reads: [["007", 7], [".5", 0.5], ["5.", 5], ["1e3", 1000], ["-0", -0], ["+1.5", 1.5], ["\u22122", -2], ["\ufeff 1\r", 1], [1.5, 1.5], [7n, 7]],
    refuses: ["12px", "0x10", "0b1", "1_000", "1,5", "NaN", "Infinity", "1e999", ".", "-", "1.2.3", "1 2", NaN, Infinity, true, [1], "1".padStart(10_001, "0")],
  },
  "Float32": {
    reads: [["0.1", Math.fround(0.1)], ["1.00000005960464477539062500001", 1 + 2 ** -23], ["3.4028235e38", 2 ** 128 - 2 ** 104], ["1e-60", 0], ["-0", -0]],
    refuses: ["3.5e38", "1e39", "1e300", String(2n ** 128n), String(2n ** 128n - 2n ** 103n)],
  },
  "Int": {
    reads: [["-0", 0], ["+42", 42], ["9007199254740991", 2 ** 53 - 1], [-0, 0], [5n, 5]],
    refuses: ["1a", "1.5", "1.0", "1e3", "9007199254740992", "--1", 1.5],
  },
  "Int8": { reads: [["-128", -128], [" 127", 127]], refuses: ["-129", "128", 128] },
  "Int16": { reads: [["-32768", -32768]], refuses: ["32768"] },
  "Int32": { reads: [["2147483647", 2 ** 31 - 1]], refuses: ["2147483648"] },
  "UInt8": { reads: [["255", 255], ["-0", 0]], refuses: ["256", "-1"] },
  "UInt16": { reads: [["65535", 65535]], refuses: ["65536"] },
  "UInt32": { reads: [["4294967295", 2 ** 32 - 1]], refuses: ["4294967296"] },
  "bigint": { reads: [["9007199254740993", 9007199254740993n], ["-0", 0n], [3, 3n]], refuses: ["1n", "0x1", "1.0", 2 ** 53] },
  "Int64": { reads: [["-9223372036854775808", -(2n ** 63n)]], refuses: ["9223372036854775808", 2n ** 63n] },
  "UInt64": { reads: [["18446744073709551615", 2n ** 64n - 1n]], refuses: ["18446744073709551616", "-1"] },
  "Decimal": {
    reads: [["+03.10", "3.10"], [".5", "0.5"], ["1.5e3", "1500"], ["-0.0", "0.0"], ["15e-3", "0.015"], [0.1, "0.1"]],
    refuses: ["1e1001", "1,5", ".", "NaN"],
  },
  "boolean": { reads: [["TRUE", true], ["t", true], [" Yes ", true], ["oN", true], [1, true], ["0", false], ["Off", false], [false, false]], refuses: ["2", "truee", "ja", "\u0011", "01"] },
  "string": { reads: [[" a ", " a "], [" ", " "], [5, "5"], ["x".repeat(20_000), "x".repeat(20_000)]], refuses: ["", {}, ["a"]] },
  "Char": { reads: [[" ", " "], ["\u{1f600}", "\u{1f600}"], [7, "7"]], refuses: ["ab", "e\u0301", " a"] },
  "Uuid": {
    reads: [[UUID, UUID], [UUID.toUpperCase(), UUID], [UUID.replaceAll("-", ""), UUID], [`{${UUID}}`, UUID], [`(${UUID})`, UUID]],
    refuses: [`{${UUID})`, `${UUID}0`, UUID.replace("7-e", "-7e"), UUID.replace("e", "g"), UUID.replace("e", "\u0165")],
  },
  "URL": { reads: [[" https://a.example/b ", new URL("https://a.example/b")]], refuses: ["/b", "a.example", "http://"] },
  "Date": { reads: [["2013-01-30", date("2013-01-30T00:00")], [new Date(5), new Date(5)]], refuses: ["2021-02-29", 0, new Date(NaN)] },
  "Between<Int, 1, 500>": { reads: [["1", 1], [" 500", 500]], refuses: ["0", "501", "1.5", 501] },
  "Between<number, -0.5, 1e999>": { reads: [["-0.5", -0.5], ["1e300", 1e300]], refuses: ["-0.51", "-5e3"] },
  "Between<Float32, 0, 0.1>": { reads: [["0.1", Math.fround(0.1)]], refuses: ["0.1000001"] },
  "Between<UInt8, -5, 300>": { reads: [["255", 255]], refuses: ["-1", "256"] },
  "Between<bigint, 1, 9007199254740993n>": { reads: [["9007199254740993", 9007199254740993n]], refuses: ["9007199254740994", "0"] },
  "Between<Decimal, -1, 0.1>": { reads: [["0.100", "0.100"], ["-1", "-1"]], refuses: ["0.10000000000000000001", "-1.01"] },
  "Color": { reads: [["1", 1], ["green", 1], ["Azure", 4], ["BLUE", 4], ["-1", -1], [" 04 ", 4], [0, 0]], refuses: ["2", "constructor", "__proto__"] },
  "Level": { reads: [["dbg", "dbg"], ["Warn", "wrn"], ["WRN", "wrn"]], refuses: ["DBG", "toString"] },
  "Cased": { reads: [["on", 1], ["ON", 2], ["OFF", 3]], refuses: ["On"] },
  "Size": { reads: [["large", 2]], refuses: ["0"] },
  "Ambient": { reads: [["Two", 2]], refuses: ["3"] },
  "Color.Red | Color.Green": { reads: [["Red", 0]], refuses: ["Blue", "4"] },
  "Flags<Permission>": { reads: [["Read, write", 3], ["1|8", 9], ["11", 11], ["None", 0], [3, 3]], refuses: ["4", "Read,", "-1", "Read Write"] },
  '"asc" | "desc"': { reads: [["asc", "asc"], [" DESC ", "desc"]], refuses: ["as", "ascending"] },
  '"mb" | "MB" | "\\t" | ""': { reads: [["MB", "MB"], [" mb ", "mb"], ["\t", "\t"], ["", ""]], refuses: ["Mb", " "] },
  '"a-b" | "a_b" | "[x]"': { reads: [["A_B", "a_b"], ["[X]", "[x]"]], refuses: ["a\rb", "{x}"] },
  "1 | 2.5 | 10n | true": { reads: [["01", 1], ["2.50", 2.5], ["10", 10n], ["yes", true], [true, true]], refuses: ["no", "3"] },
  "(typeof LIST)[number]": { reads: [["Y", "y"]], refuses: ["z"] },
  "keyof { width: 1; height: 2 }": { reads: [["width", "width"]], refuses: ["depth"] },
  'string & { __brand: "Id" }': { reads: [["anything", "anything"]], refuses: [""] },
  'Int | "auto"': { reads: [["AUTO", "auto"], ["5", 5]], refuses: ["5.5"] },
  "string | boolean | number": { reads: [["1", 1], ["yes", true], ["x", "x"], [true, true]], refuses: [{}] },
  "number | bigint": { reads: [["1.5", 1.5], ["12", 12], ["9007199254740993", 9007199254740993n], [12n, 12n]], refuses: ["x"] },
  "number | Decimal": { reads: [["9007199254740993", "9007199254740993"]], refuses: ["x"] },
  "Date | Uuid | Char": { reads: [["x", "x"], [UUID, UUID], ["2013-1-30", date("2013-01-30T00:00")]], refuses: ["xy"] },
};

describe.each(FORMATS)("as %s", (format) => {
  const calls = callsFor([...Object.keys(CASES), "Maybe<Int>", "Int | undefined"], DECLARATIONS, { format });
  const FALLBACK = Symbol("fallback");
  const verdicts = (type, input) => {
    const { to, tryTo, canParse, parser } = calls[type];
    return [to(input, FALLBACK), tryTo(input), parser(input, 1), canParse(input)];
  };

  test.each(Object.entries(CASES))("%s", (type, { reads, refuses }) => {
    for (const [input, value] of reads)
      expect(verdicts(type, input), String(input)).toEqual([value, value, value, true]);
    for (const input of [...refuses, null, undefined]) {
      expect(verdicts(type, input), String(input)).toEqual([FALLBACK, undefined, undefined, false]);
    }
  });

  test("a missing input is null, else undefined, where the type has it and no fallback is given", () => {
    expect(verdicts("Maybe<Int>", " ")).toEqual([FALLBACK, null, null, true]);
    expect(verdicts("Maybe<Int>", "x")).toEqual([FALLBACK, undefined, undefined, false]);
    expect(verdicts("Int | undefined", null)).toEqual([FALLBACK, undefined, undefined, true]);
  });
});

test("an integer beyond 2^53 - 1 has lost digits, so it is no text", () => {
  const texts = callsFor(["string", "Decimal", "Between<Decimal, 0, 1e30>"]);
  for (const type of ["string", "Decimal"]) {
    const inputs = [2 ** 53, -(2 ** 60), 1e21, 2 ** 53 - 1, 2n ** 60n, 0.5];
    expect(inputs.map(texts[type].tryTo)).toEqual([undefined, undefined, undefined, ...inputs.slice(3).map(String)]);
    expect(texts[type].schema()["~standard"].validate(2 ** 60).issues).toMatchObject([
      { code: "invalid", message: expect.stringContaining("Pass it as text") },
    ]);
  }
  expect(["1e30", "2e30"].map(texts["Between<Decimal, 0, 1e30>"].canParse)).toEqual([true, false]);
});
