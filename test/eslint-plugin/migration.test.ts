import { describe, expect, test } from "vitest";
import { fixed, lint, suggested, withoutImport } from "./rewrite.js";

describe("a suggestion", () => {
  test.each([
    ["m[1] ? parseInt(m[1]) : m[2].length", "tryTo<Int>(m[1]) ?? m[2].length"],
    ["s == null ? later : Number(s); const later = 1", "tryTo<number>(s) ?? later; const later = 1"],
    ["a?.b ? Number(a.b as string) : 60 * 1000", "to<number>(a?.b, 60 * 1000)"],
    ["env && env.A ? Number(env.A) : 12", "env && env.A ? to<number>(env.A, 12) : 12"],
    ["Number(s || `0`)", "to<number>(s, 0)"],
    ["parseInt(s || String(60_000))", "to<Int>(s, 60_000)"],
    ["const N = 5; parseInt(s ?? `${N}`)", "const N = 5; to<Int>(s, N)"],
    ['parseInt(s ?? "") || 5', "to<Int>(s, 5)"],
    ["isNaN(parseInt(s)) ? 80 : parseInt(s)", "to<Int>(s, 80)"],
    ["s === undefined || s === '' ? 1 : Number(s)", "to<number>(s, 1)"],
    ["const { a = '2' } = req.query; Number(a)", "const { a = '2' } = req.query; to<number>(a, 2)"],
    ["parseInt(req.query.a as Text) || 1", "to<Int>(req.query.a as Text, 1)"],
  ])("keeps the default of %s", (code, output) => {
    // A call inside the test of a conditional has suggestions of its own.
    expect(suggested(code).filter((text) => !text.startsWith("isNaN"))).toEqual([output]);
  });

  test.each([
    ["const n = Number(s ?? 1); isNaN(n)", "const n = to<number>(s ?? 1, NaN); isNaN(n)"],
    ["o.n = s ? Number(s) : 1; isNaN(o.n)", "o.n = s ? to<number>(s, NaN) : 1; isNaN(o.n)"],
    ["const n = s ? Number(s) : 1; isNaN(n!)", "const n = s ? to<number>(s, NaN) : 1; isNaN(n!)"],
    ["s ? Number(String(s)) : 1", "s ? to<number>(String(s), NaN) : 1"],
    ["s && ok ? Number(s) : f()", "s && ok ? to<number>(s, NaN) : f()"],
  ])("keeps the rest of %s working", (code, output) => {
    expect(suggested(code)[0]).toBe(output);
  });

  test.each([
    "page.evaluate(() => Number(localStorage.a) || 1)",
    "jest.mock('a', () => ({ n: Number(process.env.A) || 1 }))",
    "`(${function () { return Number(localStorage.a) || 1; }})()`",
    "define(['a'], () => Number(localStorage.a) || 1)",
    "const n = Number(localStorage.a) || 1; if (typeof module === 'object') module.exports = n",
  ])("is not made in %s, which sees no import", (code) => {
    expect(suggested(code, {}, "a.js")).toEqual([]);
    expect(fixed(code, {}, "a.js")).toMatchObject({ output: code, messages: [{ ruleId: "own/raw" }] });
  });

  test("reads a value of a query", () => {
    const start = "interface Qs { [key: string]: string | Qs }\n(q: string | Qs | (string | Qs)[] | undefined) => ";
    expect(suggested(`${start}q ? Number(q) : 10`, {}, "typed.ts")).toEqual([`${start}to<number>(q, 10)`]);
    expect(suggested("(q: string | number[]) => Number(q)", {}, "typed.ts")).toEqual([]);
  });

  test("for Boolean first keeps its meaning", () => {
    expect(suggested("(s: string) => Boolean(s + s).valueOf()", {}, "typed.ts")).toEqual([
      "(s: string) => (!!(s + s)).valueOf()",
      "(s: string) => to<boolean>(s + s, false).valueOf()",
    ]);
    expect(lint("(s: any) => [Boolean(s && s), Boolean(s ?? s), Boolean(s === s)]", {}, "typed.ts")).toEqual([]);
  });

  test("is not made for a function that may be a value", () => {
    const spy = "declare const spy: { toHaveBeenCalledWith<E extends any[]>(...all: E): void };";
    expect(lint(`${spy} spy.toHaveBeenCalledWith(parseInt)`, {}, "typed.ts")).toEqual([]);
    expect(suggested("declare function keep<T>(it: T): void; keep(parseInt)", {}, "typed.ts")).toEqual([]);
    expect(suggested("new Set<(s: string) => number>().has(parseInt)", {}, "typed.ts")).toEqual([]);
    expect(suggested("keep(parseInt)")).toEqual([]);
  });

  test("is not made for a version, nor a report for a character's code", () => {
    expect(suggested("parseInt(React.version); parseFloat(process.versions.node)")).toEqual([]);
    expect(lint("Number(s.codePointAt(0))")).toEqual([]);
  });

  test("is not made where it would refuse the setting's own default", () => {
    expect(suggested('parseInt(process.env.A ?? "10mb"); Number(process.env.A || "Infinity")')).toEqual([]);
  });

  test("does not throw in a filter", () => {
    expect(suggested("list.filter(Number)")).toEqual(["list.filter((text) => to<number>(text, NaN))"]);
  });
});

