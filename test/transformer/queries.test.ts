// `source: "query"` and `toQuery`, case by case. The round trip of generated types has a file of its own.
import { describe, expect, test } from "vitest";
import { loadRewritten, PRELUDE } from "../support/compile.js";
import { outcomeOf } from "../support/generated/program.js";

const FLAT = "{ q: string; page: Int; owner: Int | null; note?: string | null; max: Int | undefined; on?: boolean }";
const SAVED = { q: "all", page: 1, owner: 7, note: "n", max: 5, on: true };
const FILTER = "{ f: { id: string | null; tags: string[]; max?: Int } }";
const SAVED_FILTER = { f: { id: "a", tags: ["t"], max: 1 } };
const DAY = new Date("2024-03-05");

/** The type, the input, the result and, for `to`, the template. */
const READINGS: [string, unknown, unknown, unknown?][] = [
  ...["page=2", "?page=2", "/a?page=2", "//a/b?page=2#c", "https://a.example/?page=2#page=3", ' {"page":2}'].map(
    (text) => [FLAT, text, { ...SAVED, page: 2 }, SAVED],
  ),
  ...["", "?", "/page=2", "/a#?page=2", "{page=2&q=x", null].map((text) => [FLAT, text, SAVED, SAVED]),
  [FLAT, "q=https://a.example/?page=2", { ...SAVED, q: "https://a.example/?page=2" }, SAVED],
  [FLAT, "q=+&page=&owner=&note=&max=&on=", { q: "", page: 1, owner: null, note: null, max: undefined }, SAVED],
  [FLAT, '{"q":" ","note":"","owner":null,"on":null}', { q: " ", page: 1, owner: null, note: "", max: 5 }, SAVED],
  [FLAT, "q=&page=2", { q: "", page: 2, owner: null, max: undefined }],
  [FLAT, "q=a&page=2&on=x", undefined],
  ["{ a?: Int }", "", {}],
  ["{ a?: Int }", '{"a":', undefined],
  ["{ a?: Int } | null", "", null],
  ["{ on: boolean; ids: Int[] }", "x=1", { on: true, ids: [1] }, { on: true, ids: [1] }],
  ["{ id: bigint }", '{"id":9007199254740993}', { id: 9007199254740993n }],
  ["{ page: WithDefault<Int, 1>; q: WithDefault<string, 'a'> }", "q=", { page: 1, q: "" }],
  ["Record<string, Int>", "/a?b=1&c=", { b: 1 }],
  ["Int[]", "4, 5", [4, 5]],
  ["(Date | boolean | null)[]", "2024-03-05,,on", [DAY, null, true]],
  ['("a" | "b")[]', "a,b", ["a", "b"]],
  ['("a" | "a,b")[]', "a,b", ["a,b"]],
  ["[string, string]", "a,b", ["a", "b"]],
  ["string[]", "Lyon, FR", ["Lyon, FR"]],
  ["string[]", "[a", ["[a"]],
  ["string[]", '["a",""]', ["a", ""]],
  ["(Int | string)[]", "1,2", ["1,2"]],
  ["{ a: Set<string> }", "a=&a=x", { a: new Set(["", "x"]) }],
  ["{ a: Set<string> }", "a[]=", { a: new Set() }],
  [FILTER, "f[id]=&f[tags]=&f[max]=", { f: { id: null, tags: [] } }, SAVED_FILTER],
  [FILTER, 'f={"id":"","tags":[""],"max":null}', { f: { id: "", tags: [""] } }, SAVED_FILTER],
  [FILTER, "f=id%3Db", SAVED_FILTER, SAVED_FILTER],
  [FILTER, '{"f":{"id":null,"tags":[]}}', { f: { id: null, tags: [] } }],
  ["{ f?: { a: string } }", "f[a]=", { f: { a: "" } }],
  ["{ f?: { a: string } }", "f=", {}, { f: { a: "x" } }],
];

const DECLARATIONS = `export class Tag {
  constructor(readonly name: string) {}
  static parse(text: string) { return new Tag(text.slice(1)); }
  toString() { return "@" + this.name; }
}
class Mute { n = 1; }
enum Level { Low, High }`;
const SPLIT = { fields: { a: { separator: "," } } };

