import { expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";

const DECLARATIONS = `${PRELUDE}
  enum Computed { A = "abc".length }
  enum Color { Red, Green }
  interface Tree { children: Tree[] }
  interface Growing<T> { next: Growing<T[]> }
  class Own { static parse = (_text: string) => new Own(); }
  const pair: [string, number] = ["1", 0];
  const narrowed: "asc" | "desc" = "asc";
  const red = Color.Red as const;`;

const REFUSED = [
  ['to<any>("", 0)', /any.*concrete type/],
  ['tryTo<unknown>("")', /unknown.*concrete type/],
  ['tryTo<never>("")', /never.*concrete type/],
  ['tryTo<Undeclared>("")', /unresolved.*Import or declare/],
  ['tryTo("")', /type argument/],
  ['<T,>(value: T) => to<T>("", value)', /Parser<T>/],
  ['<T extends string>() => tryTo<T & { id: 1 }>("")', /Parser<T>/],
  ['tryTo<() => void>("")', /Custom/],
  ['tryTo<symbol>("")', /Custom/],
  ['tryTo<`${Int}px`>("")', /template-literal.*string, number or bigint/],
  ['tryTo<`a${string}` & `${string}b`>("")', /template-literal.*Pattern/],
  ['tryTo<Pattern<"(">>("")', /does not compile.*Unterminated group/],
  ['tryTo<Pattern<"a)(b">>("")', /does not compile/],
  ['tryTo<Pattern<"a" | "b">>("")', /not one string literal/],
  ['tryTo<Pattern<string>>("")', /not one string literal/],
  ['tryTo<UrlText<"https:">>("")', /no colon/],
  ['tryTo<Length<string, 5, 1>>("")', /no length is within/],
  ['tryTo<Length<string, 0.5>>("")', /not whole numbers/],
  ['tryTo<Length<string, number>>("")', /not whole numbers/],
  ['tryTo<Length<[Int, Int], 1>>("")', /a text type, a list or a set/],
  ['tryTo<Length<Decimal, 1>>("")', /both a number and a text/],
  ['tryTo<Length<Custom<Int[], "Ids">, 1>>("")', /nothing would check its length/],
  ['to<Trimmed>("")', /no zero value/],
  ['to<Length<string, 1>>("")', /no zero value/],
  ["register<Email>(() => null)", /compiled from its parts/],
  ['tryTo<WithDefault<Between<Int, 1, 9>, 10>>("")', /the default 10 is not an integer from 1 to 9/],
  ['tryTo<{ wait: WithDefault<Duration | null, "soon"> }>({})', /the default "soon" is not a duration/],
  ['tryTo<WithDefault<Int[], "1,x">>("")', /the default "1,x" is not a list/],
  ['tryTo<WithDefault<"a" | "b", "c">>("")', /the default "c" is not one of/],
  ['tryTo<WithDefault<Trimmed, "">>("")', /the default "" is not text/],
  ['tryTo<WithDefault<Int, number>>("")', /default is not one literal/],
  ['tryTo<WithDefault<Int, 1> | WithDefault<Date, "2024-03-05">>("")', /default is not one literal/],
  ['tryTo<{ [Symbol.iterator](): Iterator<1> }>("")', /: \[Symbol\.iterator\] is a method/],
  ['tryTo<Computed>("")', /computed members/],
  ['tryTo<Flags<number>>("")', /enum of integers/],
  ['tryTo<Int & Float32>("")', /different parsers/],
  ['to<"a" | "b">("")', /no zero value.*fallback/],
  ['to<URL>("")', /no zero value/],
  ['to<string & { __brand: "Id" }>("")', /no zero value/],
  ["to<number>(...pair)", /spread/],
  ['["1"].map(to as never)', /as a value.*parser</],
  ["({ tryTo })", /as a value/],
  ["to<number>", /as a value/],
  ['to.call(undefined, "1")', /as a value/],
  ['to("", narrowed)', /only one value.*type argument/],
  ['to("", red)', /only one value/],
  ['tryTo<Tree>("")', /Tree at children\[\]: the type is recursive/],
  ['tryTo<Growing<1>>("")', /recursive/],
  ['tryTo<{ id: number; save(): void }>("")', /save is a method/],
  ['tryTo<{ db: { port: any } }>("")', /any at db\.port/],
  ['tryTo<Record<number, number>>("")', /keys of its index signature/],
  ['tryTo<Record<symbol, number>>("")', /keys of its index signature/],
  ['tryTo<Record<`x-${string}`, number>>("")', /keys of its index signature/],
  ['tryTo<Record<Uuid, number>>("")', /keys of its index signature/],
  ['tryTo<{ [key: string]: number; [key: number]: Int }>("")', /keys of its index signature/],
  ['tryTo<{ a: Record<string, any> }>("")', /any at a\.\*/],
  ['tryTo<{ a: string } & Record<string, number>>("")', /no value is all/],
  ['tryTo<Set<any>>("")', /any at \[\]/],
  ['tryTo<Set<Int> & { owner: string }>("")', /nothing would check its owner/],
  ['tryTo<ReadonlyMap<string, Int>>("")', /Use Record<string/],
  ['((): Set<Int> => to("", new Set([1])))()', /Int expected here/],
  ['((): Record<string, Int> => to("", {} as Record<string, number>))()', /Int expected here/],
  ['tryTo<{}>("")', /no fields/],
  ['tryTo<Map<string, number>>("")', /Custom/],
  ['tryTo<Between<Int, 5, 1>>("")', /no value is within/],
  ['tryTo<Between<Int, number, 1>>("")', /not literals/],
  ['tryTo<Between<Color, 5, 6>>("")', /no value is all of its parts/],
  ['tryTo<Custom<string, string>>("")', /one string literal/],
  ['to<Between<Int, 1, 5>>("")', /no zero value/],
  ['to<{ link: URL }>("")', /no zero value/],
  ['to<[Int, Int]>("")', /no zero value/],
  ['to("", { tags: [] })', /never/],
  ['to("", { port: 80 } as const)', /only one value/],
  ['{ const query: { page: Int } = to("", { page: 1 }); }', /Int expected here/],
  ["register<Decimal>((text) => text)", /"overrides": \["Decimal"\].*Custom/],
  ["register<string & { id: 1 }>(() => null)", /brand/],
  ["register<Int[]>(() => null)", /would be ignored/],
  ["register<Own>(() => null)", /parses itself/],
  ['to("", null)', /only null/],
  ['{ const port: Int = to("", 3000); }', /Int expected here/],
];

const source = `${DECLARATIONS}\n${REFUSED.map(([call]) => `${call};`).join("\n")}`;
const { errors } = compile(source);
const firstLine = DECLARATIONS.split("\n").length + 1;

test.each(REFUSED.map(([call, message], index) => [call, message, firstLine + index]))("%s", (_call, message, line) => {
  const found = errors.filter((error) => error.line === line).map((error) => error.message);
  expect(found).toEqual([expect.stringMatching(message)]);
  expect(found[0]).toMatch(/^inline-parse: /);
});

test("the emitted call throws the same message", () => {
  const { errors, run } = compile(`${PRELUDE} tryTo<any>("1");`);
  expect(run).toThrow(expect.objectContaining({ name: "SetupError", message: errors[0].message }));
});

test("a null that is lost without strictNullChecks is refused", () => {
  const { errors } = compile(`${PRELUDE} type Cell = Int | null;\ntryTo<Int>("");\ntryTo<Cell>("");`, {
    options: { strict: false },
  });
  expect(errors).toEqual([
    { line: PRELUDE.split("\n").length + 2, message: expect.stringMatching(/strictNullChecks/) },
  ]);
});
