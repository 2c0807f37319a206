// Inputs that are easy to read wrongly, each with literal options and with options that the build cannot see.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compile, load, PRELUDE } from "../support/compile.js";
import { succeed } from "../support/files.js";
import { form, query } from "../support/inputs.js";

const [FORM, ENV, TABLE] = [{ source: "form" }, { source: "env" }, { source: "table" }];
const headers = (...pairs) => new Headers(pairs);
const USER = { ...ENV, fields: { db: { fields: { username: { key: "USER" } } } } };
const DB = "{ db: { host: string; port?: Int; hosts?: string[] } }";
const HOME = "{ home?: { zip: Int; city?: string; photo?: File; main: boolean } }";

/** A type, an input, the options and the result. A pattern stands for a refusal, and matches its message. */
const READINGS = {
  lists: [
    ...["[a,b]", "['a']", '["a","b",]', '"a,b",c', "a,{b", "a, [b "].map((text) => ["string[]", text, {}, /a bracket/]),
    ["{ hosts: string[] }", { HOSTS: '"[a,b]"' }, ENV, /^HOSTS: .* Write a JSON array/],
    ["[string, string]", "a,[b", {}, /a bracket/],
    ["string[]", '[::1]:80,"Ann" <a@x>,[,"', {}, ["[::1]:80", '"Ann" <a@x>', "[", '"']],
    ["string[]", "[a,b]", { separator: "," }, ["[a", "b]"]],
    ["string[]", "[a", FORM, ["[a"]],
    ["{ a: string[] }", headers(["a", '"x,y", W/"\\",", z']), {}, { a: ['"x,y"', 'W/"\\","', "z"] }],
    ["{ link: string[] }", headers(["link", "</a,b>; rel=x, </c>"]), {}, { link: ["</a,b>; rel=x", "</c>"] }],
    ["{ a: string[] }", headers(["a", 'x<1,y>2,5" z,']), {}, { a: ["x<1", "y>2", '5" z'] }],
    ["{ a: Int[]; b: (Int | null)[] }", headers(["a", "1,,2"], ["b", "1,,2"]), {}, { a: [1, 2], b: [1, null, 2] }],
    ["{ a: [Int, Int] }", headers(["a", "1,,2"]), {}, /too many/],
    ["{ a: string[] }", headers(["a", '["x,y"]']), {}, { a: ["x,y"] }],
    ["{ a: string[] }", headers(["a", '"x,y"']), { separator: "," }, { a: ['"x', 'y"'] }],
    [
      "{ setCookie: string[] }",
      headers(["set-cookie", "a=1, 2"], ["set-cookie", "b"]),
      { keys: "loose" },
      { setCookie: ["a=1, 2", "b"] },
    ],
    ["Duration[]", "[1.5]", { locale: "en-US" }, /no unit/],
    ["[string, number, number]", '[1.10,2.5,"2,5"]', { locale: "de" }, ["1.10", 2.5, 2.5]],
    ["Int[]", "[3.0]", TABLE, /a decimal mark/],
    ["(Int | null)[]", '[0,"0"]', { missing: ["0"] }, [0, null]],
    ["{ db: { rate: Decimal } }", { DB: '{"rate":1.500}' }, { ...ENV, locale: "de" }, { db: { rate: "1.500" } }],
    ["[Duration, Int] | [string, Int]", '["PT1,5S",1]', {}, ["PT1,5S", 1]],
  ],
  keys: [
    ...["ids=1&ids[]=2", "ids=1,2&ids[1]=1", "ids=1&ids[1]=2", "ids=1&ids=2&ids[]=3"].map((text) => [
      "{ ids: Int[] }",
      query(text),
      {},
      /the key ids and the path ids\[\d\] disagree/,
    ]),
    ...["ids[]=1&ids[]=02", "ids[1]=2", "ids[1]=1&ids[2]=2", "ids[]=", "ids[x]=3"].map((text) => [
      "{ ids: Int[] }",
      query(`ids=1,2&${text}`),
      {},
      { ids: [1, 2] },
    ]),
    ["{ ids: Int[] }", { ids: "1", "ids[]": "2" }, {}, /disagree/],
    ["{ ids: Int[] }", { ids: [1], "ids[]": "2" }, {}, { ids: [1] }],
    ["{ at: [Int, Int] }", query("at=1,2&at[1]=2"), {}, { at: [1, 2] }],
    ["{ at: [Int, Int] }", query("at=1,2&at[0]=2"), {}, /disagree/],
    [DB, { DB: '{"host":"x"}', DB_PORT: "2" }, ENV, /the key DB and the path DB_PORT disagree/],
    [
      DB,
      { DB: `'{"host":"x","port":2,"hosts":["a"]}'`, DB_PORT: "2", DB_HOSTS: "a", DB_HOST: "" },
      ENV,
      { db: { host: "x", port: 2, hosts: ["a"] } },
    ],
    ["{ max: Record<string, Int> }", { MAX: '{"a":1}', MAX_FILE: "x" }, ENV, { max: { a: 1 } }],
    ["{ max: Record<string, Int> }", { MAX: '{"a":1}', "MAX[b]": "2" }, ENV, /disagree/],
    ["{ db: { username: string } }", { DB_USER: "app", USER: "root" }, USER, { db: { username: "app" } }],
    ["{ db: { username: string } }", { USER: "root" }, USER, { db: { username: "root" } }],
    [
      "{ rows: { qty: Int }[] }",
      query("rows[0][q]=1&q=2"),
      { fields: { rows: { fields: { qty: { key: "q" } } } } },
      { rows: [{ qty: 1 }] },
    ],
    [
      "{ a: Int; b: string }",
      { x: "N/A", y: "2" },
      { ...TABLE, fields: { a: { key: ["x", "y"] }, b: { key: ["x", "y"] } } },
      { a: 2, b: "N/A" },
    ],
    ["{ a: string }", { x: " ", y: "2" }, { fields: { a: { key: ["x", "y"] } } }, { a: "2" }],
    ["{ hosts: string[] }", { HOSTS_10: "c", HOSTS_09: "b", HOSTS_08: "a" }, ENV, { hosts: ["a", "b", "c"] }],
    ["{ hosts: string[] }", { HOSTS_8: "a", HOSTS_08: "b" }, ENV, /two keys/],
    ["{ httpProxy?: string }", { HTTP_PROXY: "", http_proxy: "p" }, ENV, { httpProxy: "p" }],
    [
      "{ db: { host: string } }",
      { APP_DB_HOST: "h", app_db_host: " " },
      { ...ENV, prefix: "APP_" },
      { db: { host: "h" } },
    ],
    ["{ a?: Int; b?: Int }", { APP_A: "1", app__b: "2" }, { ...ENV, prefix: "APP__" }, { b: 2 }],
    ["{ debug?: { sql: boolean } }", { DEBUG: "express:*" }, ENV, {}],
    ["{ debug: { sql?: boolean } }", { DEBUG: "express:*" }, ENV, { debug: {} }],
    ["{ debug?: { sql: boolean } }", { DEBUG: "{sql" }, ENV, /not a JSON object/],
    ["{ debug?: { sql: boolean } | boolean }", { DEBUG: "express:*" }, ENV, /^DEBUG: /],
    ["{ a: Int }", Object.defineProperty({}, "a", { value: "1" }), { keys: "loose" }, { a: 1 }],
  ],
  forms: [
    [HOME, query("home.zip=&home.city="), FORM, {}],
    [HOME, { home: { zip: "", photo: new File([], "") } }, FORM, {}],
    [HOME, query("home.zip=&home.main=on"), FORM, /home.zip: .* missing/],
    [
      "{ ids: Set<Int>; tags: Set<string> }",
      form("ids[]=&ids[]=1&tags=&tags="),
      FORM,
      { ids: new Set([1]), tags: new Set() },
    ],
    ["{ ids: Int[] }", query("ids[]=&ids[]=1"), FORM, /hidden input. Use a Set, .* be null/],
    ["{ price: number }", query("price=1.5"), { ...FORM, locale: "de" }, /<input type="number"> .* its own locale/],
    [
      "{ price: number }",
      query("price=1.5"),
      { ...FORM, locale: "de", fields: { price: { locale: "en" } } },
      { price: 1.5 },
    ],
  ],
};