/** The type of the field `a`, its value as source text, the decoded query, and the options. */
const WRITINGS: [string, string, string, object?][] = [
  ["number", "-0", "a=-0"],
  ["boolean", "false", "a=false"],
  ["Level", "Level.High", "a=1"],
  ["Date", "new Date(1500)", "a=1970-01-01T00:00:01.500Z"],
  ["UnixSeconds", "new Date(-1500)", "a=-1.5"],
  ["UnixMillis", "new Date(1500)", "a=1500"],
  ["Duration[]", "[90_500, -1.5e-7]", "a=90500ms&a=-0.00000015ms"],
  ["(Int | Duration)[]", "[2, 1.5]", "a=2&a=1.5ms"],
  ["URL", 'new URL("https://a.example/?b#c")', "a=https://a.example/?b#c"],
  ["Tag | { name: string } | Date", 'new Tag("x")', "a=@x"],
  ["Int | null", "null", "a="],
  ["string[]", "[]", "a="],
  ["string[] | null", "[]", "a=[]"],
  ["string[]", '["a,b"]', "a=a,b"],
  ["string[]", '["[1]"]', "a[]=[1]"],
  ["string[]", '[""]', 'a=[""]'],
  ["string[]", '["", "x"]', "a=&a=x"],
  ["string[]", '[" ", "\\ud800"]', 'a=[" ","\\ud800"]'],
  ["(string | null)[]", '["", null]', 'a=["",null]'],
  ["[string]", '["a,b"]', "a[]=a,b"],
  ["[Int, (Int | null)?]", "[1, null]", 'a=["1",null]'],
  ["string | string[]", '["x"]', "a[]=x"],
  ["Int[][]", "[[1, 2], [], [3]]", "a[0]=1&a[0]=2&a[1]=[]&a[2]=3"],
  ["{ b?: Int }[]", "[{ b: 1 }, {}]", "a[0][b]=1&a[1]={}"],
  ["{ b: Int } | { b: Int[] }", "{ b: [1] }", "a[b][]=1"],
  ["{ b: Int } | { b: Int; c: Int }", "{ b: 1, c: 2 }", "a[b]=1&a[c]=2"],
  ['{ is: "x"; b: Int } | { is: "y"; b: Duration[] }', '{ is: "y", b: [1] }', "a[is]=y&a[b]=1ms"],
  ["Record<string, Int[]>", '{ "b.0": [1], "c&d": [] }', "a[b.0]=1&a[c&d]="],
  ["Record<string, Int>", '{ "b[c]": 1 }', 'a={"b[c]":"1"}'],
  ["Record<string, Int[]>", '{ "b[0]": [1] }', 'a={"b[0]":["1"]}'],
  ["Record<string, Int>", "{ toString: 1 }", 'a={"toString":"1"}'],
  ["Record<string, Int>", "{ 5: 1 }", 'a={"5":"1"}'],
  ['{ b: { c: Int }; "b.c": Int }', '{ b: { c: 1 }, "b.c": 2 }', 'a={"b":{"c":"1"},"b.c":"2"}'],
  ["Record<string, Int>", "{}", "a={}"],
  ["WithDefault<Int, 1>", "1", "a=1"],
  ["Int[]", "[1]", "", { defaults: { a: [1] } }],
  ["Int[]", "[2, 1]", "a=2&a=1", { defaults: { a: [1, 2] } }],
  ["Record<string, Int>", "{ b: 1, c: 2 }", "", { defaults: { a: { c: 2, b: 1 } } }],
  ["Record<string, Int>", "{ b: 1, c: 3 }", "a[b]=1&a[c]=3", { defaults: { a: { b: 1, c: 2 } } }],
  ["{ b: Int; c?: Int; d: Int }", "{ b: 1, d: 4 }", "a[c]=&a[d]=4", { defaults: { a: { b: 1, c: 2, d: 3 } } }],
  ["{ b: Int; c: string }", '{ b: 1, c: " " }', 'a={"c":" "}', { defaults: { a: { b: 1, c: "" } } }],
  ["{ b: Int }", "{ b: 1 }", "x.a[b]=1", { prefix: "x." }],
  [
    "{ b: Int }",
    "{ b: 1 }",
    "f[c]=1",
    { prefix: "x.", fields: { a: { key: ["f", "g"], fields: { b: { key: "c" } } } } },
  ],
  ["string[]", '["a", "b"]', "a=a,b", SPLIT],
  ["string[]", '["a,b", "c"]', "a=a,b&a=c", SPLIT],
  ["string[]", '["a,b"]', "a[]=a,b", SPLIT],
  ["{ b: Int[] | null }", "{ b: [] }", 'a={"b":[]}', SPLIT],
];

const REFUSALS: [string, RegExp][] = [
  ["toQuery<Int[]>([])", /writes a record/],
  ["toQuery<{ a?: File }>({})", /cannot write File/],
  ["toQuery<{ a: { b: Blob }[] }>({ a: [] })", /cannot write Blob/],
  ["toQuery<Record<string, unknown>>({})", /cannot write unknown/],
];

