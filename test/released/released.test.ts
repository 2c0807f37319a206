// Programs that were written against a release, or compiled by it, must work in every later one.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, FORMATS } from "../support/compile.js";
import { scratchFolder, write } from "../support/files.js";

const read = (name) => fs.readFileSync(path.join(import.meta.dirname, name), "utf8");
const compiled = read("program.js");
const folder = write(scratchFolder(), {
  "program.mjs": compiled,
  "program.cjs": transformSync(compiled, { format: "cjs" }).code,
});
const require = createRequire(path.join(folder, "package.json"));

const HELPERS = `$bigint $boolean $char $checkLocale $checkZone $compareDecimals $copy $custom $date $decimal
  $defineField $fields $flags $float32 $globals $integer $isMissing $items $localDate $localDateCause
  $localNumeralCause $number $numericItems $override $ownField $plainNumeral $quotient $refuse $register $registered
  $schema $string $trimmed $url $uuid $valueOrThrow $zonedDate`.split(/\s+/);
const TOOLS = ["transformer", "program", "vite", "esbuild", "rollup", "webpack", "rspack"];

function expectPairsToHold({ pairs }) {
  expect(pairs).toHaveLength(34);
  expect(pairs.map(([actual]) => actual)).toStrictEqual(pairs.map(([, promised]) => promised));
}

test("the fixture uses every helper of 0.1.0", () => {
  expect([...new Set(compiled.match(/(?<=_runtime\.)\$\w+/g))].sort()).toEqual(HELPERS);
});

test.each(["program.mjs", "program.cjs"])("what 0.1.0 compiled runs on this runtime, as %s", (name) => {
  expectPairsToHold(require(`./${name}`));
});

test("its source gives the same results when this release compiles it", () => {
  const { errors, typeErrors, run } = compile(read("program.txt"), { plugin: { overrides: ["Char"] } });
  expect([...typeErrors, ...errors]).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/parse any/) }),
  ]);
  expectPairsToHold(run());
});

test.each(FORMATS)("the names and types of 0.1.0 still check, as %s", (format) => {
  const { typeErrors, errors } = compile(read("types.txt"), { format });
  expect([...typeErrors, ...errors]).toEqual([]);
});

test("the import paths, rules and configs of 0.1.0 are still there", () => {
  for (const name of TOOLS) expect(require(`inline-parse/${name}`)).toBeTypeOf("function");
  expect(fs.existsSync(require.resolve("inline-parse/loader"))).toBe(true);
  const { rules, configs } = require("inline-parse/eslint-plugin");
  expect(Object.keys(rules)).toEqual(expect.arrayContaining(["no-raw-parse", "valid-call"]));
  expect(Object.keys(configs)).toEqual(expect.arrayContaining(["recommended", "recommendedTypeChecked"]));
});
