import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, load, PRELUDE } from "../support/compile.js";

// Each union is compiled as it is, and again with enough other members to be looked up in tables.
const filler = Array.from({ length: 40 }, (_, index) => 7000 + index);
const words = filler.map((number) => `"filler${number}"`).join(" | ");
const UNIONS = [
  [`"Europe/Berlin" | "a" | "A" | "Straße" | "İ" | "k" | "__proto__"`, words],
  [`"" | " " | " a " | "b"`, words],
  [`0 | 1 | -1 | 1.5 | 1000 | 1e21`, filler.join(" | ")],
  [`0n | 1n | 9007199254740993n`, filler.join("n | ") + "n"],
  [`"1" | 1 | 1n | "true" | true | false | 0 | "01" | "1,5" | 1.5`, words],
  [`1 | 0 | false`, words],
];
const ENUMS = [
  [`Low, low, High = 5, Top = 5, "1e3" = 2, Big = 1000, " a " = 9`, (number) => `Filler${number} = ${number}`],
  [`A = "b", B = "a", Empty = "", One = 1`, (number) => `Filler${number} = "f${number}"`],
] as const;
const TEXTS = [
  ..."Europe/Berlin a b Straße İ k \u212a __proto__ constructor size true false yes off".split(" "),
  ..."0 -0 1 01 +1 -1 1.0 1.5 1,5 1e3 1000 1.000 1e21 0x1 5 9007199254740993 NaN".split(" "),
  ..."Low low High Top Big Empty One undefined".split(" "),
  ...["", " ", " a "],
];
const INPUTS = [
  ...TEXTS.flatMap((text) => [text, text.toUpperCase(), text.toLowerCase(), ` ${text}\r`, `${text}x`]),
  ...[0, -0, 1, 1.5, 5, 1e21, NaN, 0n, 1n, true, false, null, undefined, {}, ["a"], Symbol("a")],
  `${" ".repeat(10_000)}a`,
];

test("a large union reads every input as a small one does", () => {
  const enums = ENUMS.map(
    ([own, more], index) => `enum Small${index} { ${own} } enum Large${index} { ${own}, ${filler.map(more)} }`,
  );
  const pairs = [
    ...UNIONS.map(([own, more]) => [own, `${own} | ${more}`]),
    ...ENUMS.map((_, index) => [`Small${index}`, `Large${index}`]),
  ];
  const readerOf = (type) => `(input: unknown) => [tryTo<${type}>(input), tryTo<${type}>(input, { locale: "de" })]`;
  const { readers } = load(`${PRELUDE}${enums.join("\n")}
    export const readers = [${pairs.map((pair) => `[${pair.map(readerOf)}]`)}];`);
  for (const [index, [small, large]] of readers.entries()) {
    const resultsOf = (read) => INPUTS.map((input) => [input, ...read(input)]);
    expect(resultsOf(large), pairs[index][0]).toEqual(resultsOf(small));
    expect(INPUTS.some((input) => large(input)[0] !== undefined)).toBe(true);
  }
});

test("a union of 5,000 members takes about the size of its words, and may be used before its place", () => {
  const members = Array.from({ length: 5000 }, (_, index) => `Region/City_${index}`);
  const type = members.map((member) => JSON.stringify(member)).join(" | ");
  const { folder, run } = compile(`import { tryTo } from "inline-parse";
    export const early = read("region/city_4999");
    export function read(input: unknown) { return tryTo<${type}>(input); }`);
  const { early, read } = run();
  expect(early).toBe("Region/City_4999");
  expect(members.map(read)).toEqual(members);
  expect(members.map((member) => read(` ${member.toUpperCase()}`))).toEqual(members);
  expect(read("Region/City_5000")).toBeUndefined();
  expect(fs.statSync(path.join(folder, "out/main.js")).size).toBeLessThan(type.length + 1000);
});
