import { Temporal } from "temporal-polyfill";
import { describe, expect, test, vi } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";
import { agreeInEveryCall, evaluateEach } from "../support/every-call.js";
import { form, query } from "../support/inputs.js";

const DECLARATIONS = `
  type Five = WithDefault<Int, 5>;
  enum Level { Low = 1, High = 2 }
  class Point {
    constructor(readonly x: number) {}
    static tryParse(text: string) { return /^\\d+$/.test(text) ? new Point(Number(text)) : undefined; }
  }`;
const [ENV, FORM, TABLE] = ["env", "form", "table"].map((source) => ({ source }));
const FIELDS =
  '{ text: WithDefault<string, "x">; box: WithDefault<boolean, true>; tags: WithDefault<string[], "a">; n: Five }';
const EITHER = '{ kind: WithDefault<"file", "file">; path: string } | { kind: "s3"; size: Five }';

describe("it stands in for a missing input, never for an invalid one", () => {
  agreeInEveryCall(
    [
      ["Five", undefined, 5],
      ["Five", null, 5],
      ["Five", " ", 5],
      ["Five", "0", 0],
      ["Five", "x", undefined],
      ["Five", "-", 5, { missing: ["-"] }],
      ['WithDefault<string, "">', undefined, ""],
      ['WithDefault<string, "x">', "", "x"],
      ['WithDefault<string, "x">', " ", " "],
      ['WithDefault<Length<string, 0, 3>, "">', null, ""],
      ["WithDefault<boolean, false>", "", false],
      ["WithDefault<bigint, 5n>", "", 5n],
      ['WithDefault<Duration, "30s">', "", 30_000],
      ['WithDefault<Level, "high">', "", 2],
      ["WithDefault<Level, Level.Low>", "", 1],
      ['WithDefault<Set<Int>, "1,2">', "", new Set([1, 2])],
      ['WithDefault<[Int, string], "1,a">', "", [1, "a"]],
      ["WithDefault<{ a: Five }[], '[{}]'>", "", [{ a: 5 }]],
      ['WithDefault<unknown[], "[1]">', "", [1]],
      // The literal is read with no options.
      ['WithDefault<number, "1.5">', "", 1.5, { locale: "de" }],
      ['WithDefault<Date, "2024-03-05">', "", new Date("2024-03-05"), { timeZone: "Asia/Tokyo" }],
      ['WithDefault<string[], "a,b;c">', "", ["a", "b;c"], { separator: ";" }],
      ['WithDefault<string, "-">', "-", "-", { missing: ["-"] }],
      // Unions.
      ['WithDefault<Int | "auto", "auto">', "", "auto"],
      ['WithDefault<Int | "auto", "auto">', "7", 7],
      ['WithDefault<Int | Int[], "1,2">', "", [1, 2]],
      ["WithDefault<Int | null, 5>", "", 5],
      ["WithDefault<Int | null, 5>", "x", undefined],
      ["Five | undefined", undefined, 5],
      [EITHER, { path: "a" }, { kind: "file", path: "a" }],
      [EITHER, { kind: "s3" }, { kind: "s3", size: 5 }],
      [EITHER, { KIND: "s3", SIZE: "" }, { kind: "s3", size: 5 }, ENV],
      // Lists and dictionaries.
      ["Five[]", "1,,3", [1, 5, 3]],
      ["Five[]", [null, 2], [5, 2]],
      ["Five[]", "1,x", undefined],
      ["[Int, Five, Int]", "1,,3", [1, 5, 3]],
      ["[Int, Five]", "1,", [1, 5]],
      ["[Int, Five]", "1,NA", [1, 5], TABLE],
      ["Record<string, Five>", { a: "", b: "1" }, { a: 5, b: 1 }],
      // Records.
      ["{ a: Five; b?: Five }", {}, { a: 5, b: 5 }],
      ["{ a: Five; b?: Five }", query("a=&b="), { a: 5, b: 5 }],
      ["{ a: Five; b?: Five }", undefined, { a: 5, b: 5 }],
      ["{ a: Five; b?: Five }", { b: "x" }, undefined],
      ["{ a: Five; b?: Five }", 7, undefined],
      ["{ a: Five; b?: Five }", { x: "1", a: "2" }, { a: 1, b: 5 }, { fields: { a: { key: "x" } } }],
      ["{ db: { pool: { size: Five } } }", {}, { db: { pool: { size: 5 } } }],
      ["{ db: { pool: { size: Five } } }", { db: "x" }, undefined],
      [
        "{ db: { pool: { size: Five } } }",
        { A_DB_POOL_SIZE: "1" },
        { db: { pool: { size: 1 } } },
        { ...ENV, prefix: "A_" },
      ],
      ["{ db: { size: Five; host: string } }", {}, undefined],
      ["{ db?: { size: Five }; smtp: { port: Five } | null }", {}, { smtp: null }],
      ["{ db?: { size: Five; host: string } }", query("db.host=a"), { db: { size: 5, host: "a" } }],
      ["{ a: Five }[]", [{}, { a: "1" }], [{ a: 5 }, { a: 1 }]],
      // The rules of a source come first.
      [FIELDS, form(""), { text: "x", box: false, tags: [], n: 5 }, FORM],
      [FIELDS, form("text=&box=on&tags=&n="), { text: "", box: true, tags: [], n: 5 }, FORM],
      ["{ a: Five | null; b?: Five }", form("a=&b="), { a: null }, FORM],
      ["{ a: Five | null; b?: Five }", form(""), { a: 5, b: 5 }, FORM],
      [FIELDS, { TEXT: "", N: '""' }, { text: "x", box: true, tags: ["a"], n: 5 }, ENV],
      [FIELDS, "?text=&tags=&n=", { text: "", box: true, tags: [], n: 5 }, { source: "query" }],
      ["{ n: Five }", { N: "#N/A" }, { n: 5 }, TABLE],
      ['{ text: WithDefault<string, "x"> }', { Text: "" }, { text: "x" }, TABLE],
    ],
    DECLARATIONS,
  );
});

