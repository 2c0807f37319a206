import { describe, expect, test, vi } from "vitest";
import { compile, load, PRELUDE } from "../support/compile.js";

const DECLARATIONS = `${PRELUDE}
  type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
  type DeepReadonly<T> = T extends (infer E)[] ? readonly DeepReadonly<E>[] : { readonly [K in keyof T]: DeepReadonly<T[K]> };
  type DeepRequired<T> = { [K in keyof T]-?: DeepRequired<T[K]> };
  enum Access { Read = 1, Write = 2 }
  class Color { constructor(readonly hex: string) {} static parse(text: string) { return new Color(text); } }
  class Shade extends Color { dark = true; static override parse(text: string) { return new Shade(text); } }
  class Box<T> { constructor(readonly value: T) {} static parse(text: string): Box<string> { return new Box(text); } }
  class Count<T> { constructor(readonly values: T[]) {} static parse(text: string): Count<number> { return new Count([+text]); } }
  class Sealed<T> { #value: T; constructor(value: T) { this.#value = value; } static parse(text: string) { return new Sealed(+text); } }
  class Vault<T> { #value: T; constructor(value: T) { this.#value = value; } open() { return this.#value; } }
  class Id<T> { declare readonly of: T; private _of!: T; constructor(readonly id: string) {} static parse<T>(text: string) { return new Id<T>(text); } }
  class Unit<T extends string> { constructor(readonly unit: T) {} static parse(text: string) { return new Unit(text); } }
  class Point { constructor(public x = 0) {} static parse(text: string) { return new Point(+text); } }
  class User { id = 0; name = ""; private secret = 1; greet() {} }
  declare class As<T extends string> { private as: T; }
  type Pct = Custom<number, "Pct">;
  type Lower = Custom<string, "Lower">;
  type Short = Custom<string, "Short">;
  register<Pct>((text) => tryTo<number>(text.replace("%", "")));
  register<Lower>((text) => text.toLowerCase());
  register<Short>((text) => (text.length < 4 ? text : undefined));`;

