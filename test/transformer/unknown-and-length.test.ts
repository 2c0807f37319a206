import { describe } from "vitest";
import { agreeInEveryCall, evaluateEach } from "../support/every-call.js";
import { form, query } from "../support/inputs.js";

const [ENV, FORM, TABLE] = ["env", "form", "table"].map((source) => ({ source }));

describe("unknown is anything that is not missing, as it is", () => {
  agreeInEveryCall([
    ["{ a: unknown }", { a: { b: [1] } }, { a: { b: [1] } }],
    ["{ a: unknown }", { a: false }, { a: false }],
    ["{ a: unknown }", { a: " 1 " }, { a: " 1 " }],
    ["{ a: unknown }", { a: "[1]" }, { a: "[1]" }],
    ["{ a: unknown }", query("a=1&a=2"), { a: ["1", "2"] }],
    ["{ a: unknown }", { a: " " }, undefined],
    ["{ a: unknown }", { a: null }, undefined],
    ["{ a: unknown }", { a: "-" }, undefined, { missing: ["-"] }],
    ["{ a: unknown }", { A: '"1"' }, { a: '"1"' }, ENV],
    ["{ a: unknown }", { A: "N/A" }, { a: "N/A" }, TABLE],
    ["{ ab: unknown }", { A_B: "1", AB: "2" }, undefined, { keys: "loose" }],
    ["{ a?: unknown }", { a: "" }, {}],
    ["{ a?: unknown }", form("a="), {}, FORM],
    ["Record<string, unknown>", { a: 0, b: "", c: [null] }, { a: 0, c: [null] }],
    ["unknown[]", "a, 1", ["a", "1"]],
    ["unknown[]", [1, null], undefined],
    ["[Int, unknown]", "1,x", [1, "x"]],
    ["Set<unknown>", [1, 1, "1"], new Set([1, "1"])],
    ['{ kind: "a"; data: unknown } | { kind: "b" }', { kind: "a", data: [] }, { kind: "a", data: [] }],
    ["{ a: unknown } | { a: Int; b: Int }", { a: "1", b: "2" }, { a: 1, b: 2 }],
    // In JSON text, a value is what JSON.parse makes of it.
    ["unknown[]", '[1, "1", true, {"a": [2.5, null]}]', [1, "1", true, { a: [2.5, null] }]],
    ["unknown[]", "[1.5]", [1.5], { locale: "de" }],
    ["unknown[]", "[-0, [1e999]]", [-0, [Infinity]]],
    ["unknown[]", '[{"__proto__": 1}]', JSON.parse('[{"__proto__": 1}]')],
    ["[bigint, unknown]", "[9007199254740993, 2]", [9007199254740993n, 2]],
    ["{ a: unknown }[] | Int", '[{"a": 1}]', [{ a: 1 }]],
    ["{ x: Record<string, unknown> }", { X: '{"a": 1, "b": {"c": 2}}' }, { x: { a: 1, b: { c: 2 } } }, ENV],
  ]);
});

describe("Length counts the elements of a list or a set", () => {
  agreeInEveryCall([
    ["Length<Int[], 2, 3>", "1", undefined],
    ["Length<Int[], 2, 3>", "1,2,", [1, 2]],
    ["Length<Int[], 2, 3>", [1, 2, 3], [1, 2, 3]],
    ["Length<Int[], 2, 3>", "[1,2,3,4]", undefined],
    ["Length<Int[], 2, 3>", "1 2 3 4", undefined, { separator: " " }],
    ["Length<readonly string[], 1>", [], undefined],
    ["Length<Length<Int[], 1, 2>, 2, 3>", "1,2,3", undefined],
    ["Length<Set<Int>, 2, 2>", "1,01", undefined],
    ["Length<Set<Int>, 2, 2>", "1,2,1", new Set([1, 2])],
    ["Length<Length<string, 2>[], 1, 1>", "a", undefined],
    ["Length<{ a: Int }[], 0, 1>", [{ a: 1 }, { a: 2 }], undefined],
    ["Length<Int[], 0, 1> | string[]", "1,2", ["1", "2"]],
    ["Length<Int[], 0, 1> | Length<boolean[], 2>", "1,0", [true, false]],
    ["Length<Int[], 1> | null", "", null],
    ["{ ids: Length<Int[], 2> }", query("ids[]=1"), undefined],
    ["{ ids: Length<Int[], 2> }", { IDS_0: "1", IDS_1: "2" }, { ids: [1, 2] }, ENV],
    // A form gives an empty value only where the type admits one.
    ["{ ids: Length<Int[], 0, 2> }", form(""), { ids: [] }, FORM],
    ["{ ids: Length<Int[], 1> }", form(""), undefined, FORM],
    ["{ ids: Length<Set<Int>, 1> }", form("ids[]="), undefined, FORM],
    ["{ ids?: Length<Int[], 1> }", form("ids="), {}, FORM],
    ["{ a: Length<string, 0, 2>; b?: Length<string, 1>; c?: Trimmed }", form("a=&b=&c="), { a: "" }, FORM],
  ]);
});

describe("with a fallback", () => {
  evaluateEach([
    ['to<{ a: unknown; b: unknown }>({ a: "", b: 0 }, { a: 1, b: 1 })', { a: 1, b: 0 }],
    ["((a) => toOrThrow<{ a: unknown }>({ a }).a === a)({})", true],
    ['[to<unknown[]>(""), to<{ a?: unknown }>({})]', [[], {}]],
    ['[to<Length<Int[], 0, 1>>("1,2"), to<Length<Int[], 2>>("1", [0, 0])]', [[], [0, 0]]],
    ['to<{ a: Length<Int[], 1> }>(new FormData(), { a: [1] }, { source: "form" })', { a: [1] }],
  ]);
});
