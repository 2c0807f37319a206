// The options `missing`, `messages` and `verify`, and the bounds of an issue.
import { describe } from "vitest";
import { agreeInEveryCall, evaluateEach } from "../support/every-call.js";
import { form, query } from "../support/inputs.js";

const missing = ["-", "NULL", "-999"];

describe("missing", () => {
  agreeInEveryCall([
    ["string | null", " NULL ", null, { missing }],
    ["string | null", "null", "null", { missing }],
    ["string", "-", undefined, { missing }],
    ["Char | null", "-", null, { missing }],
    ["Int | null", "-999", null, { missing }],
    ["Int | null", -999, -999, { missing }],
    ['"-" | "+"', "-", undefined, { missing }],
    ["Int[] | null", "-", null, { missing }],
    ["(Int | null)[]", "1, -999, -", [1, null, null], { missing }],
    ["(Int | null)[]", '[-999, "-999"]', [-999, null], { missing }],
    ["[string, string?]", "a,-", ["a"], { missing }],
    ["Record<string, string>", { a: "-", b: "c" }, { b: "c" }, { missing }],
    ["{ a?: string; b: Int | null }", query("a=-&b=NULL"), { b: null }, { missing }],
    ["{ db?: { host: string } }", query("db.host=-"), {}, { missing }],
    ["{ db: { host: string } | null }", { db: "NULL" }, { db: null }, { missing }],
    ["{ a: string } | { b: string }", { a: "-", b: "c" }, { b: "c" }, { missing }],
    [
      "{ a: Int | null; b: string | null }",
      { A: '"NULL"', B: "NULL" },
      { a: null, b: null },
      { missing, source: "env" },
    ],
    ["{ a?: string; b: boolean }", form("a=-&b=-"), { b: false }, { missing, source: "form" }],
    ["{ a: string | null; b: Int | null }", { A: "-", B: "NA" }, { a: null, b: null }, { missing, source: "table" }],
    ["{ a?: string; b: string }", { a: "-", b: "-" }, { b: "-" }, { fields: { a: { missing } } }],
    ["{ a?: string; b: string }", { a: "-", b: "-" }, { b: "-" }, { missing, fields: { b: { missing: [] } } }],
    ["{ a: { b?: string }[] }", { a: [{ b: "-" }] }, { a: [{}] }, { fields: { a: { missing } } }],
    ["{ db?: { host: string } }", query("db.host=-"), {}, { fields: { db: { missing } } }],
    ["{ a: string }", { x: "-", y: "c" }, { a: "c" }, { fields: { a: { missing, key: ["x", "y"] } } }],
  ]);
});

const DECLARATIONS = `
  import { reified, type Issue, type Reified, type Schema } from "inline-parse";
  interface Order { id: Int; address: { zip: Int; city: string }; rows: { qty: Int }[]; tags: Set<Int>; max: Record<string, Int> }
  const bad = { id: "x", address: {}, rows: [{ qty: 1 }, {}], tags: "x", max: { cpu: "x" } };
  const issuesOf = (checker: Schema<unknown>, input: unknown) => checker["~standard"].validate(input).issues;
  /** A message of the package's own is shown as a dash. */
  const said = (checker: Schema<unknown>, input: unknown = bad) => issuesOf(checker, input)?.map(({ message }) => (message.includes("expected") ? "-" : message)).join();
  const bounds = (checker: Schema<unknown>, input: unknown) => issuesOf(checker, input)?.map(({ path, message, ...rest }) => rest)[0];
  const worded = <T,>(type: Reified<T> = reified()) => type.schema({ messages: "m", verify: () => [{ message: "v" }] });
  interface Range { from: Int; to: WithDefault<Int, 9> }
  const verify = ({ from, to }: Range) => (from > to ? [{ path: ["to"], message: "Too early" }] : undefined);
  type Small = Between<Int, 1, 9>;`;
const range = (bounds) => ({ code: "range", ...bounds });