// Each row: the sides of an intersection, an input with its value, and inputs that are refused.
// prettier-ignore
const READ = [
  [["Between<Pct, 0, 100>"], "50%", 50, "150%"],
  [["Pct", "Int"], "5%", 5, "5.5%"],
  [["Lower", "Short"], "AB", "ab", "ABCDE"],
  [["Int[]", "[Int, Int]"], "1,2", [1, 2], "1", "1,2,3"],
  [["Int[]", "[number, unknown]"], "1,2", [1, 2], "1,2.5"],
  [["Int[]", "{ 0: Int }"], "1,2", [1, 2], [], "1,x"],
  [["number[]", "{ 1: UInt8 }"], "0.5,2,0.5", [0.5, 2, 0.5], "1", "1,300"],
  [["Int[]", "{ length: 2 | 3 }"], "1,2,3", [1, 2, 3], "1", "1,2,3,4"],
  [["number[]", "ArrayLike<Int>"], "1", [1], "1.5"],
  [["Int[]", "[Int?, Int?]"], "1", [1], [undefined, 2], "1,2,3"],
  [["[Int, ...number[]]", "[...number[], UInt8]"], "7", [7], "-1", "1,300", "0.5,1"],
  [["(Int | Date | null)[]", "(number | boolean)[]"], "1", [1], "2020-01-01", "true", [null], "1.5"],
  [["{ a: Int }[]", "{ a: number; b?: boolean }[]"], [{ a: "1", b: "y" }], [{ a: 1, b: true }], [{ a: "1.5" }]],
  [["Int[]", '{ kind: "sorted" }'], "1", [1], "x"],
  [["{ ids: number[] }", "{ ids: [Int, Int] }"], { ids: "1,2" }, { ids: [1, 2] }, { ids: "1" }, { ids: "1,2.5" }],
  [["{ n: UInt8 }", "{ n: 1 | 2.5 | 300 }"], { n: "1" }, { n: 1 }, { n: "2.5" }, { n: "300" }],
  [["{ v: string | Date }", "{ v: Date }"], { v: "2020-01-01" }, { v: new Date("2020-01-01") }, { v: "x" }],
  [["{ v: string | { a: Int } }", "{ v: { a: Int } }"], { v: { a: "1" } }, { v: { a: 1 } }, { v: "x" }],
  [['({ k: "a"; x: Int } | { k: "b" })', '{ k: "a" }'], { k: "a", x: "1" }, { k: "a", x: 1 }, { k: "b" }],
  [["Char", '("a" | "bc")'], "a", "a", "bc"],
  [["{ a: Int }", '{ __brand: "P" }'], { a: "1" }, { a: 1 }, {}],
  [["{ a: Int }", '{ __kind: "P" }'], { a: "1" }, { a: 1 }, { a: "1", __kind: "Q" }],
  [["{ a: Int }", '{ __typename: "P" }'], { a: "1", __typename: "P" }, { a: 1, __typename: "P" }, { a: "1" }],
  [["{ a: Int }", '{ brand: "P" }'], { a: "1", brand: "P" }, { a: 1, brand: "P" }, { a: "1" }],
  [["{ a: Int }", "{ _brandName?: string }"], { a: "1", _brandName: "x" }, { a: 1, _brandName: "x" }, {}],
  [['{ a: Int; __brand: "P" }'], { a: "1" }, { a: 1 }, { a: "1", __brand: "Q" }],
  [['{ a: Int; _brand: "a" } | { a: string; _brand: "b" }'], { a: "1", _brand: "b" }, { a: "1", _brand: "b" }, { a: "1", _brand: "c" }],
  [['{ a: Int; __flavor: "sweet" | "sour" }'], { a: "1", __flavor: "sour" }, { a: 1, __flavor: "sour" }, { a: "1" }],
  [["{ a: Int }", "{ __v: 0 }"], { a: "1", __v: "0" }, { a: 1, __v: 0 }, { a: "1" }],
  [["Date", 'As<"Utc">'], "2020-01-01", new Date("2020-01-01"), "x"],
  [["Int[]", 'As<"Sorted">'], "1", [1], "x"],
  [["Int[]", "{ _type: { id: Int } }"], "1", [1], "x"],
  [["(string | Date)", "{ id: 1 }"], "x", "x", ""],
  [["Color", '{ __brand: "P" }'], "f", { hex: "f" }, ""],
  [["Color", "{ hex: string }"], "f", { hex: "f" }, ""],
  [["Color", "Shade"], "f", { hex: "f", dark: true }, ""],
  [["Box<string>"], "f", { value: "f" }, ""],
  [["Id<{ a: Int }>"], "f", { id: "f" }, ""],
  [['Unit<"kg">'], "kg", { unit: "kg" }, "lb"],
  [["Color", "{ toString(): string }"], "f", { hex: "f" }, ""],
  [["Count<Int>"], "1", { values: [1] }, "1.5"],
  [["Readonly<Date>"], "2020-01-01", new Date("2020-01-01"), "x"],
  [["Readonly<URL>"], "https://example.com/", new URL("https://example.com/"), "x"],
  [["Readonly<Int64>"], "1", 1n, "1.5"],
  [['Readonly<Uuid & { __brand: "Id" }>'], "0".repeat(32), "00000000-0000-0000-0000-000000000000", "x"],
  ...["DeepPartial", "DeepReadonly", "DeepRequired"].flatMap((mapped) => [
    [[`${mapped}<{ port: Int }>`], { port: "1" }, { port: 1 }, { port: "1.5" }],
    [[`${mapped}<{ n: Between<Int, 2, 10> }>`], { n: "10" }, { n: 10 }, { n: "1" }, { n: "11" }],
    [[`${mapped}<{ p: Pct; f: Flags<Access> }>`], { p: "5%", f: "Read|Write" }, { p: 5, f: 3 }, { p: "5", f: "4" }],
    [[`${mapped}<{ at: Date[]; d: Decimal }>`], { at: "2020-01-01", d: "1.50" }, { at: [new Date("2020-01-01")], d: "1.50" }, { at: "x", d: "1" }],
    [[`${mapped}<{ u: URL }>`], { u: "https://example.com/" }, { u: new URL("https://example.com/") }, { u: "x" }],
  ]),
].flatMap(([sides, ...rest]) => [...new Set([sides.join(" & "), sides.toReversed().join(" & ")])].map((type) => [type, ...rest]));

