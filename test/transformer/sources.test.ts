import { describe, expect, test } from "vitest";
import { callsFor } from "../support/compile.js";
import { agreeOn, form, query, type Case } from "../support/inputs.js";

const FORM = { source: "form" };
const ENV = { source: "env" };
const TABLE = { source: "table" };
const PROFILE =
  "{ bio: string; age: Int | null; size: Int; note?: string; seats?: Int; news: boolean; tags: string[]; mail: { daily: boolean }; card?: { saved: boolean } }";
const CONFIG = "{ port: Int; db: { poolSize: Int; url?: URL }; hosts?: string[] }";

const FORMS: Case[] = [
  ["{ ok: boolean; ids: Int[] }", query(""), { ok: false, ids: [] }, FORM],
  ["{ ok: boolean; ids: Int[] }", undefined, undefined, FORM],
  ["{ ok: boolean; ids: Int[] }", query("ok=1&ok=0&ids="), { ok: true, ids: [] }, FORM],
  ["{ ok: boolean; ids: Int[] }", form("ok=&ok=on&ids[]="), { ok: true, ids: [] }, FORM],
  ["{ ok: boolean; ids: Int[] }", query("ok=0&ok=false"), { ok: false, ids: [] }, FORM],
  ["{ ok: boolean; ids: Int[] }", query("ok=1&ok=maybe"), undefined, FORM],
  ["{ ok: boolean; ids: Int[] }", query("ids=1,2"), undefined, FORM],
  ["{ ok: boolean; ids: Int[] }", query("ids=1;2"), { ok: false, ids: [1, 2] }, { ...FORM, separator: ";" }],
  ["{ agree: true }", query("agree=0&agree=1"), { agree: true }, FORM],
  ["{ agree: true }", query("agree=0"), undefined, FORM],
  ["{ ok?: boolean; ids?: Int[] }", query(""), {}, FORM],
  ["{ names: string[] }", query("names=a&names=&names=c"), { names: ["a", "", "c"] }, FORM],
  ["{ rows: { ok: boolean }[] }", query("rows[0][ok]=0&rows[0][ok]=1"), { rows: [{ ok: true }] }, FORM],
  ['{ id: string & { __brand: "Id" } }', query("id="), undefined, FORM],
  [
    '{ by: "mail"; news: boolean } | { by: "phone"; sms: boolean }',
    query("by=phone"),
    { by: "phone", sms: false },
    FORM,
  ],
  ["{ a?: Int; ok: boolean } | { b?: Int }", query("b=1"), { b: 1 }, FORM],
  ["string[]", "Paris, TX", ["Paris, TX"], FORM],
  ...[" ", "\t", "\u00a0", "\u3000"].map((bio): Case => ["{ bio: string }", { bio }, { bio: "" }, FORM]),
];

const ENVS: Case[] = [
  ["Int", '"8080"', 8080, ENV],
  ["Int", " '8080' ", 8080, ENV],
  ["Int", `"8080'`, undefined, ENV],
  ["Int | null", '""', null, ENV],
  ["Int | string", '"8080"', '"8080"', ENV],
  ["string[]", '"a,b"', ["a", "b"], ENV],
  ["string[]", '"a","b"', ['"a"', '"b"'], ENV],
  ["string[]", `'["a"]'`, ["a"], ENV],
  [CONFIG, { PORT: "1", DB: '{"pool_size": 2}' }, { port: 1, db: { poolSize: 2 } }, ENV],
  [CONFIG, { PORT: "1", DB: "pg", DB_POOL_SIZE: "2" }, { port: 1, db: { poolSize: 2 } }, ENV],
  [CONFIG, { PORT: "1", DB_POOL_SIZE: "2" }, undefined, { ...ENV, keys: "exact" }],
  ["{ log: { level?: string } }", {}, { log: {} }, ENV],
  ["{ rate: number }", '{"rate": 1.250}', { rate: 1.25 }, { ...ENV, locale: "de-DE" }],
  [`{ mode: "a" | "'a'" }`, { MODE: "'a'" }, { mode: "a" }, ENV],
  ["string | { a: Int }", '{"a": 1}', '{"a": 1}', ENV],
];

