import { describe, expect, test, vi } from "vitest";
import { callsFor, compile, load, PRELUDE } from "../support/compile.js";
import { agreeOn, form, query, type Case } from "../support/inputs.js";

const set = (...items) => new Set(items);
const INTS = "Record<string, Int>";
const LIMITS = "{ limits?: Record<string, Int> }";
const MIXED = "{ port: number; name?: string; [key: string]: Int | string | undefined }";

const CASES: Case[] = [
  ["Set<Int>", "1, 2,1", set(1, 2)],
  ["Set<Int>", "[1,2]", set(1, 2)],
  ["Set<Int>", set("1", 2), set(1, 2)],
  ["Set<Int>", "1,x", undefined],
  ["ReadonlySet<number> & Set<Int>", "1.5", undefined],
  ["ReadonlySet<number> & Set<Int>", "1", set(1)],
  ['Set<Int> & { __brand: "Ids" }', "1", set(1)],
  ["{ ids: Set<Int> }", query("ids[]=4&ids[]=5"), { ids: set(4, 5) }],
  ["{ ids: Set<Int> }", query("ids=4&ids=4"), { ids: set(4) }],
  ["{ ids: Set<Int> }", { ids: set(4) }, { ids: set(4) }],
  ["{ ids: Set<Int> }", form("other=1"), { ids: set() }, { source: "form" }],
  ["{ ids: Set<Int> }", { IDS: set(4) }, { ids: set(4) }, { source: "env" }],
  ["Set<Int>[]", [set(1), ["2"]], [set(1), set(2)]],
  ["Set<Int> | Int[]", "1,1", [1, 1]],
  ["Set<Int> | Int[]", [1, 1], [1, 1]],
  ["Set<Int> | Int[]", set(1), set(1)],
  ["Set<Int> | string[]", ["a"], ["a"]],
  ["Set<Int> | string", "1,2", "1,2"],
  ["Set<Int> | Record<string, Int>", set(1), set(1)],
  [INTS, { a: "1", b: "", c: null, d: undefined }, { a: 1 }],
  [INTS, {}, {}],
  [INTS, { a: "1", b: "x" }, undefined],
  [INTS, query("a.b=1&c[d]=2"), { "a.b": 1, "c[d]": 2 }],
  [INTS, query("constructor=1&toString=2"), { constructor: 1, toString: 2 }],
  [INTS, query("__proto__=1"), undefined],
  [INTS, JSON.parse('{ "__proto__": 1 }'), undefined],
  [INTS, ["1"], undefined],
  [INTS, set(1), undefined],
  [INTS, "a", undefined],
  [INTS, { APP_A: "'1'", B: "x" }, { A: 1 }, { source: "env", prefix: "APP_" }],
  [INTS, '{"a":1}', { a: 1 }, { source: "env" }],
  [INTS, { a: "NA", b: "(3)" }, { b: -3 }, { source: "table" }],
  ["Partial<Record<string, Int>>", { a: "1", b: "" }, { a: 1 }],
  ["Record<PropertyKey, Int>", { 1: "1" }, { 1: 1 }],
  ["Record<string, number> & Record<string, Int>", { a: "1.5" }, undefined],
  [LIMITS, query("limits[cpu]=2&limits.memory=3"), { limits: { cpu: 2, memory: 3 } }],
  [LIMITS, query("limits[a.b]=2"), { limits: { "a.b": 2 } }],
  [LIMITS, query("limits[constructor]=2"), { limits: { constructor: 2 } }],
  [LIMITS, query("limits[__proto__]=2"), undefined],
  [LIMITS, query("limits[cpu]=x"), undefined],
  [LIMITS, query("other=1"), {}],
  [LIMITS, { LIMITS_CPU: "2" }, { limits: { CPU: 2 } }, { source: "env" }],
  ["Record<string, { qty: Int }>", query("a[qty]=1&b.qty=2"), { a: { qty: 1 }, b: { qty: 2 } }],
  ["Record<string, { qty: Int }>", { "a.b": { qty: "1" } }, { "a.b": { qty: 1 } }],
  ["Record<string, Int[]>", query("a[]=1&a[]=2&b=3,4"), { a: [1, 2], b: [3, 4] }],
  ["Record<string, Record<string, Int>>", query("a[b]=1"), { a: { b: 1 } }],
  ["Record<string, Record<string, Int>>", query("__proto__[b]=1"), undefined],
  [MIXED, { port: "1", name: "2", other: "3" }, { port: 1, name: "2", other: 3 }],
  [MIXED, { port: "1.5" }, undefined],
  [MIXED, { other: "3" }, undefined],
  ["{ m: Record<string, Int>; [key: string]: string | Record<string, Int> }", { m: "a" }, undefined],
  ["{ m: { a?: Int }; [key: string]: string | { a?: Int } }", { m: "a" }, undefined],
  ["{ a: Int } | Record<string, Int>", { a: "1" }, { a: 1 }],
  ["{ a: Int } | Record<string, Int>", { a: "1", b: "2" }, { a: 1, b: 2 }],
  ["Record<string, string> | Record<string, Int>", { a: "1" }, { a: 1 }],
  ["Record<string, string> | Record<string, Int>", { a: "x" }, { a: "x" }],
];

const calls = callsFor(CASES.map(([type]) => type));

describe("sets and dictionaries", () => agreeOn(calls, CASES));

test("a set or a dictionary is all or nothing, as a fallback, a default and a zero value", () => {
  const { results } = load(`${PRELUDE}
    type Both = { tags: Set<string>; limits: Record<string, Int> };
    const template = { tags: new Set(["t"]), limits: { cpu: 1 } as Record<string, number> };
    export const results = [
      to<Record<string, Int>>({ a: "2", b: "x" }, { c: 1 }),
      to<Record<string, Int>>({ a: "2" }, { c: 1 }),
      to({ limits: { disk: "2", cpu: "x" } }, template),
      to({ tags: "a,b", "limits.disk": "2" }, template),
      to({}, template).tags === template.tags || to({}, template).limits === template.limits,
      toOrThrow<Both>({ limits: { disk: "2" } }, { default: template }),
      toOrThrow<Record<string, Int>>(undefined, { default: { c: 1 } }),
      toOrThrow<Record<string, Int>>({ a: "2" }, { default: { c: 1 } }),
      to<Both>(undefined),
    ];`);
  expect(results).toEqual([
    { c: 1 },
    { a: 2 },
    { tags: set("t"), limits: { cpu: 1 } },
    { tags: set("a", "b"), limits: { disk: 2 } },
    false,
    { tags: set("t"), limits: { disk: 2 } },
    { c: 1 },
    { a: 2 },
    { tags: set(), limits: {} },
  ]);
});

test("a dictionary's default is whole, and holds true instances", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { typeErrors, errors } = compile(`${PRELUDE}export class Tag { name = ""; }
    toOrThrow<Record<string, { a: Int }>>("", { default: { x: {} } });
    toOrThrow<Record<string, Tag>>("", { default: { x: { name: "" } } });`);
  expect(typeErrors.map(({ line }) => line)).toEqual([5]);
  expect([errors, warn.mock.calls]).toEqual([[], [[expect.stringContaining("default.x is an object literal")]]]);
  warn.mockRestore();
});