describe("every part is enforced", () => {
  const { parsers, zeros, instances, inferred, unregistered, vaults, safes, plainDefaults, instanceDefault } =
    load(`${DECLARATIONS}
    export const parsers = { ${READ.map(([type]) => `${JSON.stringify(type)}: parser<${type}>()`).join(",\n")} };
    export const zeros = [to<{ a: Int; __brand?: "P" }>(""), to<{ a: Int } & { __kind?: "P" }>(""), to<{ a: Int } & { __flavor?: "P" }>("")];
    export const instances = [tryTo<Box<string>>(new Box("a")), tryTo<Box<string>>(new Box(1)), tryTo<Box<unknown>>(new Box(1)),
      tryTo<Sealed<number>>(new Sealed("a")), tryTo<Sealed<number>>("1")].map((value) => value !== undefined);
    export const inferred = (at: Readonly<Date>, point: { a: Int } & { __brand: "P" }) => [to("2020-01-01", at), to({ a: "2" }, point)];
    export const unregistered = () => tryTo<User>({ id: "1" });
    register<Vault<number>>((text) => new Vault(+text));
    register<Vault<string>>((text) => new Vault(text));
    export const vaults = [() => tryTo<Vault<number>>("1")?.open(), () => tryTo<Vault<string>>("1")?.open(), () => tryTo<Vault<boolean>>("1")];
    type Mode = "a" | "b";
    interface Job { mode: Mode; ids: Int[] }
    class Safe<T> extends Vault<T> {}
    register<Safe<any>>(() => new Safe("any"));
    register<Safe<Job>>(() => new Safe<Job>({ mode: "a", ids: [] }));
    export const safes = () => {
      interface Job { other: string }
      return [tryTo<Safe<{ ids: Array<Int>; mode: "b" | "a" }>>("1")?.open(), tryTo<Safe<Job>>("1")?.open()];
    };
    const plain = { x: 1 };
    export const plainDefaults = [
      () => toOrThrow<Point>("", { default: plain }),
      () => toOrThrow<Point | Int>("", { default: plain }),
      () => toOrThrow<Point[]>("", { default: [new Point(), plain] }),
      () => toOrThrow<{ at: Point }>({}, { default: { at: plain } }),
      () => toOrThrow<{ at: Point }[]>("", { default: [{ at: plain }] }),
      () => schema<Point>({ default: plain })["~standard"].validate(""),
    ];
    export const instanceDefault = () => toOrThrow<{ at: Point }>({}, { default: { at: new Point(1) } }).at instanceof Point;`);

  test.each(READ)("%s", (type, input, value, ...refused) => {
    expect(parsers[type](input)).toEqual(value);
    expect(refused.map(parsers[type])).toEqual(refused.map(() => undefined));
  });

  test("an optional brand leaves a record its zero value", () => {
    expect(zeros).toStrictEqual([{ a: 0 }, { a: 0 }, { a: 0 }]);
  });

  test("an instance passes through only with the right type arguments", () => {
    expect(instances).toEqual([true, false, true, false, true]);
  });

  test("a fallback's mapped or branded type is inferred", () => {
    expect(inferred(new Date(0), { a: 1 })).toEqual([new Date("2020-01-01"), { a: 2 }]);
  });

  test("type arguments that no field shows choose the registered parser", () => {
    expect([vaults[0](), vaults[1]()]).toEqual([1, "1"]);
    expect(vaults[2]).toThrow("Call register<Vault<boolean>>(parse)");
  });

  test("they are matched by what they mean, and else by the parser for any", () => {
    expect(safes()).toEqual([{ mode: "a", ids: [] }, "any"]);
  });

  test("a class's default that is no instance throws a SetupError", () => {
    const error = { name: "SetupError", message: expect.stringContaining("Pass an instance") };
    for (const call of plainDefaults) expect(call, String(call)).toThrow(expect.objectContaining(error));
    expect(instanceDefault()).toBe(true);
  });

  test("a class with no parser shows how to read its fields", () => {
    expect(unregistered).toThrow('parse Pick<User, "id" | "name">.');
  });
});

