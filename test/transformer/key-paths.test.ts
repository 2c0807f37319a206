import querystring from "node:querystring";
import { describe, expect, test } from "vitest";
import { callsFor } from "../support/compile.js";
import { agreeOn, form, query, type Case } from "../support/inputs.js";

const LOOSE = { keys: "loose" };
const IDS = "{ ids?: Int[] }";
const FILTER = "{ filter?: { status: string; range?: { min: Int } } }";
const ROWS = "{ rows: { qty: Int; tags?: string[] }[] }";
const DB = "{ db?: { host: string; poolSize?: Int } }";

const PATHS: Case[] = [
  [IDS, query("ids[]=4&ids[]=5"), { ids: [4, 5] }],
  [IDS, { "ids[]": "4" }, { ids: [4] }],
  [IDS, form("ids[]=4&ids[]=5"), { ids: [4, 5] }],
  [IDS, query("ids[10]=6&ids[999999999999999999999]=7&ids[9]=5"), { ids: [5, 6, 7] }],
  [IDS, query("ids.1=5&ids.0=4"), { ids: [4, 5] }],
  [IDS, query("ids=1&ids[]=2"), undefined],
  [IDS, query("ids[]=4,5"), undefined],
  [IDS, query("ids[]=4&ids[0]=5"), undefined],
  [IDS, query("ids[0]=4&ids.0=5"), undefined],
  [IDS, query("ids[0]=4&ids.0=4"), { ids: [4] }],
  [IDS, query("ids[0]=4&ids[0][a]=5"), undefined],
  [IDS, query("ids[-1]=4"), undefined],
  [IDS, query("ids[length]=4"), undefined],
  [IDS, query("ids[]="), {}],
  [IDS, query("idsx[]=4&ids.x=1&ids[=2"), {}],
  ["{ ids?: (Int | null)[] }", query("ids[]="), { ids: [null] }],
  ["{ tags: string[] }", query("tags[]=a,b"), { tags: ["a,b"] }],
  ["{ grid: Int[][] }", query("grid[0][]=1&grid[0][]=2&grid[1][0]=3"), { grid: [[1, 2], [3]] }],
  ["{ at: [Int | null, Int] }", query("at[1]=5"), { at: [null, 5] }],
  ["{ at: [Int, Int] }", query("at[1]=5&at[2]=6"), undefined],
  ["{ at: [Int, Int] }", query("at[0]=5&at[999999999]=6"), undefined],
  [FILTER, query("filter[status]=a&filter.range[min]=1"), { filter: { status: "a", range: { min: 1 } } }],
  [FILTER, query("filter=on&filter[status]=a"), { filter: { status: "a" } }],
  [FILTER, { filter: { status: "own" }, "filter.status": "path" }, { filter: { status: "own" } }],
  [FILTER, query("filter[status]=a&filter.status=b"), undefined],
  [FILTER, query("filter[other]=a&filter[__proto__][status]=b"), {}],
  [FILTER, query("filter_status=a"), {}],
  [ROWS, query("rows[0][qty]=1&rows[0].tags[]=a&rows[1].qty=2"), { rows: [{ qty: 1, tags: ["a"] }, { qty: 2 }] }],
  [ROWS, query("rows[][qty]=1&rows[][qty]=2"), undefined],
  [ROWS, { ROWS_0_QTY: "1", ROWS__1__QTY: "2" }, { rows: [{ qty: 1 }, { qty: 2 }] }, LOOSE],
  [DB, { DB_HOST: "a", DB__POOL_SIZE: "2" }, { db: { host: "a", poolSize: 2 } }, LOOSE],
  [DB, { DBHOST: "a", DB_CLIENT: "b" }, {}, LOOSE],
  [DB, { DB_HOST: "" }, {}, LOOSE],
  [DB, { DB_HOST: "a", "db.host": "b" }, undefined, LOOSE],
  [DB, { DB_HOST: "a", db__host: "a" }, { db: { host: "a" } }, LOOSE],
  ["{ host?: { name: string } }", { HOSTNAME: "a" }, {}, LOOSE],
  ["{ dbHost: string; db?: { host: string } }", { DB_HOST: "a" }, { dbHost: "a" }, LOOSE],
  ['{ "a.b": Int; a?: { b: Int } }', { "a.b": "1" }, { "a.b": 1 }],
  ["{ to: string | { id: Int } }", query("to=me&to.id=1"), undefined],
  ["{ to: string | { id: Int } }", query("to.id=1"), { to: { id: 1 } }],
  ["{ to: Int[] | { id?: Int } }", query("to[0]=1"), { to: [1] }],
  ["{ a?: { x: Int } } | { b?: { x: Int } }", query("b[x]=1"), { b: { x: 1 } }],
];

