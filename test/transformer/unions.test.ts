import { describe, expect, test } from "vitest";
import { callsFor } from "../support/compile.js";

const DECLARATIONS = `
  enum Unit { Metre = "m", Mile = "mi" }
  enum Level { Low = 1, m = 2 }`;
const SPACED = { separator: " " };
const LONG = "1234567890123456789";
const HEX = "12345678901234567890123456789012";
const DASHED = "12345678-9012-3456-7890-123456789012";
const february = new Date("2020-02-01");

// Each row holds the members, an input, the result and any options.
const CASES = {
  "the more exact literal wins": [
    [['["M", number]', '["m", number]'], "m 1", ["m", 1], SPACED],
    [['["M", number]', '["m", number]'], "M 1", ["M", 1], SPACED],
    [['{ unit: "Mb" }', '{ unit: "MB" }'], { unit: " Mb " }, { unit: "Mb" }],
    [['{ unit: "Mb" }', '{ unit: "MB" }'], { unit: "mb" }, { unit: "MB" }],
    [["{ a: Level }", "{ a: Unit }"], { a: "m" }, { a: "m" }],
    [["{ a: Level }", '{ a: "M" }'], { a: "m" }, { a: 2 }],
    [['{ a: { b: "X"[] } }', '{ a: { b: "x"[] } }'], { a: { b: "x,x" } }, { a: { b: ["x", "x"] } }],
    [['{ a: "X" | Int }', '{ a: "x" | Date }'], { a: "x" }, { a: "x" }],
    [['{ a: "X" }', "{ a: string }"], { a: "x" }, { a: "X" }],
  ],
  "the record that reads the most keys is the only one tried": [
    [["{ email?: string }", "{ phone?: string }"], { phone: "555" }, { phone: "555" }],
    [["{ email?: string }", "{ phone?: string }"], { email: " " }, { email: " " }],
    [["{ email?: string }", "{ phone?: string }"], { PHONE: "5" }, { phone: "5" }, { keys: "loose" }],
    [["{ email?: string }", "{ phone?: string }"], new URLSearchParams("phone=5&email="), { phone: "5" }],
    [["{ from: Date }", "{ from: Date; to: Date }"], { from: "2020-02-01", to: "x" }, undefined],
    [["{ from: Date }", "{ from: Date; to: Date }"], { from: "2020-02-01", to: "" }, { from: february }],
    [["{ a: Int }", "{ a: Int; b: Int; c: Int | null }"], { a: "1", b: "x" }, undefined],
    [["{ a: Int }", "{ a: Int; b: Int; c: Int }"], { a: "1", b: "x" }, { a: 1 }],
    [['{ k: "a"; x: Int }', '{ k?: "b"; y: Int; z: Int }'], { k: "a", x: "1", y: "2", z: "3" }, { k: "a", x: 1 }],
    [["{ a: Int }", "{ a: Date }"], { a: "2020-02-01" }, { a: february }],
    [["{ f: { a?: Int } }", "{ f: { b?: Int } }"], { f: { b: "1" } }, { f: { b: 1 } }],
    [["{ f: { a?: Int } }", "{ f: { b?: Int } }"], { f: { b: "x" } }, undefined],
    [["{ a?: Int }[]", "{ b?: Int }[]"], [{ b: "1" }], [{ b: 1 }]],
    [['{ f: { k: "a" } }', '{ f: { k: "b" }; y: Int }'], { f: { k: "a" }, y: "1" }, { f: { k: "a" } }],
  ],
  "a number yields to what keeps its text": [
    ...["412", "0", "0.5", "-0.5"].map((text) => [["number", "string"], text, Number(text)]),
    ...["007", " -01", "00.5", LONG].map((text) => [["number", "string"], text, text]),
    [["Int", "string"], "007", "007"],
    [["7", "(string & {})"], "007", "007"],
    [["Float32", "string"], "16777217", "16777217"],
    [["number", "Uuid"], HEX, DASHED],
    [["number", "Uuid"], "007", 7],
    [["number", "bigint", "string"], LONG, BigInt(LONG)],
    [["number", "bigint", "string"], `0${LONG}`, `0${LONG}`],
    [["number", "Decimal"], "007", 7],
    [["number", "string"], 1e21, 1e21],
    [
      ["number[]", "string[]"],
      ["007", "8"],
      ["007", "8"],
    ],
    [["number[]", "string[]"], "7,8", [7, 8]],
    [["number[]", "bigint[]"], `1,${LONG}`, [1n, BigInt(LONG)]],
    [["{ id: number }", "{ id: Uuid }"], { id: HEX }, { id: DASHED }],
    [["{ id: Int[] }", "{ id: string }"], { id: "007" }, { id: "007" }],
    [["number", "string", "Int[]", "Date[]"], "007", "007"],
    [["number", "string", "Int[]", "Date[]"], "7,8", "7,8"],
  ],
  "the order of a record's fields decides no tie": [
    [['{ a: "X"; b: "y" }', '{ a: "x"; b: "Y" }'], { a: "x", b: "y" }, { a: "X", b: "y" }],
    [['{ b: "y"; a: "X" }', '{ b: "Y"; a: "x" }'], { a: "x", b: "y" }, { a: "X", b: "y" }],
    [["{ b: 1 | null; c: UInt8 }", "{ b: 1 | undefined; c: Int }"], { c: 0 }, { b: null, c: 0 }],
    [["{ c: UInt8; b: 1 | null }", "{ c: Int; b: 1 | undefined }"], { c: 0 }, { b: null, c: 0 }],
  ],
  "a value that is not text stays what it is": [
    [["{ id: number }", "{ id: bigint }"], { id: 5n }, { id: 5n }],
    [["{ id: number; s: string }", "{ id: bigint; s: string }"], { id: 5n, s: "a" }, { id: 5n, s: "a" }],
    [["[string]", "number[]"], [0], [0]],
    [["{ c?: URL }", "{ a?: Int | null }"], { a: null }, { a: null }],
    [["{ a?: Int }", "{ a: Int | null }"], {}, {}],
    [["Int", "string"], -0, 0],
  ],
};
const OPTIONAL_NULL = "{ bio?: string | null; age?: Int; pair?: [Int, (Int | null)?]; inner?: { a: Int } | null }";