const callsOf = (type, options) => `{
  to: (input: unknown, template: any) => to<${type}>(input, template, ${options}),
  tryTo: (input: unknown) => tryTo<${type}>(input, ${options}),
  toOrThrow: (input: unknown) => toOrThrow<${type}>(input, ${options}),
}`;
const readTypes = [...new Set(READINGS.map(([type]) => type))];
const [reading, writing, refusals] = loadRewritten([
  `${PRELUDE}const unknown: any = JSON.parse('{"source":"query"}');
  export const calls = [${readTypes.map((type) => `[${callsOf(type, '{ source: "query" }')}, ${callsOf(type, "unknown")}]`)}];`,
  `${PRELUDE}${DECLARATIONS}
  export const cases = [${WRITINGS.map(([type, value, , { defaults, ...options } = {}]) => {
    const [given, fallback] = [{ ...options, source: "query" }, defaults].map((each) => JSON.stringify(each));
    return `{
      value: { a: ${value} },
      write: (value: any, options: any) => toQuery<{ a: ${type} }>(value, options),
      read: (text: string) => to<{ a: ${type} } | undefined>(text, ${fallback}, ${given}),
    }`;
  })}];
  export const inferred = () => toQuery({ page: 2, since: new Date(0), extra: [true] }, { defaults: { page: 2 } });
  export const ordered = (value: any) => toQuery<{ b: Int; a: Set<Int>; c?: WithDefault<Int, 1> }>(value, { defaults: { a: new Set([1, 2]) } });
  export const either = (value: any) => toQuery<{ is: "a" } | { is: "b"; at: Date } | null>(value, { prefix: "x" });
  export const mute = () => toQuery<{ a: Mute }>({ a: new Mute() });
  const write = <T>(value: T, type: ip.Reified<T> = ip.reified()) => type.toQuery(value);
  export const wrapped = () => write<{ at: UnixSeconds }>({ at: new Date(2000) });
  export const unwritable = [ip.reified<{ a?: File }>(), ip.reified<Int>()];`,
  `import { toQuery, type Int } from "inline-parse";\n${REFUSALS.map(([call]) => `() => ${call};`).join("\n")}`,
]);
const decoded = (query) => [...query].map((pair) => pair.join("=")).join("&");

test("these compile", () => expect([...reading.errors, ...writing.errors]).toEqual([]));

test.each(READINGS)("%s reads %j", (type, input, expected, template) => {
  for (const calls of reading.exports.calls[readTypes.indexOf(type)]) {
    expect(template ? calls.to(input, template) : calls.tryTo(input)).toStrictEqual(expected);
    expect(outcomeOf(() => calls.toOrThrow(input)).value).toStrictEqual(calls.tryTo(input));
  }
});

test("a flat record's own code gives the walker's answer for each blank, in a query, an object and JSON", () => {
  const [known, unknown] = reading.exports.calls[readTypes.indexOf(FLAT)];
  for (const key of Object.keys(SAVED)) {
    for (const value of [undefined, null, "", " ", "x", "1", 1, []]) {
      const record = { ...SAVED, [key]: value };
      for (const input of [record, JSON.stringify(record), String(new URLSearchParams(record))]) {
        const resultsOf = (calls) => [
          calls.tryTo(input),
          calls.to(input, SAVED),
          calls.to(input, {}),
          calls.to(input, null),
        ];
        expect(resultsOf(known), JSON.stringify(input)).toStrictEqual(resultsOf(unknown));
      }
    }
  }
});

test("with no template, an input that is no record gives the fallback, though every field is optional", () => {
  for (const calls of reading.exports.calls[readTypes.indexOf("{ a?: Int }")]) {
    expect([5, "{", "a=x", "a=1"].map((input) => calls.to(input, null))).toEqual([null, null, null, { a: 1 }]);
  }
});

describe("toQuery", () => {
  const { cases, inferred, ordered, either, mute, wrapped, unwritable } = writing.exports;

  test.each(WRITINGS.map((row, index) => [...row.slice(0, 3), index]))("%s %s is %s", (_type, _value, text, index) => {
    const { value, write, read } = cases[index];
    const query = write(value, WRITINGS[index][3]);
    expect(query).toBeInstanceOf(URLSearchParams);
    expect(decoded(query)).toBe(text);
    expect(read(`/?${query}`)).toStrictEqual(value);
  });

  test("it infers the type", () => expect(decoded(inferred())).toBe("since=1970-01-01T00:00:00.000Z&extra=true"));

  test("it writes the type's fields in its order, and clears a WithDefault that has no value", () => {
    expect(decoded(ordered({ c: 1, a: new Set([3]), other: 1, b: 2 }))).toBe("b=2&a=3&c=1");
    expect(decoded(ordered({ a: new Set([2, 1]), b: 2 }))).toBe("b=2&c=");
  });

  test("the whole may be a union of records", () => {
    expect([{ is: "b", at: DAY }, null].map(either).map(decoded)).toEqual(["xis=b&xat=2024-03-05T00:00:00.000Z", ""]);
    expect(() => either({ is: "c" })).toThrow(/given a value that is no/);
  });

  test("a class with no toString throws", () => {
    expect(mute).toThrow(expect.objectContaining({ name: "SetupError", message: expect.stringContaining("Mute") }));
  });

  test("a Reified writes, and throws only when it is asked to write what it cannot", () => {
    expect(String(wrapped())).toBe("at=2");
    expect(unwritable.map((type) => type.tryTo("1"))).toEqual([undefined, 1]);
    for (const type of unwritable)
      expect(() => type.toQuery({})).toThrow(expect.objectContaining({ name: "SetupError" }));
  });

  test("a type with no text is a build error", () => {
    expect(refusals.errors.map(({ message }) => message)).toEqual(
      REFUSALS.map(([, text]) => expect.stringMatching(text)),
    );
  });
});