test.each([
  ["Number(process.env.A)", "the environment"],
  ["const { env } = process; const { A: a = '1' } = env; Number(a)", "the environment"],
  ["import { env } from 'node:process'; Number(env['A']?.trim())", "the environment"],
  ["Number(import.meta.env.A)", "the environment"],
  ["const [a] = process.argv.slice(2); Number(a)", "the command line"],
  ["(req) => Number(req.query.a as string)", "a query string"],
  ["const q = new URLSearchParams(s); Number(q.get('a'))", "a query string"],
  ["Number(new URL(s).searchParams.get('a'))", "a query string"],
  ["({ params }: Request) => Number(params.id)", "a request's parameters"],
  ["(request) => Number(request.headers['content-length'])", "a header"],
  ["(c) => Number(c.req.raw.headers.get('age'))", "a header"],
  ["(h: Headers) => Number(h.get('age'))", "a header"],
  ["const form = await request.formData(); Number(form.get('a'))", "a form"],
  ["Number(window.localStorage.getItem('a'))", "web storage"],
  ["(req) => Number(req.get('age'))", "a header"],
  ["(c) => Number(c.req.header().age)", "a header"],
  ["async ({ searchParams }) => Number((await searchParams).a)", "a query string"],
  ["const route = useRoute(); Number(`${route.query.a}`)", "a query string"],
  ["Number(Astro.params.id)", "a request's parameters"],
  ["(ctx) => Number(ctx.get('count'))", undefined],
  ["(searchParams) => Number(searchParams.from)", undefined],
  ["(process) => Number(process.env.A)", undefined],
  ["let a = process.env.A; a = other; Number(a)", undefined],
  ["Number(process.env.A ?? other)", undefined],
  ["Number(db.query.a)", undefined],
  ["const req = { query: { a: 0 } }; Number(req.query.a)", undefined],
  ["Number(new Map().get('a'))", undefined],
])("the report on %s names %s", (code, place) => {
  expect(/comes from (.*?)\./.exec(lint(code)[0].message)?.[1]).toBe(place);
});

test.each([
  "const m = s.match(re); parseInt(m[2])",
  "let m; while ((m = re.exec(s))) Number(m[1] || '0')",
  "const [, day] = re.exec(s) ?? []; parseInt(day)",
  "for (const { groups } of s.matchAll(re)) parseFloat(groups.day)",
  "s.replace(re, (_, day) => parseInt(day))",
  "(match) => parseInt(match[2])",
  "re.exec(s).slice(1).map(Number)",
])("%s reads a capture", (code) => {
  expect(lint(code)[0].message).toContain("a prefix may be meant");
  expect(lint(`${code}; Number(list[1])`, { allow: ["captures"] })).toHaveLength(1);
});

test("a capture is not followed into or through a function", () => {
  const code = "const read = (text) => parseInt(text); read(re.exec(s)[1]); parseInt(clean(re.exec(s)[1]))";
  expect(lint(code, { allow: ["captures"] })).toHaveLength(2);
});