const orders = (members) => [members.join(" | "), members.toReversed().join(" | ")];
const types = Object.values(CASES).flatMap((rows) => rows.flatMap(([members]) => orders(members)));
const calls = callsFor([...types, OPTIONAL_NULL], DECLARATIONS);

describe.each(Object.entries(CASES))("%s", (_rule, rows) => {
  test.each(rows.map((row) => [row[0].join(" | "), row]))("%s, case %#", (_name, [members, input, value, options]) => {
    for (const type of orders(members)) {
      expect(calls[type].tryToWith(input, options)).toStrictEqual(value);
      expect(calls[type].schema(options)["~standard"].validate(input).value).toStrictEqual(value);
    }
  });
});

test("an error speaks of the member that the input was meant for", () => {
  const range = calls["{ from: Date } | { from: Date; to: Date }"];
  expect(() => range.toOrThrow({ from: "2020-02-01", to: "2020-02-30" })).toThrow(/closest, to: .*no such day/);
  const tagged = calls['{ k: "a"; x: Int } | { k?: "b"; y: Int; z: Int }'];
  expect(() => tagged.toOrThrow({ k: "b", x: "1", y: "?", z: "?" })).toThrow(/closest, y: /);
});

test("an optional field that is given as null keeps it, after any template or default", () => {
  const { to, tryTo, toOrThrow } = calls[OPTIONAL_NULL];
  const input = { bio: null, age: null, pair: [1, null], inner: null };
  const kept = { bio: null, pair: [1, null], inner: null };
  expect([tryTo(input), to(input, {}), toOrThrow(input, { default: {} })]).toStrictEqual([kept, kept, kept]);
  expect([tryTo({ bio: "" }), to({}, {})]).toStrictEqual([{}, {}]);
  expect([to(input, { bio: "old" }).bio, toOrThrow(input, { default: { bio: "old" } }).bio]).toEqual(["old", "old"]);
});
