import { describe, expect, test } from "vitest";
import { compile, FORMATS, load, PRELUDE } from "../support/compile.js";

const selfParsing = (name) => `class ${name} {
  constructor(readonly text: string) {}
  static tryParse(text: string): ${name} | null { return text === "bad" ? null : new ${name}(text); }
}`;

describe.each(FORMATS)("as %s", (format) => {
  const resultOf = (source, files = {}, plugin = {}) =>
    load({ "main.ts": PRELUDE + source, ...files }, { format, plugin }).result;

  test("a class parses itself with tryParse, else parse", () => {
    const source = `export ${selfParsing("Tag")}
      class Strict { n = 1; static parse(text: string, _radix = 10): Strict { if (text !== "5") throw new Error(); return new Strict(); } }
      const own = new Tag("own");
      export const result = [tryTo<Tag>(" a ")?.text, tryTo<Tag>("bad"), tryTo<Tag>(""), tryTo<Tag>({}), tryTo<Tag>(own) === own,
        tryTo<Strict>(5)?.n, tryTo<Strict>("6"), tryTo<Tag | Strict | Int>("x") instanceof Tag];`;
    expect(resultOf(source)).toEqual(["a", undefined, undefined, undefined, true, 1, undefined, true]);
  });

  test("a class is reached through import type, a default export, a barrel, a namespace or another type", () => {
    const source = `import type A from "./lib/a.js";
      import type { Renamed, Row, Space } from "./lib/index.js";
      namespace Local { export ${selfParsing("E")} }
      export const result = [tryTo<A>("a"), tryTo<Renamed>("b"), tryTo<Space.C>("c"), tryTo<Row>({ d: "d" })?.d,
        tryTo<Local.E>("e"), tryTo<import("./lib/f.js").F>("f")].map((value) => value?.constructor.name);`;
    const files = {
      "lib/a.ts": `export default ${selfParsing("A")}`,
      "lib/b.ts": `export ${selfParsing("B")}`,
      "lib/f.ts": `export ${selfParsing("F")}`,
      "d.ts": `export ${selfParsing("D")}`,
      "lib/index.ts": `import type { D } from "../d.js"; export type { B as Renamed } from "./b.js";
        export namespace Space { export ${selfParsing("C")} } export interface Row { d: D }`,
    };
    expect(resultOf(source, files)).toEqual([..."ABCDEF"]);
  });

  test("a class that is declared in a function, or shares a name with a global or a variable, is the one in scope", () => {
    const source = `${selfParsing("Math")} ${selfParsing("input")}
      function make() {
        ${selfParsing("Inner")}
        const all = [to<Inner>("x", new Inner("")), tryTo<{ a: Inner[] }>({ a: "x" })?.a[0], parser<Inner>()("x"), to(null, { a: new Inner("x") }).a, toOrThrow<Inner>("x")];
        return all.every((value) => value instanceof Inner && value.text === "x");
      }
      export const result = [make(), make(), tryTo<Math | Float32>("x") instanceof Math, tryTo<input>("x") instanceof input];`;
    expect(resultOf(source)).toEqual([true, true, true, true]);
  });

  test("a class with no usable method needs a registration, whatever the input, and the last one wins", () => {
    const source = `class Stamp extends Date {}
      const failure = (action: () => unknown) => { try { action(); } catch (error) { return error instanceof ip.SetupError; } };
      const early = parser<Stamp>();
      export const result: unknown[] = [() => tryTo<Stamp>(null), () => tryTo<Int | Stamp[]>("1"), () => early(""),
        () => schema<{ at?: Stamp }>()["~standard"].validate({})].map(failure);
      register<Stamp>(() => new Stamp(1));
      register((text) => new Stamp(text.length));
      result.push(early("abc")?.getTime());`;
    expect(resultOf(source)).toEqual([true, true, true, true, 3]);
  });

  test("Custom is keyed by its name, and gets every primitive as text", () => {
    const source = `type Id = Custom<\`id-\${string}\`, "Id-${format}">;
      type Flag = Custom<boolean, "Flag-${format}">;
      register<Id>((text) => \`id-\${text}\` as Id);
      register<Flag>((text) => (text === "nein" ? false : undefined));
      export const result = [tryTo<Id>(5), tryTo<Id[]>("a, b"), tryTo<Flag>("nein"), tryTo<Flag>(true)];`;
    expect(resultOf(source)).toEqual(["id-5", ["id-a", "id-b"], false, undefined]);
  });

  test("an override is asked first, and the built-in parser second", () => {
    const source = `register<Decimal>((text) => (text.startsWith("$") ? tryTo<Decimal>(text.slice(1)) : undefined));
      export const result = [tryTo<Decimal>("$4.50"), tryTo<Decimal>("4.50"), tryTo<{ a: Decimal }>({ a: "$1" }),
        tryTo<Between<Decimal, 0, 5>>("$6"), tryTo<number>("$1")];`;
    expect(resultOf(source, {}, { overrides: ["Decimal"] })).toEqual([
      "4.50",
      "4.50",
      { a: "1" },
      undefined,
      undefined,
    ]);
  });
});

test("a class in export = is reached", () => {
  const files = {
    "tag.cts": `${selfParsing("Tag")} export = Tag;`,
    "main.ts": `${PRELUDE} import type Tag from "./tag.cjs"; export const result = tryTo<Tag>("a")?.text;`,
  };
  expect(FORMATS.map((format) => load(files, { format }).result)).toEqual(["a", "a"]);
});

test("a class that is exported only as a type is a build error", () => {
  const { errors } = compile({
    "tag.ts": `${selfParsing("Tag")} export type { Tag };`,
    "main.ts": `${PRELUDE} import type { Tag } from "./tag.js"; tryTo<Tag>("a");`,
  });
  expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/cannot be reached as a value.*Export/)]);
});

test("registrations and errors are shared by the ESM and the CommonJS build, across packages", () => {
  const shared = `${PRELUDE} type Sku = Custom<string, "Sku">; export const errors = [ip.ParseError, ip.SetupError];`;
  const esm = load(`${shared} register<Sku>((text) => text.toUpperCase());`);
  const cjs = load(`${shared} export const read = (input: unknown) => toOrThrow<Sku>(input);`, { format: "commonjs" });
  expect(cjs.read("a1")).toBe("A1");
  expect(cjs.errors[0]).not.toBe(esm.errors[0]);
  expect(() => cjs.read("")).toThrow(esm.errors[0]);
  expect(new cjs.errors[1]()).not.toBeInstanceOf(esm.errors[0]);
});

test.each([
  [{ override: ["Decimal"] }, /no option "override".*known options are: overrides/],
  [{ overrides: ["Money"] }, /Choose from: number.*Decimal/],
  [{ overrides: "Decimal" }, /not a list/],
])("the plugin options %j are an error", (plugin, message) => {
  expect(compile("export {};", { plugin }).errors.map((error) => error.message)).toEqual([
    expect.stringMatching(message),
  ]);
});
