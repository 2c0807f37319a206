import querystring from "node:querystring";
import vm from "node:vm";
import { describe, expect, test } from "vitest";
import { HOSTILE } from "../support/arbitraries.js";
import { callsFor, FORMATS, load, PRELUDE } from "../support/compile.js";

const DECLARATIONS = `
  type Face = [3, Int, Int, Int] | [4, Int, Int, Int, Int];
  interface Query { page: Int; color?: "red" | "blue"; tags: string[]; note: string | null }
  interface Nested { db: { host: string; ports: Int[] }; cache?: { size: Int } }
  interface Odd { __proto__: { admin: boolean }; constructor?: Int; "a-b": Int; Math?: Int }
  interface Config { databaseUrl: string; port?: Int }
  type Shape = { radius: number } | { width: number; height: number } | { width: number };
`;

// prettier-ignore
const CASES = [
  ["Int[]", " 1, 2,3 ", [1, 2, 3]],
  ["Int[]", ["1", 2], [1, 2]],
  ["Int[]", [], []],
  ["Int[]", 7, [7]],
  ["Int[]", "", undefined],
  ["Int[]", "1,,3", undefined],
  ["Int[]", ["1,2"], undefined],
  ["Int[]", new Set([1]), undefined],
  ["Int[]", " 1 \t 2\n", [1, 2], { separator: " " }],
  ["Int[]", "1::2", [1, 2], { separator: "::" }],
  ["readonly (Int | null)[]", "\t2\t", [null, 2, null], { separator: "\t" }],
  ["string[]", " a , b", ["a", "b"]],
  ["string[]", " a,b ", ["a,b"], { separator: null }],
  ["string[]", [" a,b "], [" a,b "]],
  ["Int[][]", ["1,2", [3]], [[1, 2], [3]]],
  ["string | string[]", "a,b", "a,b"],
  ["string | string[]", ["a"], ["a"]],
  ["Int | Int[]", "1,2", [1, 2]],
  ["[string, Int?]", "a", ["a"]],
  ["[string, Int?]", "a,", ["a"]],
  ["[string, Int?]", "a,x", undefined],
  ["[string, Int?]", "a,1,2", undefined],
  ["[Int?, Int?]", ",2", [undefined, 2]],
  ["[string, ...Int[], boolean]", "a,1,2,no", ["a", 1, 2, false]],
  ["[string, ...Int[], boolean]", "a,no", ["a", false]],
  ["[string, ...Int[], boolean]", "a", undefined],
  ["Face", "4 0 1 2 3", [4, 0, 1, 2, 3], { separator: " " }],
  ["Face", "4 0 1 2", undefined, { separator: " " }],
  ["Query", { page: "2", tags: "a,b", color: " ", extra: 1 }, { page: 2, tags: ["a", "b"], note: null }],
  ["Query", { page: "2", tags: "a", color: "green" }, undefined],
  ["Query", { tags: "a" }, undefined],
  ["Query", Object.create({ page: "2", tags: "a" }), undefined],
  ["Query", new URLSearchParams("page=1&page=2&tags=a"), undefined],
  ["Query", new URLSearchParams("page=1&tags=a,b&tags=c"), { page: 1, tags: ["a,b", "c"], note: null }],
  ["Query", new Headers([["Page", "1"], ["tags", "a"], ["TAGS", "b"]]), { page: 1, tags: ["a", "b"], note: null }],
  ["Query[]", [{ page: "1", tags: "a" }, { page: "x", tags: "a" }], undefined],
  ["Nested", { db: new Map([["host", "h"], ["ports", "1;2"]]) }, { db: { host: "h", ports: [1, 2] } }, { separator: ";" }],
  ["Config", { "\ufeffDatabase Url": "a", PORT: "1" }, { databaseUrl: "a", port: 1 }, { keys: "loose" }],
  ["Config", { databaseUrl: "a", DATABASE_URL: "b", database_url: "c" }, { databaseUrl: "a" }, { keys: "loose" }],
  ["Config", { DATABASE_URL: "b", database_url: "c" }, undefined, { keys: "loose" }],
  ["Config", new Headers({ "Database-Url": "a" }), { databaseUrl: "a" }, { keys: "loose" }],
  ["Config", { DATABASE_URL: "b" }, undefined],
  ["Shape", { width: "1", height: "2" }, { width: 1, height: 2 }],
  ["Shape", { width: "1", height: "x" }, undefined],
];

