import { expect, test, vi } from "vitest";
import { compile } from "../support/compile.js";

const PROMISE = /is a Promise.*await/;
const STRING = /is a string.*source: "query"/;
const CASES: [string, RegExp?][] = [
  ["to<Page>(later, { page: 1 })", PROMISE],
  ["tryTo<number>(maybeLater)", PROMISE],
  ['toOrThrow<Page>(later, { source: "form" })', PROMISE],
  ["tryTo<Page>(await later)"],
  ["tryTo<Page>(later as Promise<Page> | Page)"],
  ["tryTo<Page>(text)", STRING],
  ['canParse<Page | Record<string, number> | null>(text, { keys: "loose" })', STRING],
  ["tryTo<Page>(new URLSearchParams(text))"],
  ["tryTo<Page>(JSON.parse(text))"],
  ['tryTo<Page>(text, { source: "env" })'],
  ["tryTo<Page>(text, options)"],
  ["tryTo<Page | number>(text)"],
  ["tryTo<Page>(text as string | object)"],
];

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
const { errors, typeErrors } = compile(`import { canParse, to, toOrThrow, tryTo, type Options } from "inline-parse";
  interface Page { page: number }
  declare const later: Promise<Page>, maybeLater: Promise<string> | undefined, text: string, options: Options;
  ${CASES.map(([call]) => `${call};`).join("\n")}`);
const printed = warn.mock.calls.join("\n").split("\n");
warn.mockRestore();

test("a warning fails no build", () => expect([...errors, ...typeErrors]).toEqual([]));

test.each(CASES.map(([call, warning], index) => [call, warning, index + 4]))("%s", (_call, warning, line) => {
  const found = printed.filter((text) => text.includes(`main.ts(${line},`));
  expect(found).toEqual(warning ? [expect.stringMatching(warning)] : []);
});