describe("beside the other stand-ins, and for the user's own types", () => {
  evaluateEach(
    [
      ['[to<Five>("", 6), to<Five>("x", 6), toOrThrow<Five>("", { default: 6 })]', [6, 6, 6]],
      ['[to<Five>(""), to<Five>("x"), to<Five>("1")]', [5, 0, 1]],
      ['[to<Five | null>(""), to<Five | null>("x")]', [5, null]],
      ['[reified<Five>().to(""), reified<Five>().to("x"), reified<Five>().to("", 6)]', [5, 0, 6]],
      ['[to<WithDefault<Int[], "1">>(""), to<WithDefault<Int[], "1">>("x")]', [[1], []]],
      ['to<{ a: Five; b: Five; c?: Five; d: { e: Five } }>({ b: "x" })', { a: 5, b: 0, c: 5, d: { e: 5 } }],
      ["to<{ a: Five; d: { e: Five } }>(undefined)", { a: 5, d: { e: 5 } }],
      ['to<{ a: Five; b?: Five; c?: Five }>({ c: "x" }, { a: 6 })', { a: 6, b: 5 }],
      ["toOrThrow<{ a: Five; b: Five }>({}, { default: { a: 6 } })", { a: 6, b: 5 }],
      ["toOrThrow<{ db?: { a: Five; b: Int } }>({}, { default: { db: { b: 1 } } })", { db: { a: 5, b: 1 } }],
      ["toOrThrow<{ db: { a: Five; host: string } }>({})", /^db\.host: .*missing/],
      ['setting<{ a: Five }>({ A: "" })', { a: 5 }],
      ['tryTo<WithDefault<Point, "3">>("")?.x', 3],
      ['tryTo<WithDefault<Point[], "3,4">>("")?.map(({ x }) => x)', [3, 4]],
      ['tryTo<WithDefault<Point, "x">>("")', /the default "x" is not a valid Point/],
      ['tryTo<WithDefault<Point, "x">>("1")?.x', 1],
      ["local()", 2],
      ['(register<Even>(even), tryTo<WithDefault<Even, 2>>(""))', 2],
      ["(register<Even>(even), canParse<{ n: WithDefault<Even, 3> }>({}))", /the default 3 is not a valid Even/],
      ['areApart(parser<{ a: WithDefault<Date[], "2024-03-05"> }>(), (value) => [value.a, value.a[0]])', true],
      ['areApart(parser<{ a: WithDefault<URL, "a:b">; b: WithDefault<Point, "1"> }>(), Object.values)', true],
      ['areApart((input) => to<{ a: { b: WithDefault<Set<Int>, "[]"> } }>(input), ({ a }) => [a, a.b])', true],
      ['new Set(toOrThrow<WithDefault<Int[], "1">[]>([null, null])).size', 2],
      ['((mode: "a" | "b") => ({ a: 1, b: 2 })[mode])(toOrThrow<WithDefault<"a" | "b", "b">>(""))', 2],
    ],
    `${DECLARATIONS}
    import { reified, type Reified } from "inline-parse";
    type Even = Custom<number, "Even">;
    const even = (text: string) => (/^\\d*[02468]$/.test(text) ? Number(text) : undefined);
    const setting = <T,>(input: object, type: Reified<T> = reified()) => type.toOrThrow(input, { source: "env" });
    function local() {
      class Inner { size = 0; static parse(text: string): Inner { return Object.assign(new Inner(), { size: text.length }); } }
      return tryTo<{ a: WithDefault<Inner, "ab"> }>({}, { fields: { a: { key: "b" } } })?.a.size;
    }
    function areApart<T>(parse: Parser<T>, objectsOf: (value: T) => unknown[]) {
      const objects = [parse({}), parse({})].flatMap((value) => objectsOf(value as T));
      return new Set(objects).size === objects.length;
    }`,
  );
});

