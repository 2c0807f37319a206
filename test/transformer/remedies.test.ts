// Each row is a mistake, its message, and the program that does what the message says, which must then give `true`.
import { expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";
import { write } from "../support/files.js";

const DECLARATIONS = `${PRELUDE}import { reified, type Reified } from "inline-parse";
  import type { Day } from "./declared.js";
  import { day } from "./declared.js";
  import type { Hidden, Shown } from "./classes.js";
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  enum Computed { A = "abc".length }
  enum Access { Read = 1 }
  class Own { static parse = (_text: string) => new Own(); }
  class Plain { n = 1; }
  class Box<T> { constructor(readonly value: T) {} static parse = (text: string) => new Box(text); }
  const read = <T,>(input: unknown, type: Reified<T> = reified()) => type.tryTo(input);`;

/** The row for a type whose error says to wrap it in `Custom`. `value` is what its parser gives. */
const wrapped = (type, value, index) => [
  `tryTo<${type}>("")`,
  /wrap it in Custom<Base, "Name"> and register a parser/,
  `{ type Mine = Custom<${type}, "Mine${index}">; const value: unknown = ${value}; register<Mine>(() => value as Mine);
     return tryTo<Mine>("x") === value && toOrThrow<{ a: Mine[] }>({ a: "x" }).a[0] === value; }`,
];

const WRAPPED = [
  ["Json", "{ a: [1] }"],
  ["Json", "false"],
  ["Json[]", "[1]"],
  ["() => void", "() => {}"],
  ["symbol", "Symbol()"],
  ["Map<string, number>", "new Map()"],
  ["RegExp", "/a/"],
  ["Iterable<number>", "[1]"],
  ["Record<number, string>", "{}"],
  ["Date & { zone: string }", "new Date()"],
  ["Box<number>", "new Box(1)"],
  ["`${Int}px`", '"1px"'],
  ["`a${string}` & `${string}b`", '"ab"'],
];

const registered = (type, value, index) => [
  `register<${type}>(() => null)`,
  /register it for Custom<Base, "Name"> and parse that type/,
  wrapped(type, value, `Registered${index}`)[2],
];

const REGISTERED = [
  ["Decimal", '"1.5"'],
  ["boolean", "false"],
  ["Own", "new Own()"],
  ["string & { id: 1 }", '"a"'],
  ["Int[]", "[1]"],
  ["Int | Date", "1"],
  ['"a" | "b"', '"b"'],
  ["Between<Int, 1, 5>", "2"],
  ["Email", '"a@b.c"'],
];

const BUILD_ERRORS = [
  ...WRAPPED.map(([type, value], index) => wrapped(type, value, index)),
  ...REGISTERED.map(([type, value], index) => registered(type, value, index)),
  ['tryTo<any>("1")', /concrete type, such as number/, 'tryTo<number>("1") === 1'],
  ['tryTo("1")', /as in tryTo<number>/, 'tryTo<number>("1") === 1'],
  ["tryTo<object>({})", /interface that lists the fields/, 'tryTo<{ a: Int }>({ a: "1" })?.a === 1'],
  ["tryTo<Map<string, Int>>({})", /Use Record<string, Value>/, 'tryTo<Record<string, Int>>({ a: "1" })?.a === 1'],
  [
    "tryTo<Record<number, Int>>({})",
    /union of literals for the keys/,
    'tryTo<Record<1 | 2, Int>>({ 1: "1", 2: "2" })?.[2] === 2',
  ],
  ['tryTo<Json>("")', /fixed depth/, 'tryTo<{ a: { b: Int } }>({ a: { b: "1" } })?.a.b === 1'],
  ['tryTo<Box<number>>("")', /the type that the parser gives/, 'tryTo<Box<string>>("a")?.value === "a"'],
  ['tryTo<string & { length: 2 }>("")', /Use Length/, 'canParse<Length<string, 2, 2>>("ab")'],
  ['tryTo<Computed>("")', /constant value/, 'tryTo<Access>("read") === 1'],
  ['tryTo<Flags<number>>("")', /as in Flags</, 'tryTo<Flags<Access>>("read") === 1'],
  ['tryTo<Int & Float32>("")', /Keep one/, 'tryTo<Float32>("1") === 1'],
  ['tryTo<Between<Int, 5, 1>>("")', /lower bound first/, 'tryTo<Between<Int, 1, 5>>("1") === 1'],
  ['tryTo<Between<Int, number, 1>>("")', /Between<Int, 1, 500>/, 'tryTo<Between<Int, 1, 500>>("1") === 1'],
  [
    'tryTo<Custom<string, string>>("")',
    /Custom<string, "Slug">/,
    '(register<Custom<string, "Slug">>((text) => text), canParse<Custom<string, "Slug">>("a"))',
  ],
  ['tryTo<Pattern<"(">>("")', /Pattern<"\\\\d\+">/, String.raw`canParse<Pattern<"\\d+">>("12")`],
  ['tryTo<UrlText<"http:">>("")', /no colon/, 'canParse<UrlText<"http" | "https">>("http://a")'],
  ['tryTo<`${Int}px`>("")', /string, number or bigint/, 'canParse<`${bigint}px`>("1px")'],
  ['to<URL>("")', /Pass a fallback/, 'to<URL>("", new URL("a:b")).href === "a:b"'],
  [
    'to("", { tags: [] })',
    /to<Type>\(input, fallback\)/,
    'to<{ tags: Int[] }>({ tags: "1" }, { tags: [] }).tags[0] === 1',
  ],
  ['["1"].map(to as never)', /parser<Type>\(\)/, '["1"].map(parser<Int>())[0] === 1'],
  ['to<number>(...(["1", 0] as const))', /each argument out/, 'to<number>("1", 0) === 1'],
  ['(<T,>() => tryTo<T>("1"))<Int>()', /Reified<T> = reified\(\)/, 'read<Int>("1") === 1'],
  [
    '(<T,>() => tryTo<T[]>("1"))<Int>()',
    /a Reified of that type/,
    '{ const list = <T,>(type: Reified<T[]> = reified()) => type.tryTo("1"); return list<Int>()?.[0] === 1; }',
  ],
  [
    'read.call(undefined, "1")',
    /\(input\) => read<Type>\(input\)/,
    '((input: string) => read<Int>(input)).call(undefined, "1") === 1',
  ],
  ['read<Int>("1", undefined)', /or pass reified\(\)/, 'read<Int>("1", reified()) === 1'],
  ['read<Int>("1", reified<number>())', /Leave the argument out/, 'read<Int>("1") === 1'],
  ['tryTo<Hidden>("")', /Export the class itself/, 'canParse<Shown>("a")'],
  [
    "toOrThrow<Plain>(null, { default: {} })",
    /Give an instance/,
    "(register<Plain>(() => null), toOrThrow<Plain>(null, { default: new Plain() }).n === 1)",
  ],
];

const SETUP_ERRORS = [
  ['tryTo<Plain>("")', /Call register<Plain>/, '(register<Plain>(() => new Plain()), canParse<Plain>("a"))'],
  ['tryTo<Plain>("")', /parse Pick<Plain, "n">/, 'tryTo<Pick<Plain, "n">>({ n: "2" })?.n === 2'],
  ...['tryTo<Day>("a")', '(register<Day>(day), tryTo<Day>("a"))'].map((mistake) => [
    mistake,
    /Parse Custom<Day, "Day"> in its place, and register/,
    '(register<Custom<Day, "Day">>(day), tryTo<Custom<Day, "Day">>("a")?.text === "a")',
  ]),
  ['tryTo<number>("", { locale: "de_DE" })', /such as "de-DE"/, 'tryTo<number>("1,5", { locale: "de-DE" }) === 1.5'],
  [
    'tryTo<Date>("", { timeZone: "BST" })',
    /"Europe\/Berlin", or "local"/,
    '["Europe/Berlin", "local"].every((timeZone) => canParse<Date>("2024-03-05", { timeZone }))',
  ],
  [
    'tryTo<string[]>("a", { separator: "" })',
    /Pass null/,
    'tryTo<string[]>("a,b", { separator: null })?.[0] === "a,b"',
  ],
  ['tryTo<Int>("1", { source: "file" as "env" })', /Pass "form", "env"/, 'tryTo<Int>("1", { source: "env" }) === 1'],
  ['(read as any)("1")', /pass reified<Type>\(\)/, '(read as any)("1", reified<Int>()) === 1'],
  [
    "(register<Plain>(() => null), toOrThrow<Plain>(null, { default: Object({ n: 1 }) }))",
    /Pass an instance/,
    "(register<Plain>(() => null), toOrThrow<Plain>(null, { default: new Plain() }).n === 1)",
  ],
];

const ROWS = [...BUILD_ERRORS, ...SETUP_ERRORS];
const OTHER_FILES = {
  // As Day.js does, this declares a class that it does not export.
  "declared.d.ts": "export declare class Day { text: string }\nexport declare function day(text: string): Day;",
  "classes.ts": `class Hidden { static parse = (_text: string) => new Hidden(); }
    export type { Hidden };
    export class Shown { static parse = (_text: string) => new Shown(); }`,
};

/** Each row has a file, so that no class or registered parser is shared. */
function programOf(column) {
  const files = ROWS.map((row, index) => [`${index}.ts`, `${DECLARATIONS}\nexport const run = () => ${row[column]};`]);
  const program = compile({ ...OTHER_FILES, ...Object.fromEntries(files) });
  write(program.folder, { "out/declared.js": "export const day = (text) => ({ text });" });
  return program;
}

const [broken, mended] = [0, 2].map(programOf);

test("every mended program builds, and every build error is one", () => {
  expect([...mended.typeErrors, ...mended.errors]).toEqual([]);
  expect(broken.errors).toHaveLength(BUILD_ERRORS.length);
});

test.each(ROWS.map((row, index) => [...row, index]))("%s: %s", (_mistake, message, _remedy, index) => {
  if (index < BUILD_ERRORS.length) expect(broken.errors[index].message).toMatch(message);
  else
    expect(broken.run(`${index}.js`).run).toThrow(
      expect.objectContaining({ name: "SetupError", message: expect.stringMatching(message) }),
    );
  expect(mended.run(`${index}.js`).run()).toBe(true);
});