describe("--fix", () => {
  test.each([
    ["Number(process.env.A) || 4", "tryTo<number>(process.env.A) || 4"],
    ["a || +process.env.A! || 4", "a || tryTo<number>(process.env.A) || 4"],
    ['parseInt(process.env.A || "80", 10)', "to<Int>(process.env.A, 80)"],
    ["req.query.a ? Number(req.query.a) : f()", "tryTo<number>(req.query.a) ?? f()"],
    ['searchParams.has("a") ? Number(searchParams.get("a")) : 1', 'to<number>(searchParams.get("a"), 1)'],
    ["parseInt(<string>req.query.a) || 1", "tryTo<Int>(req.query.a) || 1"],
    ["parseInt(req.query.a as unknown as string) || 1", "tryTo<Int>(req.query.a) || 1"],
    ["parseInt(String(req.query.a ?? 0), 10)", "to<Int>(req.query.a, 0)"],
    ["req.query.a ? +req.query.a.toString() : 1", "to<number>(req.query.a, 1)"],
    ["process.env[`DB${i}_PORT`] ? +process.env[`DB${i}_PORT`] : 1", "to<number>(process.env[`DB${i}_PORT`], 1)"],
    ["parseInt(process.env[`DB${i + 1}_PORT`] || '1')", "to<Int>(process.env[`DB${i + 1}_PORT`], 1)"],
    ["process.env[db + '_PORT'] ? +process.env[db + '_PORT'] : 1", "to<number>(process.env[db + '_PORT'], 1)"],
    ["searchParams.get(`a${i}`) ? +searchParams.get(`a${i}`) : 1", "to<number>(searchParams.get(`a${i}`), 1)"],
    ["const n = Number(req.query.a ?? 0); if (!n) fail()", "const n = to<number>(req.query.a, 0); if (!n) fail()"],
    ["const o = { n: +(req.query.a ?? 1) }; isNaN(o.m)", "const o = { n: to<number>(req.query.a, 1) }; isNaN(o.m)"],
    ["Number((req.query.a || '').trim()) || 1", "tryTo<number>((req.query.a || '').trim()) || 1"],
    ["(process.env.A && parseInt(process.env.A)) || 2", "(process.env.A && tryTo<Int>(process.env.A)) || 2"],
    ["process.env.A && !isNaN(+process.env.A) ? +process.env.A : 2", "to<number>(process.env.A, 2)"],
  ])("rewrites %s", (code, output) => {
    expect(withoutImport(fixed(code).output)).toBe(output);
    expect(lint(code).filter(({ fix }) => fix)).toEqual([]);
  });

  test.each([
    "Number(s) || 4",
    'parseInt(req.headers["content-length"] || "0") > MAX',
    'const { A = "10mb" } = process.env; parseInt(A) || 4',
    "Number(process.env.A) > MAX",
    "Number(process.env.A) || NaN",
    'Number(process.env.A ?? "")',
    "process.env.A ? Number(process.env.A) : NaN",
    "process.env.A ? new Date(`${process.env.A}`) : now",
    "new Number(process.env.A) || 4",
    "const n = Number(process.env.A ?? 1); if (Number.isNaN(n)) fail()",
    "const n = Math.floor(Number(process.env.A ?? 1) / 2); if (isNaN(n)) fail()",
    "const o = { n: Number(process.env.A ?? 1) }; if (isNaN(o.n)) fail()",
    "Number(request.headers.size) ?? measure()",
    "(Number(process.env.A) && a) || b",
    'parseInt(process.env.NODE_VERSION || "18")',
    "const { a = 1 } = req.query; Number(a)",
    "process.env[`DB${i++}`] ? Number(process.env[`DB${i++}`]) : 1",
    '(parseInt(req.query.a || "0") as number) > MAX',
    "const n = parseInt(req.query.a) || 1; if (!Number.isSafeInteger(n)) fail()",
  ])("leaves %s to a reader", (code) => {
    expect(fixed(code, { dates: true })).toMatchObject({ output: code, messages: [{ ruleId: "own/raw" }] });
  });

  test.each([
    "const id = @; Number.isNaN(id as number)",
    "const id = @; isNaN(id!)",
    "const id = @; isNaN(((id satisfies number) as unknown) as number)",
    "const id = (@) as number; isFinite(<number>id)",
    "let id; (id as number) = @; isNaN(id)",
    "const id = @, copy = id; isNaN(-copy * 2)",
    "const id = @; isNaN(id ?? 0)",
    "const id = given ?? (@); isNaN(id)",
    "const id = @; id !== id",
    "const id = @; Object.is(id, NaN)",
    "const id = @; [id, other].some(Number.isNaN)",
    "const [id] = [@]; isNaN(id)",
    "const { id = @ } = given; isNaN(id)",
    "const o = { id: @ }; isNaN(o.id as number)",
    "const o = { 'id': @ }; isNaN((o as any)!['id']!)",
    "const id = @, o = { id }; isNaN(o?.id)",
    "const o = { id: @ }, { id: own } = o; isNaN(own)",
    "class A { #id = @; check() { isNaN(this.#id!) } }",
    "function read() { return @ } isNaN(read())",
    "const check = (id) => isNaN(id); check(@)",
    "const id = @; if (!id) fail()",
    "const id = @; if (!(id > 0 && id < 9)) fail()",
  ])("keeps the check in %s able to fire", (around) => {
    const code = around.replace("@", "req.query.id ? parseInt(req.query.id) : 1");
    expect(fixed(code).output).toBe(code);
  });

  test.each([
    ["q ? Number(q) : undefined", "a.ts"],
    ["q ? Number(q) : undefined", "a.js"],
    ["!q ? null : Number(q)", "a.ts"],
    ["q ? Number(q) : void 0", "a.ts"],
    ["q ? Number(q) : (undefined as never)", "typed.ts"],
    ["Number(q) ?? null", "a.ts"],
    ["parseInt(q) || undefined", "a.ts"],
    ["(q && parseInt(q)) || other || null", "a.ts"],
    ["const NONE = undefined; q ? Number(q) : NONE", "a.ts"],
    ["(saved: { owner?: number }) => (q ? Number(q) : saved.owner)", "typed.ts"],
  ])("only suggests for %s in %s, where bad text would lift a filter", (call, name) => {
    const code = `const q = new URLSearchParams(s).get("owner"); ${call}`;
    expect(fixed(code, {}, name).output).toBe(code);
    expect(suggested(code, {}, name)).not.toEqual([]);
  });

  test.each([
    ["vite.config.ts", "parseInteger"],
    ["unheard-of.config.mts", "parseInteger"],
    ["apps/web/playwright.config.ts", "parseInteger"],
    ["build/webpack.prod.ts", "parseInteger"],
    ["e2e/wdio.shared.conf.ts", "parseInteger"],
    [".storybook/main.ts", "parseInteger"],
    ["knexfile.ts", "parseInteger"],
    ["src/database.config.ts", "to<Int>"],
    ["config.ts", "to<Int>"],
  ])("in %s writes %s, as a suggestion does", (name, callee) => {
    const code = 'export default parseInt(process.env.PORT ?? "80");';
    for (const output of [fixed(code, {}, name).output, ...suggested(code, {}, name)]) {
      expect(output).toContain(`default ${callee}(process.env.PORT`);
    }
  });

  test.each([
    ["a.ts", {}, /^import \{ tryTo, type Int, to \}/],
    ["a.ts", { plain: true }, /^import \{ parseNumber, parseInteger, parseBigInt \}/],
    ["a.cjs", {}, /^const \{ parseNumber, parseInteger, parseBigInt \} = require/],
  ])("settles in one run in %s with %o", (name, options, start) => {
    const disabled = "Number(process.env.A) || 1; // eslint-disable-line\n";
    const lines = "Number(process.env.A) || 1;\nparseInt(process.env.A) || 2;\nNumber(process.env.A ?? 3);\n";
    const { output, messages } = fixed(`${disabled}${lines.repeat(20)}BigInt(process.env.A) || 1n;`, options, name);
    expect(messages).toEqual([]);
    expect(output).toMatch(start);
    expect(output).toContain(disabled);
  });
});