describe.each(FORMATS)("as %s", (format) => {
  const calls = callsFor([...CASES.map(([type]) => type), "Odd", "Query | null"], DECLARATIONS, { format });
  const query = calls.Query;

  test.each(CASES.map((row) => [row[0], row]))("%s, case %#", (_name, [type, input, expected, options]) => {
    expect(calls[type].tryToWith(input, options)).toStrictEqual(expected);
  });

  test("each source gives the same record", () => {
    const fields = { page: "2", tags: "a" };
    const form = new FormData();
    for (const [key, value] of Object.entries(fields)) form.append(key, value);
    Object.assign(process.env, fields);
    const sources = [
      ...[fields, process.env, form, new Map(Object.entries(fields)), new Headers(fields), new URLSearchParams(fields)],
      ...[querystring.parse("page=2&tags=a"), vm.runInNewContext('({ page: "2", tags: "a" })')],
    ];
    for (const source of sources) expect(query.tryTo(source)).toStrictEqual({ page: 2, tags: ["a"], note: null });
  });

  test("a FormData value is split only where a separator is given", () => {
    const form = new FormData();
    form.append("page", "1");
    form.append("tags", "a, b");
    expect([query.tryTo(form).tags, query.tryToWith(form, { separator: "," }).tags]).toEqual([["a, b"], ["a", "b"]]);
  });

  test("a template stands in field by field, and shares nothing with the result", () => {
    const template = { db: { host: "h", ports: [1] }, cache: { size: 5 }, extra: true };
    expect(calls.Nested.to({ db: { host: "x", ports: "no" } }, template)).toStrictEqual({
      db: { host: "x", ports: [1] },
      cache: { size: 5 },
    });
    for (const input of [null, "text", ...HOSTILE]) {
      const result = calls.Nested.to(input, template);
      expect(result).toStrictEqual({ db: template.db, cache: template.cache });
      expect([
        result.db === template.db,
        result.db.ports === template.db.ports,
        result.cache === template.cache,
      ]).toEqual([false, false, false]);
    }
    expect(calls.Nested.to({ cache: { size: "x" } }, { db: template.db })).toStrictEqual({ db: template.db });
    expect(calls["Query | null"].to({ page: "2" }, null)).toBeNull();
  });

  test("a getter that throws spoils only its own field", () => {
    const input = Object.defineProperty({ tags: "a" }, "page", { get: () => JSON.parse("{") });
    expect(query.tryTo(input)).toBeUndefined();
    expect(query.to(input, { page: 1, tags: [], note: "n" })).toStrictEqual({ page: 1, tags: ["a"], note: "n" });
  });

  test("no key pollutes, and no pollution is read", () => {
    const input = JSON.parse('{ "__proto__": { "admin": "yes" }, "a-b": "1", "Math": "2" }');
    for (const result of [
      calls.Odd.tryTo(input),
      calls.Odd.to({}, calls.Odd.tryTo(input)),
      calls.Odd.toOrThrow(input, { default: {} }),
    ]) {
      expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true},"a-b":1,"Math":2}');
      expect(result.admin).toBeUndefined();
    }
    Object.assign(Object.prototype, { page: "7" });
    const inherited = query.tryTo({ tags: "a" });
    Reflect.deleteProperty(Object.prototype, "page");
    expect(inherited).toBeUndefined();
  });

  test("a list of over a million elements is refused before any element is read", () => {
    const long = Object.defineProperty(new Array(1_000_001), 0, { get: () => reads++ });
    let reads = 0;
    expect([calls["Int[]"].tryTo(long), reads]).toEqual([undefined, 0]);
    expect(calls["Int[]"].tryTo(`${"1,".repeat(1_000_000)}1`)).toBeUndefined();
    expect(calls["Int[]"].tryTo(`${"1,".repeat(999_999)}1`)).toHaveLength(1_000_000);
  });

  test("an empty separator is the program's mistake", () => {
    expect(() => calls["Int[]"].tryToWith("12", { separator: "" })).toThrow(/separator is empty/);
  });

  test("inferred templates and zero records", () => {
    const source = `${PRELUDE}${DECLARATIONS}
      export const result = [to({ page: "2", debug: "x" }, { page: 1, debug: false }), to<Query>({ page: "3" }), to<Int[]>("x")];`;
    expect(load(source, { format }).result).toStrictEqual([
      { page: 2, debug: false },
      { page: 3, tags: [], note: null },
      [],
    ]);
  });
});
