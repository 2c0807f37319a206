// Wrappers of each form, with the calls that must work and those that must be refused, in every compiler.
export const LIBRARY = {
  "library.ts": `import { reified, type Options, type Reified } from "inline-parse";
    export function setting<T>(text: string, fallback: T, type: Reified<T> = reified()): NoInfer<T> { return type.to(text, fallback); }
    export const all = <T>(type: Reified<T> = reified()) => type;
    export const local = <T>(text: string, options?: Options, type: Reified<T> = reified()) => type.tryTo(text, options);
    export const german = <T>(text: string, type: Reified<T> = reified()) => type.tryTo(text, { locale: "de-DE" });
    export const pair = <A, B>(text: string, a: Reified<A> = reified(), unused?: 1, b: Reified<B> = reified()) => [a.tryTo(text), unused, b.tryTo(text)];
    export const twice = <T>(text: string, type: Reified<T> = reified()) => [local<T>(text), [text].map((one) => german<T>(one))[0], reified<T>() === type];
    export class Column<T> {
      constructor(readonly type: Reified<T> = reified()) {}
      read(text: string) { return this.type.tryTo(text); }
    }
    export class Row {
      text = "1.5";
      get<T>(type: Reified<T> = reified()) { return type.tryTo(this.text); }
    }
    export const list = <T>(text: string, type: Reified<T[]> = reified()) => local<T[]>(text);
    export const many = <T>(type: Reified<T> = reified(), ...texts: string[]) => texts.map(type.parser());
    export class Box<T> { constructor(readonly value: T) {} static parse<T>(text: string) { return new Box<T>(JSON.parse(text)); } }
    export const boxed = <T>(text: string, type: Reified<Box<T>> = reified()) => local<Box<T>>(text)?.value;
    type Kind<T> = Reified<T>;
    export interface Reader { <T>(text: string, options?: Options, type?: Kind<T>): T | undefined }
    export const makeReader = () => <T>(text: string, type: Kind<T> = reified()) => type.tryTo(text);
    export default function <T>(text: string, type: Reified<T> = reified()) { return type.tryTo(text); }`,
  "short.ts": `import { reified } from "inline-parse";
    export const short = <T>(text: string, type = reified<T>()) => type.tryTo(text);`,
  "barrel.ts": `export { setting as renamed } from "./library.js"; export * as library from "./library.js";`,
  "node_modules/published/package.json": { name: "published", main: "index.cjs", types: "index.d.ts" },
  "node_modules/published/index.cjs": "exports.fromPackage = (text, type) => type.tryTo(text);",
  "node_modules/published/index.d.ts": `import type { Reified } from "inline-parse";
    export function fromPackage<T>(text: string, type?: Reified<T>): T | undefined;`,
};

const HEAD = `import { reified, to, type Int, type Reified } from "inline-parse";
import byDefault, { all, boxed, Column, german, list as listOf, local, makeReader, many, pair, Row, setting, twice, type Reader } from "./library.js";
import { library, renamed } from "./barrel.js";
import { short } from "./short.js";
import { fromPackage } from "published";
const failure = (run: () => unknown) => { try { run(); } catch (error) { return (error as Error).name; } };
`;

