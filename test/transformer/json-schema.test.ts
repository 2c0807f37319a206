import { describe, expect, test } from "vitest";
import { load, PRELUDE } from "../support/compile.js";

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];
const [text, integer, number] = ["string", "integer", "number"].map((type) => ({ type }));
const instant = { ...text, format: "date-time" };
const listOf = (items, more?) => ({ type: "array", items, ...more });

/** The type, its input and, where that is another, its output or the name in its error. All targets agree on these. */
const TYPES: [string, object, (object | string)?][] = [
  ["Int", integer],
  ["UInt8", { ...integer, minimum: 0, maximum: 255 }],
  ["Between<number, 0.5, 1e999>", { ...number, minimum: 0.5 }],
  ["Between<Float32, 0, 0.1>", { ...number, minimum: 0, maximum: Math.fround(0.1) }],
  ["UInt64", { ...integer, minimum: 0 }, "UInt64"],
  ["boolean", { type: "boolean" }],
  ["Between<Decimal, 0, 1>", { ...text, pattern: String.raw`^-?\d+(?:\.\d+)?$` }],
  ["Uuid", { ...text, format: "uuid" }],
  ["Date", instant],
  ["IsoDate", { ...text, format: "date" }],
  ["URL", { ...text, format: "uri" }, text],
  ["Between<Duration, 0, 1000>", text, { ...number, minimum: 0, maximum: 1000 }],
  ["ByteSize", text, integer],
  ["UnixSeconds", number, instant],
  ["File", { ...text, format: "binary" }, "File"],
  ["Char", { ...text, minLength: 1, maxLength: 1 }],
  ["Trimmed", { ...text, minLength: 1 }],
  ["Length<string, 0, 8>", { ...text, maxLength: 8 }],
  ['Length<Pattern<"a|b+">, 2>', { ...text, minLength: 2, pattern: "^(?:a|b+)$" }],
  ["Email", { ...text, format: "email", maxLength: 254 }, { ...text, maxLength: 254 }],
  ['UrlText<"https" | "git+ssh">', { ...text, format: "uri", pattern: String.raw`^(?:git\+ssh|https):` }, text],
  ["`v${bigint}.${string}`", { ...text, pattern: String.raw`^v-?[0-9]+\.[\s\S]*$` }],
  ['`a${string}` & Pattern<".b">', { ...text, pattern: "^(?:.b)$", allOf: [{ pattern: String.raw`^a[\s\S]*$` }] }],
  ['"asc" | "desc"', { ...text, enum: ["asc", "desc"] }],
  ["Access", { ...integer, enum: [1, 2] }],
  ["Flags<Access>", text, integer],
  ["1n | 2n", { ...integer, enum: [1, 2] }, "bigint"],
  ['Int | "auto"', { anyOf: [{ ...text, enum: ["auto"] }, integer] }],
  ["Int | undefined", integer],
  ['Custom<number, "Even">', text, number],
  ['Custom<bigint, "Id">', text, "bigint"],
  ["Point", text, {}],
  ["unknown[]", listOf({})],
  ["Length<Int[], 1, 3>", listOf(integer, { minItems: 1, maxItems: 3 })],
  ["Set<Int>", listOf(integer, { uniqueItems: true }), "Set"],
  ["[string, ...Int[]]", listOf({ anyOf: [text, integer] }, { minItems: 1 })],
  ["Record<string, Int>", { type: "object", properties: {}, additionalProperties: integer }],
];

const DEFAULTS: [string, unknown][] = [
  ['WithDefault<Int, "007">', 7],
  ['WithDefault<boolean, "no">', false],
  ['WithDefault<string, "">', ""],
  ['WithDefault<"dev" | "prod", "DEV">', "dev"],
  ['WithDefault<Date, "5 Mar 2024">', "2024-03-05T00:00:00.000Z"],
  ['WithDefault<Duration, "30s">', "30s"],
  ["WithDefault<Duration, 250>", "250ms"],
  ["WithDefault<ByteSize, 512>", "512"],
  ["WithDefault<bigint, 5n>", 5],
  ['WithDefault<UnixSeconds, "60">', 60],
  ['WithDefault<Duration | "never", "1h">', "1h"],
  ['WithDefault<Custom<number, "Even">, 2>', "2"],
  ['WithDefault<Int[], "1,2">', [1, 2]],
  ['WithDefault<Set<Int>, "1,2,1">', [1, 2]],
  ['WithDefault<Duration[], "1s, 2s">', ["1s", "2s"]],
  ['WithDefault<bigint[], "[]">', []],
  ["WithDefault<Int | null, 1>", 1],
];