const TABLES: Case[] = [
  ...["NA", "n/a", "#N/A", "Null", "\\N", "NaN", " None "].map((cell): Case => ["number | null", cell, null, TABLE]),
  ["string | null", "NA", "NA", TABLE],
  ["string | null", "", null, TABLE],
  ["string", "", "", TABLE],
  ["number", "(3.3)", -3.3, TABLE],
  ["number", "3.3-", -3.3, TABLE],
  ["number", "\uff0d\uff11\uff12\uff0e\uff15", -12.5, TABLE],
  ["number", "(1.234,5)", -1234.5, { ...TABLE, locale: "de-DE" }],
  ...["(-3)", "-3-", "(3-)", "-", "()", "(3", "\u00b2"].map((cell): Case => ["number", cell, undefined, TABLE]),
  ["Decimal", "(3.30)", "-3.30", TABLE],
  ["Int", "(3.00)", -3, TABLE],
  ["bigint", "9007199254740993.0", 9007199254740993n, TABLE],
  ...["3.5", "3.", "1.23457E+11", "12.000"].map((cell): Case => ["Int", cell, undefined, TABLE]),
  ["Int", "12.000", 12, { ...TABLE, locale: "en-US" }],
  ["Int", "1.200,0", 1200, { ...TABLE, locale: "de-DE" }],
  ["Int", "3.0", undefined, { ...TABLE, locale: "de-DE" }],
  ["Int | string", "(3)", "(3)", TABLE],
  ["{ a: Int } | { a: string }", { A: "(3)" }, { a: "(3)" }, TABLE],
  ["[Int, number | null, string]", "3.0,NA,", [3, null, ""], TABLE],
  ["{ ids?: Int[]; note?: string }", { IDs: "NA", Note: "" }, {}, TABLE],
];

const OWN_KEYS = { port: { key: ["APP_PORT", "PORT"] }, db: { fields: { url: { key: "DATABASE_URL" } } } };
const APP = { ...ENV, prefix: "APP_", fields: { ...OWN_KEYS, hosts: { separator: " " } } };
const SMTP = { fields: { smtp: { fields: { host: { key: "MAILER" } } } } };

const FIELDS: Case[] = [
  ["{ data?: string }", { APPDATA: "a", DATA: "b" }, {}, { ...ENV, prefix: "APP_" }],
  ["{ data?: string }", { app__data: "a" }, { data: "a" }, { ...ENV, prefix: "APP_" }],
  ["{ data?: string }", { app_data: "a" }, {}, { prefix: "APP_" }],
  ["{ data?: string }", new Headers({ "X-App-Data": "a" }), { data: "a" }, { prefix: "X-App-" }],
  [
    CONFIG,
    { APP_PORT: "", PORT: "1", APP_DB_POOL_SIZE: "2", DATABASE_URL: "pg://a/b", APP_HOSTS: "a b" },
    { port: 1, db: { poolSize: 2, url: new URL("pg://a/b") }, hosts: ["a", "b"] },
    APP,
  ],
  [CONFIG, { APP_PORT: "x", PORT: "1", APP_DB_POOL_SIZE: "2" }, undefined, APP],
  ["{ data?: string }", { data: "a" }, {}, { fields: { data: { key: "other" } } }],
  ["{ smtp?: { host: string } }", { MAILER: "a" }, { smtp: { host: "a" } }, SMTP],
  ["{ smtp?: { host: string } }", { smtp: { MAILER: "a" } }, { smtp: { host: "a" } }, SMTP],
  ["{ smtp?: { host: string } }", {}, {}, SMTP],
  [
    "{ smtp?: { host: string } }",
    { MAIL_HOST: "a" },
    { smtp: { host: "a" } },
    { ...ENV, fields: { smtp: { key: "MAIL" } } },
  ],
  ["{ a: number; b: number }", { a: "1,5", b: "1.5" }, { a: 1.5, b: 1.5 }, { fields: { a: { locale: "de-DE" } } }],
  ["{ qty: Int }[]", [{ Menge: "1" }], [{ qty: 1 }], { fields: { qty: { key: "Menge" } } }],
  [
    "{ at: Date }",
    { at: "2024-03-05 15:00" },
    { at: new Date("2024-03-05T14:00Z") },
    { fields: { at: { timeZone: "Europe/Paris" } } },
  ],
];