/** A type, a form, the saved values and the result. */
const SAVED = [
  ["{ a?: boolean; b: boolean | null; c?: true }", "", { a: true, b: true, c: true }, { b: null }],
  [
    "{ a?: Int[]; b: Set<Int> | null; c?: [Int, Int] }",
    "",
    { a: [1], b: new Set([1]), c: [1, 2] },
    { b: null, c: [1, 2] },
  ],
  [
    "{ a: Record<string, boolean>; b?: Record<string, Int[]>; c: Record<string, Int> }",
    "",
    { a: { x: true }, b: { x: [1] }, c: { x: 1 } },
    { a: {}, c: { x: 1 } },
  ],
  [
    "{ card?: { id: Int; main: boolean; tags: Int[] } }",
    "",
    { card: { id: 1, main: true, tags: [1] } },
    { card: { id: 1, main: false, tags: [] } },
  ],
  ["{ card: { id: Int; main: boolean } | null }", "card.id=", { card: { id: 1, main: true } }, { card: null }],
  ["{ card?: { id: Int; note: string } }", "card.note=", { card: { id: 4, note: "n" } }, { card: { id: 4, note: "" } }],
];

const callsOf = (type, options) => {
  const calls = [JSON.stringify(options), `hidden(${JSON.stringify(options)})`].map(
    (given) => `{ tryTo: (input: unknown) => tryTo<${type}>(input, ${given}), schema: schema<${type}>(${given}) }`,
  );
  return `[${calls.join(", ")}]`;
};
const overSavedOf = (type) => `[
  (input: unknown, saved: any) => to<${type}>(input, saved, { source: "form" }),
  (input: unknown, saved: any) => to<${type}>(input, saved, hidden({ source: "form" })),
  (input: unknown, saved: any) => toOrThrow<${type}>(input, { source: "form", default: saved }),
]`;
const readings = Object.values(READINGS).flat();
const program = load(`${PRELUDE}
  const hidden = (options: object): any => options;
  export const readers = [${readings.map(([type, , options]) => callsOf(type, options)).join(",\n")}];
  export const overSaved = [${SAVED.map(([type]) => overSavedOf(type)).join(",\n")}];
  export const mail = (input: unknown, smtp: object) =>
    toOrThrow<{ smtp?: { host: string; port: Int } }>(input, { source: "env", default: { smtp } });
  export const rows = (input: unknown) =>
    tryTo<{ rows: { qty: Int }[] }>(input, { keys: "loose", fields: { rows: { fields: { qty: { key: "amount" } } } } });
  export const overNothing = [
    (input: unknown, saved: any) => to<{ a: Int; b: Int | null }>(input, saved, { source: "form" }),
    (input: unknown, saved: any) => to<{ a: Int; b: Int[] | null }>(input, saved, { source: "form" }),
    (input: unknown, saved: any) => to<{ a: Int; b: Int | null }>(input, saved, { fields: { b: { key: "c" } } }),
  ];
  export const prefixed = [
    (input: unknown) => tryTo<{ n: Int }>(input, { prefix: "a" }),
    (input: unknown) => tryTo<{ n: Int }>(input, { prefix: "b" }),
  ];
  class Tag {
    text = "";
    static tryParse(text: string): Tag {
      tryTo<Int[]>("[1]");
      return Object.assign(new Tag(), { text });
    }
  }
  export const tagged = [tryTo<[Tag, Int] | [string, Int]>("abc,1")?.[0] instanceof Tag];`);