const CONFIG =
  "{ port: Int; db: { poolSize: Int; host?: string }; smtp?: { host: string }; rows: { unitPrice: Int }[] }";
const FLAT = "{ name: string; age: Int | null; note?: string; news: boolean; terms: true }";
const FORM = "{ name: string; age: Int | null; news: boolean; terms: true; tags: string[]; ids: Length<Int[], 1> }";

/** The type, the options, and the input's names. A `!` marks one that is required. */
const NAMES = [
  [CONFIG, "{}", "port! db!(poolSize! host) smtp(host!) rows!(unitPrice!)"],
  [CONFIG, '{ prefix: "x-" }', "x-port! x-db!(poolSize! host) x-smtp(host!) x-rows!(unitPrice!)"],
  [CONFIG, '{ source: "table" }', "port! db!(poolSize! host) smtp(host!) rows!(unitPrice!)"],
  [CONFIG, '{ source: "env" }', "PORT! DB_POOL_SIZE! DB_HOST SMTP_HOST ROWS!(unitPrice!)"],
  [
    CONFIG,
    '{ source: "env", prefix: "A_", fields: { port: { key: ["P", "Q"] }, db: { fields: { host: { key: "H" } } }, smtp: { key: "MAIL" } } }',
    "P Q A_DB_POOL_SIZE! H MAIL_HOST A_ROWS!(unitPrice!)",
  ],
  [
    CONFIG,
    '{ prefix: "x-", fields: { port: { key: "p" }, rows: { fields: { unitPrice: { key: "Unit price" } } } } }',
    "p! x-db!(poolSize! host) x-smtp(host!) x-rows!(Unit price!)",
  ],
  [CONFIG, "{ default: { db: { poolSize: 1 }, rows: [] } }", "port! db(poolSize host) smtp(host!) rows(unitPrice!)"],
  [FLAT, "{}", "name! age note news! terms!"],
  [FLAT, '{ source: "form" }', "name! age note news terms!"],
  [FLAT, '{ source: "env", keys: "exact" }', "name! age note news! terms!"],
  [FORM, "{}", "name! age news! terms! tags! ids!"],
  [FORM, '{ source: "form" }', "name! age news terms! tags ids!"],
  ["{ a: WithDefault<Int, 1>; b: { c: WithDefault<Int, 1> }; d: unknown }", "{}", "a b(c) d!"],
  ['{ kind: "a"; dbUrl: URL } | { kind: "b" }', '{ source: "env" }', "KIND! DB_URL! | KIND!"],
  ["{ db: { a: Int; b: Int } | { c: Int } }", '{ source: "env" }', "DB!(a! b! | c!)"],
  ["Record<string, { a: Int }>", '{ prefix: "x-" }', "a!"],
  ["{ __proto__: Int; constructor: Int }", "{ fields: {} as never }", "__proto__! constructor!"],
];

const OTHERS = [
  "Int | null",
  '"a" | null',
  "Int | Date | null",
  "null",
  "Point | null",
  "[Int, string]",
  "(Int | undefined)[]",
];
const types = [...[...TYPES, ...DEFAULTS].map(([type]) => type), ...OTHERS];
const program = load(`${PRELUDE}
  import { reified, type Reified, type Schema } from "inline-parse";
  import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
  enum Access { Read = 1, Write = 2 }
  class Point { x = 0; static parse(text: string) { return new Point(); } }
  const wrapped = <T,>(options: any, type: Reified<T> = reified()) => type.schema(options);
  const bare = <T,>(type: Reified<T> = reified()) => type.schema({ jsonSchema: false });
  export const schemas = { ${types.map((type) => `${JSON.stringify(type)}: schema<${type}>()`).join(",\n")} };
  export const named = [${NAMES.map(([type, options]) => `[schema<${type}>(${options}), wrapped<${type}>(${options})]`).join(",\n")}];
  interface Settings {
    /**
     * Where it "listens".
     * @deprecated
     */
    port: WithDefault<Int, 80>;
    news: WithDefault<boolean, true>;
    note?: string;
    seen: Date | undefined;
  }
  export const settings = (options: any) => schema<Settings>(options);
  export const without = [schema<Int>({ jsonSchema: false }), bare<Int>(), settings({ jsonSchema: false })];
  export const typed: StandardSchemaV1<unknown, Int> & StandardJSONSchemaV1<unknown, Int> & Schema<Int> = schema<Int>({ jsonSchema: true });
  export const byHand: Schema<number> = { "~standard": { version: 1, vendor: "inline-parse", validate: () => ({ value: 1 }) } };
`);

