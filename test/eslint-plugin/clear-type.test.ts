import path from "node:path";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import plugin from "../../eslint-plugin/plugin.js";
import { compile } from "../support/compile.js";
import { scratchFolder, tsconfig, write } from "../support/files.js";

const MODULES = {
  "colors.ts": "export enum Color { Red, Green, Blue }",
  "config.ts": `import type { Between, Email, Int, Length, Pattern, Reified, Trimmed, UrlText, Uuid, WithDefault } from "inline-parse";
    import type { Color } from "./colors.js";
    type Port = Between<Int, 1, 65535>;
    export type Mode = "a" | "b" | "c";
    enum Hidden { A, B, C }
    export declare const config: { limit?: Int; id?: Uuid; port?: Port; mode: Mode; color: Color; hidden: Hidden };
    type Code = Pattern<"[A-Z]{3}">;
    type Name = Length<Trimmed, 1, 80>;
    type Site = UrlText<"https">;
    type Mail = Email & Pattern<".*m">;
    export declare const user: { code?: Code; name?: Name; site?: Site; mail?: Mail; age?: WithDefault<Int, 1>; size?: WithDefault<number, 1> };
    export declare function setting<T>(name: string, fallback: T, type?: Reified<T>): NoInfer<T>;
    export interface Row { id: Int; ratio: number }`,
};
const HEAD = `import { to, to as read } from "inline-parse";
import { config, setting, user, type Row } from "./config.js";
type Level = "debug" | "info" | "warn";
type Ids = Row["id"][];
declare const s: string, flag: boolean, texts: string[], plain: number, key: "small" | "large";
const SIZES = { small: 10, large: 50 } as const;
const level: Level = flag ? "debug" : "info";
`;
const REPORTED = [
  ["to(s, level);", "narrowed", "Level"],
  ["to(s, { level, n: 1 });", "narrowed", "{ level: Level; n: number }"],
  ['if (config.mode !== "a") to(s, config.mode);', "narrowed", "Mode"],
  ["if (config.color !== 0) to(s, config.color);", "narrowed", "Color"],
  ["if (config.hidden !== 0) to(s, config.hidden);", "narrowed", undefined],
  ['const size: number | "auto" = 5; to(s, size);', "narrowed", 'number | "auto"'],
  ["to(s, config.limit ?? 20);", "lostBrand", "Int"],
  ["(read)(s, config.limit || plain);", "lostBrand", "Int"],
  ["to(s, config.limit ? config.limit : 20);", "lostBrand", "Int"],
  ["to(s, config.port ?? 80);", "lostBrand", "Between<Int, 1, 65535>"],
  ['type Uuid = 1; to(s, config.id ?? "");', "lostBrand", "Uuid2"],
  ['to(s, user.code ?? "");', "lostBrand", 'Pattern<"[A-Z]{3}">'],
  ['to(s, user.name ?? "");', "lostBrand", "Length<Trimmed, 1, 80>"],
  ['to(s, user.site ?? "");', "lostBrand", 'UrlText<"https">'],
  ['to(s, user.mail ?? "");', "lostBrand", 'Email & Pattern<".*m">'],
  ["to(s, user.age ?? 20);", "lostBrand", "WithDefault<Int, 1>"],
  ["const limit = config.limit ?? 20; to(s, limit);", "lostBrand", "Int"],
  ["const { limit = 20 } = config; to(s, limit);", "lostBrand", "Int"],
  ["to(s, { a: { limit: config.limit ?? 20 }, on: true });", "lostBrand", "{ a: { limit: Int }; on: boolean }"],
  ["to(s, flag ? config.limit : 20);", "lostBrand", "Int | undefined"],
  ["to(s, [config.limit ?? 20]);", "lostBrand", "Int[]"],
  ["to(s, { at: new Date(), id: config.id ?? s });", "lostBrand", "{ at: Date; id: Uuid }"],
  ["to(s, { size: SIZES[key] });", "constNumbers", "{ size: number }"],
  ["const ids: Ids = Array.from(texts, (t) => to(t, 0));", "throughCallback", "Int"],
  ["const ids: Set<Ids[0]> = new Set(texts.map((t) => to(t, 0)));", "throughCallback", "Int"],
  ["texts.map((t) => to(t, level));", "narrowed", "Level"],
  ["to(s, SIZES[key]);", "constNumbers", "number"],
  ["to(s, flag ? SIZES.small : SIZES.large);", "constNumbers", "number"],
  ["for (const n of [1, 2] as const) to(s, n);", "constNumbers", "number"],
  ["const ids: Ids = texts.map((t) => to(t, 0));", "throughCallback", "Int"],
  ["const ids: Ids = texts.map((t) => { return to(t, 0); }).filter((n) => n > 0);", "throughCallback", "Int"],
  ["const ids: Ids = await Promise.all(texts.map(async (t) => to(t, 0)));", "throughCallback", "Int"],
  ['const id: Row["id"] = await Promise.resolve(s).then((t) => to(t, 0));', "throughCallback", "Int"],
  ["const rows: Row[] = texts.map((t) => ({ id: to(t, 0), ratio: to(t, 0) }));", "throughCallback", "Int"],
  ["const rows: Row[] = texts.map((t) => to(t, { id: 0, ratio: 0 }));", "throughCallback", "Row"],
  ["const ids: Ids = texts.flatMap((t) => [to(t, 0)]);", "throughCallback", "Int"],
  ["const ids: Map<number, Ids[0]> = new Map(texts.map((t) => [to(t, 0), to(t, 0)]));", "throughCallback", "Int"],
  [
    "const ids: Record<string, Ids[0]> = Object.fromEntries(texts.map((t) => [t, to(t, 0)]));",
    "throughCallback",
    "Int",
  ],
  ["setting(s, config.limit ?? 20);", "lostBrand", "Int"],
  ["setting(s, level);", "narrowed", "Level"],
];
const LEFT_ALONE = [
  "setting(s, 20); setting<number>(s, config.limit ?? 20);",
  'to(s, 20); to(s, flag ? 1 : 2); to(s, flag ? "a" : "b"); to(s, { n: 1, tags: ["a"] });',
  'to(s, config.mode); to(s, config.color); to<"debug" | "info">(s, level);',
  "to(s, user.size ?? 20);",
  "if (config.limit) to(s, config.limit);",
  "to(s, config.limit ?? 0.5); to(s, config.limit ? config.limit : plain); to(s, (config.limit ?? 1) as number);",
  '(value: number | string) => typeof value === "number" && to(s, value);',
  '(value: Level | false) => value && to(s, value); (value?: Level) => to(s, value ?? "info");',
  "(size: 10 | 50) => to(s, size); const size: 10 | 50 = to(s, SIZES[key]);",
  'const quiet: "debug" | "info" = to(s, level);',
  "const all: number[] = texts.map((t) => to(t, 0)); const ids: Ids = texts.map((t) => Math.round(to(t, 0)));",
  "const ids: Ids = texts.map((t) => to(t, 0)).map(Math.round);",
  "const to = <T,>(text: string, value: T) => value; to(s, level);",
];
const BUILD_ERRORS = ['const one: Level = "info"; to(s, one);', 'const id: Row["id"] = to(s, config.limit ?? 1);'];