const LISTS: Case[] = [
  ["string[]", ' ["a,b", "c"] ', ["a,b", "c"]],
  ["string[]", "[]", []],
  ["string[]", "[a],[b]", ["[a]", "[b]"]],
  ["string[]", "[1.50, 1E3, true]", ["1.50", "1E3", "true"]],
  ["string[]", "[01]", ["[01]"]],
  ["string[]", '["a"]', ['["a"]'], { separator: ";" }],
  ["{ tags: string[] }", form('tags=["a"]'), { tags: ['["a"]'] }],
  ["bigint[]", "[9007199254740993]", [9007199254740993n]],
  ["Int[]", "[1.0]", undefined],
  ["(Int | null)[]", "[1, null]", [1, null]],
  ["{ id: bigint }[]", '[{ "id": 9007199254740993 }]', [{ id: 9007199254740993n }]],
  ["number[]", '[1.234, 1.50, "1,5", 1000]', [1.234, 1.5, 1.5, 1000], { locale: "de-DE" }],
  ["Decimal[]", "[1.230]", ["1.230"], { locale: "de-DE" }],
  ["Int[][]", "[".repeat(20_000) + "]".repeat(20_000), undefined, { locale: "de-DE" }],
  ["Int[]", "1,2, ", [1, 2]],
  ["Int[]", "1;2;", [1, 2], { separator: ";" }],
  ["Int[]", "1,2,,", undefined],
  ["Int[]", ",", undefined],
  ["(Int | null)[]", "1,2,", [1, 2, null]],
  ['("" | "a")[]', "a,", ["a", ""]],
  ["[Int, Int]", "1,2,", [1, 2]],
  ["[Int, Int | null]", "1,", [1, null]],
  ["[Int, Int | null]", "1,2,", [1, 2]],
  ["[Int] | [Int, Int | null]", "1,", [1, null]],
  ["Int[] | (Int | null)[]", "1,", [1, null]],
  ["Int[]", { 1: "8", 0: "7" }, [7, 8]],
  ["Int[]", {}, undefined],
  ["Int[]", { 0: "7", length: 1 }, undefined],
  ["Int[] | { a?: Int }", { 0: "7" }, {}],
];

/** As React Native's: no tag, and the older ones have only the iterator. */
class BareParams {
  constructor(private pairs) {}
  getAll() {
    throw new Error("not implemented");
  }
  [Symbol.iterator]() {
    return this.pairs[Symbol.iterator]();
  }
}

const KEYS: Case[] = [
  ["{ page?: Int }", new URL("https://shop.example/?page=2"), { page: 2 }],
  ["{ page?: Int }", new BareParams([["page", "2"]]), { page: 2 }],
  ["{ page?: Int }", { href: "a", searchParams: query("page=3"), page: "2" }, { page: 2 }],
  ["{ page?: Int }", querystring.parse("page=2"), { page: 2 }],
  ["{ page?: Int }", Object.create(querystring.parse("page=2")), {}],
  ["{ page?: Int }", Object.assign(Object.create(Object.create(null)), { page: "2" }), { page: 2 }],
  ["{ a_b: Int; aB: Int }", { AB: "1", a_b: "2" }, { a_b: 2, aB: 1 }, LOOSE],
  ["{ a_b: Int; aB: Int }", { a_b: "2" }, undefined, LOOSE],
  ["{ aB: Int }", new Headers({ "a-b": "1", ab: "2" }), { aB: 2 }, LOOSE],
  ["{ page?: Int }", Object.defineProperty({}, "page", { value: "2" }), { page: 2 }, LOOSE],
  ["{ page?: Int }", Object.create({ page: "2", PAGE: "3" }), {}, LOOSE],
  ["{ page?: Int }", new BareParams([["PAGE", "2"]]), { page: 2 }, LOOSE],
  ["{ note?: string }", { note: new File([], "") }, {}],
  ["{ httpProxy: string }", { HTTP_PROXY: "p", http_proxy: "p" }, { httpProxy: "p" }, LOOSE],
  ["{ httpProxy: string }", { HTTP_PROXY: "p", http_proxy: "q" }, undefined, LOOSE],
];

const calls = callsFor([...PATHS, ...LISTS, ...KEYS].map(([type]) => type));

describe("key paths", () => agreeOn(calls, PATHS));
describe("lists", () => agreeOn(calls, LISTS));
describe("keys", () => agreeOn(calls, KEYS));

test("loose keys are matched anew when the keys change, and read anew when they do not", () => {
  const read = (input) => calls["{ httpProxy: string }"].tryToWith(input, LOOSE)?.httpProxy;
  const rows = [
    [{ HTTP_PROXY: "a", other: "b" }, "a"],
    [{ HTTP_PROXY: "c", other: "d" }, "c"],
    [{ HTTP_PROXY: "a", http_proxy: "a" }, "a"],
    [{ HTTP_PROXY: "a", http_proxy: "b" }, undefined],
    [{ HTTP_PROXY: "a", http_proxy: "b", httpProxy: "c" }, "c"],
    [{ httpProxy: "c", HTTP_PROXY: "a", http_proxy: "b" }, "c"],
    [{ HTTP_PROXY: "a" }, "a"],
    [{}, undefined],
    [Object.defineProperty({}, "httpProxy", { value: "e" }), "e"],
  ];
  expect(rows.map(([input]) => read(input))).toEqual(rows.map(([, value]) => value));
});

test("a template stands in field by field along paths", () => {
  const template = { db: { host: "localhost", poolSize: 4 } };
  expect(calls[DB].toWith({ DB_HOST: "prod", DB_POOL_SIZE: "x" }, template, LOOSE)).toEqual({
    db: { host: "prod", poolSize: 4 },
  });
});

test("an error names the place along a path, and the cause", () => {
  const messageOf = (type, text) => calls[type].schema()["~standard"].validate(query(text)).issues[0].message;
  expect(messageOf(ROWS, "rows[0][qty]=1&rows[1][qty]=x")).toMatch(/^rows\[1\]\.qty: expected an integer/);
  expect(messageOf(IDS, "ids[]=1&ids[x]=2")).toMatch(/^ids: .* not all indexes/);
  expect(messageOf(FILTER, "filter[status]=a&filter.status=b")).toMatch(/^filter\.status: .* two keys match/);
});

test("no key reaches a prototype", () => {
  const text = "rows[__proto__][qty]=1&rows[0][__proto__][x]=1&rows[0][constructor][prototype][x]=1&__proto__[x]=1";
  expect(calls[ROWS].tryTo(query(text))).toBeUndefined();
  expect([{}, []].map((value) => "x" in value || "qty" in value)).toEqual([false, false]);
});