test("a default that only the program can check throws a SetupError when it is used", () => {
  const { errors, run } = compile(
    `${PRELUDE}
    export const day = (input: unknown) => tryTo<WithDefault<Temporal.PlainDate, "soon">>(input);
    export const port = (input: unknown) => tryTo<WithDefault<Int, "http">>(input);
    export const teach = () => register<Int>((text) => (text === "http" ? 80 : undefined));`,
    { options: { lib: ["esnext"] }, plugin: { overrides: ["Int"] } },
  );
  expect(errors).toEqual([]);
  const { day, port, teach } = run();
  vi.stubGlobal("Temporal", Temporal);
  for (const parse of [day, port])
    expect(() => parse("")).toThrow(
      expect.objectContaining({ name: "SetupError", message: expect.stringContaining("the default") }),
    );
  teach();
  expect(port("")).toBe(80);
});

describe("any other default that its type refuses is a build error", () => {
  const refused = [
    ["WithDefault<Between<Int, 1, 9>, 0>", "the default 0 is not an integer from 1 to 9"],
    ['{ a: WithDefault<Duration, "30">[] }', 'the default "30" is not a duration'],
    ['WithDefault<Trimmed, "">', 'the default "" is not text'],
    ['WithDefault<Length<Int[], 1>, "[]">', "at least 1 element"],
    ['WithDefault<{ a?: Int }, "{}">', 'the default "{}" is not an object'],
    ["WithDefault<Int, number>", "not one literal"],
    ['WithDefault<Int, 1> | WithDefault<Date, "2024-03-05">', "not one literal"],
  ];
  const { errors } = compile(PRELUDE + refused.map(([type]) => `tryTo<${type}>({});`).join("\n"));
  test.each(refused.map((row, index) => [...row, index]))("%s", (_type, message, index) => {
    expect(errors.find(({ line }) => line === PRELUDE.split("\n").length + index)?.message).toContain(message);
  });
});