const inputOf = (schema, target = TARGETS[0]) => schema["~standard"].jsonSchema.input({ target });
const outputOf = (schema, target = TARGETS[0]) => schema["~standard"].jsonSchema.output({ target });

function namesOf(schema) {
  const { properties = {}, required = [], anyOf } = schema;
  const inner = schema.items ?? schema.additionalProperties;
  if (anyOf || inner) return (anyOf ?? [inner]).map(namesOf).join(" | ");
  return Object.entries(properties)
    .map(([name, own]) => `${name}${required.includes(name) ? "!" : ""}(${namesOf(own)})`.replace("()", ""))
    .join(" ");
}

test.each(TYPES)("%s", (type, input, output = input) => {
  for (const target of TARGETS) {
    expect(inputOf(program.schemas[type], target)).toStrictEqual(input);
    const written = () => outputOf(program.schemas[type], target);
    if (typeof output === "string") expect(written).toThrow(`JSON cannot hold a ${output}`);
    else expect(written()).toStrictEqual(output);
  }
});

test.each(DEFAULTS)("%s has a default that fits its input", (type, value) => {
  expect(inputOf(program.schemas[type]).default).toStrictEqual(value);
});

test.each(NAMES.map((row, index) => [...row, index]))("%s with %s is sent as %s", (_type, _options, names, index) => {
  expect(program.named[index].map((schema) => namesOf(inputOf(schema)))).toEqual([names, names]);
});

describe("the targets differ", () => {
  const onlyNull = { ...text, nullable: true, enum: [null] };
  const pair = { type: "array", minItems: 2, maxItems: 2 };
  test.each([
    ["Int | null", { type: ["integer", "null"] }, { ...integer, nullable: true }],
    ['"a" | null', { type: ["string", "null"], enum: ["a", null] }, { ...text, nullable: true, enum: ["a", null] }],
    ["Int | Date | null", { anyOf: [integer, instant, { type: "null" }] }, { anyOf: [integer, instant, onlyNull] }],
    ["null", { type: "null" }, onlyNull],
    ["Point | null", {}, {}],
    ["(Int | undefined)[]", listOf({ type: ["integer", "null"] }), listOf({ ...integer, nullable: true })],
  ])("in the null of %s", (type, draft, openApi) => {
    expect(TARGETS.map((target) => outputOf(program.schemas[type], target))).toStrictEqual([draft, draft, openApi]);
  });

  test("in the positions of a tuple", () => {
    expect(TARGETS.map((target) => inputOf(program.schemas["[Int, string]"], target))).toStrictEqual([
      { ...pair, prefixItems: [integer, text] },
      { ...pair, items: [integer, text] },
      { ...pair, items: { anyOf: [integer, text] } },
    ]);
  });
});

test("a record's output has the declared names, whatever the options", () => {
  const description = 'Where it "listens".';
  expect(inputOf(program.settings({ source: "env" })).properties.PORT).toEqual({
    ...integer,
    description,
    default: 80,
  });
  expect(outputOf(program.settings({ source: "env", prefix: "A_" }))).toStrictEqual({
    type: "object",
    properties: { port: { ...integer, description }, news: { type: "boolean" }, note: text, seen: instant },
    required: ["port", "news"],
    additionalProperties: false,
  });
});

test("a default that would never be used is not shown, and nor is an empty list of required names", () => {
  const schema = inputOf(program.settings({ source: "form", default: { port: 1 } }));
  expect(JSON.stringify(schema)).not.toMatch(/default|required/);
});

test("another target throws", () => {
  for (const convert of [inputOf, outputOf]) expect(() => convert(program.typed, "draft-04")).toThrow("draft-07");
});

test("each answer is a new object, which its reader may change", () => {
  const schema = program.schemas['WithDefault<Int[], "1,2">'];
  inputOf(schema).default.push(3);
  expect(inputOf(schema).default).toEqual([1, 2]);
});

test("jsonSchema: false leaves it out, however the option is passed", () => {
  for (const schema of program.without)
    expect(Object.keys(schema["~standard"])).toEqual(["version", "vendor", "validate"]);
});