describe("or the call is a build error", () => {
  const CALLS = [
    ['tryTo<Color & { alpha: number }>("")', /nothing would check its alpha/],
    ['tryTo<{ hex: "f" } & Color>("")', /nothing would check its hex/],
    ['tryTo<Color & { hex: Uuid }>("")', /nothing would check its hex/],
    ['tryTo<Color & User>("")', /nothing would check/],
    ['tryTo<Date & { zone: string }>("")', /its zone/],
    ['tryTo<Int[] & { total: Int }>("")', /its total/],
    ['tryTo<Int[] & { length: Between<Int, 1, 2> }>("")', /its length/],
    ['tryTo<string & { length: 2 }>("")', /its length/],
    ['tryTo<{ _id: Int; a: Int } & { _id: string }>("")', /never at _id/],
    ['tryTo<Int[] & string[]>("")', /no value is all/],
    ['tryTo<Custom<Custom<RegExp, "A">, "B">>("")', /two Custom names/],
    ['tryTo<Box<number>>("")', /parse gives other type arguments/],
    ['tryTo<Sealed<Int>>("")', /parse gives other type arguments/],
    ['tryTo<{ [K in keyof Date]: string }>("")', undefined],
    ['<T,>() => tryTo<Partial<T> & { a: Int }>("")', /depends on a type parameter/],
    ['<T,>() => tryTo<Omit<T, "a"> & { a: Int }>("")', /depends on a type parameter/],
    ['<T extends { a: Int }>() => tryTo<Record<keyof T, string>>("")', /depends on a type parameter/],
    ['<T extends { a: Int }>() => tryTo<Record<keyof Pick<T, "a">, string>>("")', undefined],
    ['tryTo<Query>("")', /base Paging is unresolved/],
    ['tryTo<{ all: Deeper[] }>("")', /at all\[\]: its base Paging is unresolved/],
    ['tryTo<Partial<Deeper>>("")', /base Paging is unresolved/],
    ['tryTo<Omit<Query, "q"> & { a: Int }>("")', /base Paging is unresolved/],
    ['tryTo<Pick<Query, "q">>("")', undefined],
    ['toOrThrow<Color>("", { default: {} })', /default is an object literal.*instance of Color/],
    ["schema<{ a: { c?: Color } }>({ default: { a: { c: {} } } })", /default\.a\.c is an object literal/],
    ['toOrThrow<{ c: Color; n: Int }>("", { default: { c: new Color("") } })', undefined],
  ];
  const head = `${DECLARATIONS}
    interface Query extends Paging { q: string; sort: string }
    interface Deeper extends Query { d: Int }\n`;
  const { errors } = compile(head + CALLS.map(([call]) => `${call};`).join("\n"));

  test.each(CALLS.map((row, index) => [...row, head.split("\n").length + index]))("%s", (_call, message, line) => {
    const found = errors.filter((error) => error.line === line).map((error) => error.message);
    expect(found).toEqual(message ? [expect.stringMatching(message)] : []);
  });
});

test("a partial default for a class with private fields is a type error, and a whole literal gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { typeErrors, errors, run } =
    compile(`import { toOrThrow, type Default } from "inline-parse"; class Key { private id = 1; name = ""; }
    export const partial: Default<{ key: Key }> = { key: {} };
    export const whole: Default<{ key: Key; n: number }> = { key: new Key() };
    class Point { x = 0; y?: number; static parse(text: string) { return new Point(); } }
    export const read = (text: string) => toOrThrow<Point>(text, { default: { x: 1 } });`);
  expect([errors, warn.mock.calls]).toEqual([[], [[expect.stringContaining("a missing input throws a SetupError")]]]);
  warn.mockRestore();
  expect(run().read("1")).toEqual({ x: 0 });
  expect(() => run().read("")).toThrow("Pass an instance");
  expect(typeErrors.map(({ line }) => line)).toEqual([2]);
});