export const ANSWERS: [call: string, result: unknown][] = [
  ['setting<Int>("1.5", 7)', 7],
  ['[setting("1.5", 7), setting("on", false,)]', [1.5, true]],
  ['setting({ page: "x" } as never, { page: 1 })', { page: 1 }],
  ['renamed<Int>("1.5", 7)', 7],
  ['[library.setting<Int>("1.5", 7), library["setting"]<Int>("2", 7), library?.setting<Int>("3", 7)]', [7, 2, 3]],
  ['byDefault<Int>("2")', 2],
  ['[library.default<Int>("2"), library["default"]<Int>("1.5")]', [2, undefined]],
  [
    '{ const { default: taken } = library, again = byDefault; return [taken("1", reified<Int>()), again<Int>("3")]; }',
    [1, 3],
  ],
  ['fromPackage<boolean>("off")', false],
  ['[local<number>("1,5"), local<number>("1,5", { locale: "de-DE" }), german<number>("1,5")]', [undefined, 1.5, 1.5]],
  ['local<{ on: boolean }>({} as never, { source: "form" })', { on: false }],
  ['pair<Int, boolean>("1")', [1, undefined, true]],
  ['twice<number>("1,5")', [undefined, 1.5, true]],
  ['[new Column<Int>().read("1.5"), (new Column<number>).read("1.5")]', [undefined, 1.5]],
  ["[new Row().get<Int>(), new Row().get<number>()]", [undefined, 1.5]],
  ['{ class Ids extends Column<Int> { constructor() { super(); } } return new Ids().read("2"); }', 2],
  ['{ class Own<T> extends Column<T> {} return new Own<boolean>().read("1"); }', true],
  ['{ const reader: Reader = local; return reader<Int>("2"); }', 2],
  ['{ const { shorter: alias } = { shorter: setting }; return alias<Int>("1.5", 7); }', 7],
  ['{ const made = makeReader(); return [made<Int>("2"), makeReader()<Int>("3")]; }', [2, 3]],
  [
    '{ class Tag { text = ""; static parse(text: string) { return new Tag(); } } return local<Tag>("a") instanceof Tag; }',
    true,
  ],
  ['[[local].map((each) => each<Int>("2")), [local][0]<Int>("3")]', [[2], 3]],
  [
    '{ const lend = (use: (lent: typeof setting) => number) => use(setting); return lend((got) => got("1.5", 7)); }',
    1.5,
  ],
  ['(<T,>(type: Reified<T> = reified()) => type.tryTo("2"))<Int>()', 2],
  ['setting<Int>("1.5", 7, reified())', 7],
  ['[short<Int>("2"), short<Int>("1.5")]', [2, undefined]],
  ['[listOf<Int>("1,2"), boxed<Int>("2"), boxed<Int>("1.5")]', [[1, 2], 2, undefined]],
  ['many<Int>(reified(), ...["1", "1.5"])', [1, undefined]],
  ["{ const get = () => all<Int>(); return get() === get() && get() === reified<Int>(); }", true],
  ['[all<Int>().to("x"), all<Int | null>().to("x"), all<Int | null>().to("x", 1)]', [0, null, 1]],
  ['[all<URL>().canParse("a:b"), failure(() => all<URL>().to("a:b"))]', [true, "SetupError"]],
  ['[["1", "x"].map(all<Int>().parser()), all<Int>().toOrThrow("", { default: 2 })]', [[1, undefined], 2]],
  ['all<Int>().schema()["~standard"].validate("1")', { value: 1 }],
  ['failure(() => (setting as any)("1", 0))', "SetupError"],
  ["{ const order: number[] = []; setting(String(order.push(1)), order.push(2)); return order; }", [1, 2]],
  ['setting<Int>("x", setting<Int>("y", to<Int>("z", 4)))', 4],
];

export const SOURCES = {
  ...LIBRARY,
  "main.ts": `${HEAD}export const answers = [\n${ANSWERS.map(([call]) => `() => ${call},`).join("\n")}\n];`,
};

const LINES: [line: string, error?: RegExp][] = [
  ['local<any>("");', /cannot parse any/],
  ['local("");', /cannot parse unknown/],
  ['export const bare = <T,>() => local<T>("");', /type: Reified<T> = reified\(\)/],
  ['export const direct = <T,>(fallback: T) => to<T>("", fallback);', /type: Reified<T> = reified\(\)/],
  ['export const list = <T,>(type: Reified<T> = reified()) => local<T[]>("");', /type parameter/],
  ['export const hidden = <T,>(type: Reified<T> = reified()) => [0].map((type) => local<T>(""));', /hides it/],
  ['export const port: Int = setting("1", 0);', /Int expected here would not be checked.*setting<Type>/],
  ['export const size: Int = setting("1", 0, reified());', /Int expected here would not be checked/],
  ['setting("", null);', /only null or undefined/],
  ['setting<Int>("", 0, reified<number>());', /is for Int, and its Reified argument parses number/],
  ['(a: Reified<Int>, b: Reified<number>) => setting<Int>("", 0, Date.now() ? a : b);', /argument parses number/],
  ["export const stored: { type: Reified<Int> } = { type: reified<number>() };", /Reified of Int is expected here/],
  ['<T,>() => local<Partial<T> & { a: Int }>("");', /type parameter/],
  ["const narrow = <T,>(value: T, type: Reified<T> = reified()) => value; narrow(1);", /NoInfer<T>/],
  ["const tag = <T,>(texts: unknown, type: Reified<T> = reified()) => 0; tag<Int>`1`;", /a tag or a decorator/],
  ['Promise.resolve("1").then(short<Int>);', /lost its Reified parameter/],
  ['setting<Int>("", 0, undefined);', /pass reified\(\)/],
  ['setting(...(["1", 0] as [string, number]));', /spread/],
  ['setting.call(null, "1", 0);', /\.call hides the call/],
  ["setting.bind(null);", /\.bind hides the call/],
  ["export const lost: (text: string, fallback: number) => number = setting;", /lost its Reified parameter/],
  ["setTimeout(all);", /lost its Reified parameter/],
  ["(setting as any)(); console.log(setting, new Row() instanceof Column); export const kept: Reader = local;"],
];

const FIRST_LINE = HEAD.split("\n").length;
export const REFUSED = {
  source: HEAD + LINES.map(([line]) => line).join("\n"),
  errors: LINES.flatMap(([, error], index) => (error ? [[FIRST_LINE + index, error]] : [])),
};