describe.each(Object.entries(READINGS))("%s", (_group, rows) => {
  test.each(rows.map((row) => [row[0], JSON.stringify(row[2]), row]))("%s with %s, case %#", (_type, _options, row) => {
    const [, input, , result] = row;
    for (const { tryTo, schema } of program.readers[readings.indexOf(row)]) {
      const { value, issues } = schema["~standard"].validate(input);
      const isRefused = result instanceof RegExp;
      expect([tryTo(input), value]).toStrictEqual(isRefused ? [undefined, undefined] : [result, result]);
      if (isRefused) expect(issues[0].message).toMatch(result);
    }
  });
});

test.each(SAVED.map((row, index) => [...row, index]))("%s from the form %j", (_type, text, saved, result, index) => {
  for (const read of program.overSaved[index]) {
    expect(read(query(text), saved)).toStrictEqual(result);
    expect(read(undefined, saved)).toStrictEqual(saved);
  }
});

test.each([null, undefined])("a template that turns out to be %s makes a record all or nothing", (saved) => {
  for (const read of program.overNothing) {
    expect([read(query("a=1"), saved), read(query("a=x"), saved)]).toStrictEqual([{ a: 1, b: null }, saved]);
  }
});

test("a default creates an optional record only if it is whole", () => {
  expect(program.mail({}, { port: 25 })).toStrictEqual({});
  expect(program.mail({}, { host: "h", port: 25 })).toStrictEqual({ smtp: { host: "h", port: 25 } });
  expect(program.mail({ SMTP_HOST: "h" }, { port: 25 })).toStrictEqual({ smtp: { host: "h", port: 25 } });
});

test("what a user's parser reads has no say in a union", () => expect(program.tagged).toEqual([true]));

test("each call matches a list of keys by its own options, and again when the list changes", () => {
  const inputs = [
    { an: "1", bn: "2" },
    { an: "3", bn: "4" },
    { bn: "5", cn: "6" },
  ];
  expect(inputs.flatMap((input) => program.prefixed.map((read) => read(input)?.n))).toEqual([1, 2, 3, 4, undefined, 5]);
});

test("the rows of a list ask the record around them for a key once", () => {
  const listingsFor = (count) => {
    let listings = 0;
    const keys = Array.from({ length: count }, (_, index) => [`ROWS_${index}_X`, "x"]);
    const input = new Map([...keys, ["AMOUNT", "2"]]);
    input.keys = () => (listings++, Map.prototype.keys.call(input));
    expect(program.rows(input).rows).toEqual(new Array(count).fill({ qty: 2 }));
    return listings;
  };
  expect(listingsFor(200)).toBe(listingsFor(2));
});

test("key paths fit a heap of 512 MB up to their limit, and a million are refused", () => {
  const { folder } = compile(`${PRELUDE}
    const { validate } = schema<{ rows: { qty: Int }[] }>()["~standard"];
    for (const length of [250_000, 1_000_000]) {
      const result = validate(new URLSearchParams(Array.from({ length }, (_, index) => [\`rows[\${index}][qty]\`, "1"])));
      console.log(result.issues ? result.issues[0].message : String(result.value.rows.length));
    }`);
  const output = succeed(process.execPath, ["--max-old-space-size=512", path.join(folder, "out/main.js")], folder);
  expect(output).toMatch(/^250000\nrows: .* over 250000 key paths/);
});