const calls = callsFor([PROFILE, ...[...FORMS, ...ENVS, ...TABLES, ...FIELDS].map(([type]) => type)]);

describe("form", () => agreeOn(calls, FORMS));
describe("env", () => agreeOn(calls, ENVS));
describe("table", () => agreeOn(calls, TABLES));
describe("prefix and fields", () => agreeOn(calls, FIELDS));

describe("a form over saved values", () => {
  const kept = { size: 2, card: { saved: true } };
  const saved = { ...kept, bio: "a", age: 3, note: "b", seats: 4, news: true, tags: ["c"], mail: { daily: true } };
  const readers = {
    to: (input) => calls[PROFILE].toWith(input, saved, FORM),
    toOrThrow: (input) => calls[PROFILE].toOrThrow(input, { ...FORM, default: saved }),
  };

  test.each(Object.entries(readers))("%s clears what is blank or unticked", (_name, read) => {
    const boxes = { news: false, tags: [], mail: { daily: false }, card: { saved: false } };
    const cleared = { bio: "", age: null, note: "", ...boxes };
    expect(read(query("bio=&age=&size=&note=&seats="))).toStrictEqual({ ...kept, ...cleared });
  });

  test.each(Object.entries(readers))("%s changes nothing where there is no form", (_name, read) => {
    expect(read(undefined)).toStrictEqual(saved);
    expect(read(undefined).tags).not.toBe(saved.tags);
  });
});

test("a message names the variable, and the path the field", () => {
  const issuesOf = (input, options) => {
    const { issues } = calls[CONFIG].schema(options)["~standard"].validate(input);
    return issues.map(({ path, message }) => [path.join("."), message.split(":")[0]]);
  };
  expect(issuesOf({}, APP)).toEqual([
    ["port", "APP_PORT or PORT"],
    ["db.poolSize", "APP_DB_POOL_SIZE"],
  ]);
  expect(issuesOf({ PORT: "x", APP_DB: '{"poolSize":"x"}' }, APP)).toEqual([
    ["port", "PORT"],
    ["db.poolSize", "APP_DB.poolSize"],
  ]);
  expect(issuesOf(undefined, { ...ENV, default: { port: 1 } })).toEqual([["db", "DB"]]);
});

test("options are read on each call, inherited ones too", () => {
  const read = calls["{ a: number; b: number }"].tryToWith;
  const options = Object.assign(Object.create({ locale: "de-DE" }), { source: "table", fields: { a: { key: "x" } } });
  const row = { x: "1.500", y: "(2)", b: "3" };
  expect(read(row, options)).toEqual({ a: 1500, b: 3 });
  options.fields.a.key = "y";
  expect(read(row, options)).toEqual({ a: -2, b: 3 });
  options.source = "env";
  expect(read(row, options)).toBeUndefined();
});

test("a missing cell takes the default, and a bad one does not", () => {
  expect(calls.Int.toOrThrow("NA", { ...TABLE, default: 7 })).toBe(7);
  expect(() => calls.Int.toOrThrow("(3.5)", { ...TABLE, default: 7 })).toThrow(/fraction/);
});

test.each([
  [{ source: "csv" }, /source is unknown/],
  [{ source: "constructor" }, /source is unknown/],
  [{ fields: { a: { fields: { b: { locale: "not a tag" } } } } }, /locale/],
])("%j throws, whatever the input", (options, message) => {
  expect(() => calls.Int.toWith("1", 0, options)).toThrow(message);
  expect(() => calls.Int.schema(options)).toThrow(message);
});