describe("in an issue", () => {
  evaluateEach(
    [
      ['[to<Int>("-1", 5, { missing: ["-1"] }), toOrThrow<Int>("-1", { missing: ["-1"], default: 6 })]', [5, 6]],
      ['to({ a: "-" }, { a: "kept" }, { missing: ["-"] })', { a: "kept" }],
      ['bounds(schema<Int>({ missing: ["-"] }), "-")', { code: "missing" }],

      ['said(schema<Order>({ messages: "m" }))', "m,m,m,m,m,m"],
      ['said(schema<Order>({ messages: { address: "a", tags: "t", max: "m" } }))', "-,a,a,-,t,m"],
      [
        'said(schema<Order>({ messages: { address: { zip: "z" }, rows: { qty: "q" }, max: { cpu: "c" } } }))',
        "-,z,-,q,-,c",
      ],
      ['said(schema<Order>({ name: "address", messages: { id: "i" } }))', "i,-,-,-,-,-"],
      ['said(schema<Order>({ messages: { address: { zip: "z" } } }), { ...bad, address: 1 })', "-,-,-,-,-"],
      [
        'said(schema<Order>({ messages: ({ code, path }) => (code === "missing" ? path.join(".") : undefined) }))',
        "-,address.zip,address.city,rows.1.qty,-,-",
      ],
      [
        'said(schema<{ a: Int; b: Int }>({ source: "env", fields: { a: { key: "X" } }, messages: { a: "a" } }), {})',
        "a,-",
      ],
      ['said(schema<{ a: Int; b: Int }>({ source: "form", messages: { b: "" } }), new FormData())', "-,"],
      ['said(schema<{ kind: "a"; a: Int } | { kind: "b"; b: Int }>({ messages: "m" }), { kind: "b" })', "m"],
      ['said(schema<Record<string, Int>>({ messages: { a: "a" } }), { constructor: "x", toString: "x" })', "-,-"],
      ['toOrThrow<Int>("x", { messages: "$& {min} ${1} %s" })', /^\$& \{min\} \$\{1\} %s$/],
      ['toOrThrow<{ a: Int; b: Int }>({}, { messages: { a: "A", b: "B" } })', /2 problems:\n- A\n- B$/],
      ['toOrThrow<Int[]>("x,".repeat(102), { messages: "m" })', /^102 problems/],
      ['toOrThrow<Small>("10", { messages: ({ max }) => `At most ${max}` })', /^At most 9$/],
      [
        'issuesOf(schema<{ a: Small }>({ messages: "m" }), { a: 0 })',
        [{ path: ["a"], message: "m", ...range({ min: 1, max: 9 }) }],
      ],

      ['toOrThrow<Range>({ from: "1", to: "2" }, { verify })', { from: 1, to: 2 }],
      ['toOrThrow<Range>({ from: "10" }, { verify })', /^Too early$/],
      ["toOrThrow<Range>({}, { verify, default: { from: 10 } })", /^Too early$/],
      ['toOrThrow<Int>("1", { verify: () => [] })', 1],
      ['toOrThrow<Int | null>("", { verify: (value) => [{ message: `${value}` }] })', /^null$/],
      ['toOrThrow<Int>("1", { verify: () => { throw new Error("own"); } })', /^own$/],
      ['said(schema<Range>({ verify: () => [{ message: "asked" }] }), { from: "x" })', "-"],
      [
        'said(schema<{ a: Int }>({ source: "form", verify: () => [{ message: "1" }, { message: "2" }] }), { a: "1" })',
        "1,2",
      ],
      [
        'issuesOf(schema<Range>({ name: "r", source: "env", verify }), { FROM: "10" })',
        [{ path: ["r", "to"], code: "invalid", message: "Too early" }],
      ],
      ['[said(worded<Int>(), "x"), said(worded<Int>(), "1")]', ["m", "v"]],

      ['bounds(schema<Small>(), "0")', range({ min: 1, max: 9 })],
      ['bounds(schema<Small>(), "1".repeat(20))', range({ min: 1, max: 9 })],
      ['bounds(schema<Small>(), "x")', { code: "invalid" }],
      ['bounds(schema<Small | null>({ locale: "de" }), "1.000")', range({ min: 1, max: 9 })],
      ['bounds(schema<Small | "auto">(), "10")', range({ min: 1, max: 9 })],
      ['bounds(schema<Length<string, 8> | "none">(), "short")', range({ min: 8 })],
      ['bounds(schema<Small[]>(), "1,10")', range({ min: 1, max: 9 })],
      ['bounds(schema<{ a: WithDefault<Small, 1> }>({ source: "table" }), { A: "10.0" })', range({ min: 1, max: 9 })],
      ['bounds(schema<Between<number, 0.5, 1e999>>(), "0")', range({ min: 0.5 })],
      ['bounds(schema<Between<Duration, 0, 1000>>(), "2s")', range({ min: 0, max: 1000 })],
      ['bounds(schema<Between<Decimal, 0, 1>>(), "1.5")', range({ min: 0, max: 1 })],
      ['bounds(schema<Between<bigint, 1n, 9007199254740993n>>(), "0")', range({ min: 1, max: 9007199254740993n })],
      ['bounds(schema<Between<UInt8, 0, 9>>(), "10")', range({ min: 0, max: 9 })],
      ['bounds(schema<UInt8>(), "256")', range({})],
      ['bounds(schema<Length<string, 8>>(), "short")', range({ min: 8 })],
      ['bounds(schema<Length<Email, 0, 3>>(), "a@bc")', range({ min: 0, max: 3 })],
      ['bounds(schema<Length<string, 2> | null>({ source: "form" }), "a")', range({ min: 2 })],
      ['bounds(schema<Length<Int[], 2, 3>>(), "1")', range({ min: 2, max: 3 })],
      ['bounds(schema<Length<Int[], 2, 3> | boolean>(), "2,2,2,2")', range({ min: 2, max: 3 })],
      ['bounds(schema<Length<Set<Int>, 2>>(), "1,1")', range({ min: 2 })],
      ['bounds(schema<{ a: Length<Int[], 1> }>({ source: "form" }), new FormData())', { code: "missing" }],
    ],
    DECLARATIONS,
  );
});