const sourceOf = (code) => `${HEAD}{ ${code} }\n`;
const project = write(scratchFolder(), {
  ...MODULES,
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ rootDir: "." }, { include: ["*.ts"] }),
  "file.ts": "",
});
const parserOptions = { project: "tsconfig.json", tsconfigRootDir: project, disallowAutomaticSingleRunInference: true };
const config = [
  plugin.configs.strictTypeChecked,
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions } },
];
// Every sample reads a string, also for a record, of which the build warns.
const lint = (source) =>
  new Linter({ cwd: project })
    .verify(source, config, path.join(project, "file.ts"))
    .filter(({ messageId }) => messageId !== "buildWarning");

/** One message list for each line, from a single run. */
function lintEach(codes) {
  const messages = lint(HEAD + codes.map((code) => `{ ${code} }\n`).join(""));
  return codes.map((_, index) => messages.filter(({ line }) => line === HEAD.split("\n").length + index));
}

test("each doubtful inference is reported, with the type that is meant", () => {
  const found = lintEach(REPORTED.map(([code]) => code)).map((messages, index) => [
    REPORTED[index][0],
    ...messages.flatMap(({ messageId, suggestions }) => [messageId, suggestions?.[0]?.desc.slice(9, -1)]),
  ]);
  expect(found).toEqual(REPORTED);
});

test("each suggestion compiles", () => {
  const files = REPORTED.flatMap(([code], index) => {
    const source = sourceOf(code);
    return (lint(source)[0].suggestions ?? []).map(({ fix }) => [
      `fixed-${index}.ts`,
      source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]),
    ]);
  });
  expect(files).toHaveLength(REPORTED.filter(([, , type]) => type).length);
  expect(compile({ ...MODULES, ...Object.fromEntries(files) })).toMatchObject({ typeErrors: [], errors: [] });
});

test("an inference that is evidently meant is left alone", () => {
  expect(lint(HEAD + LEFT_ALONE.map((code) => `{ ${code} }\n`).join(""))).toEqual([]);
});

test("a build error is reported by valid-call alone", () => {
  const rules = lintEach(BUILD_ERRORS).map((messages) => messages.map(({ ruleId }) => ruleId));
  expect(rules).toEqual(BUILD_ERRORS.map(() => ["inline-parse/valid-call"]));
});
