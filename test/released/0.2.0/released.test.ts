// Programs that were written against release 0.2.0, or compiled by it, must work in every later one.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, FORMATS } from "../../support/compile.js";
import { scratchFolder, write } from "../../support/files.js";

const read = (name) => fs.readFileSync(path.join(import.meta.dirname, name), "utf8");
const compiled = read("program.js");
const results = read("results.txt").trimEnd().split("\n");
const folder = write(scratchFolder(), {
  "program.mjs": compiled,
  "program.cjs": transformSync(compiled, { format: "cjs" }).code,
  "runtime.mjs": 'export * from "inline-parse";',
  "runtime.cjs": 'module.exports = require("inline-parse");',
});
const require = createRequire(path.join(folder, "package.json"));

const EMITTED = `$bestFit $bigint $blob $boolean $byteSize $byteSizeCause $canParseConfigured $char $charCause
  $checkInstances $checkLocale $checkZone $choiceTables $compareDecimals $configure $copy $cursor $custom $customs $date
  $dateCause $decimal $defineField $dictionary $dictionaryCause $duration $durationCause $elements $endOf $entries $env
  $exactFields $examineRecord $examineSequence $examineUnion $fields $file $fileCause $flags $float32 $form $further
  $globals $growthLimit $hasLeadingZero $hasOutgrown $hasPathKeys $integer $integerAt $integerCause $isConfigured
  $isMissing $isoDateAt $listCause $localDate $localDateCause $localJson $localNumeralCause $localQuantityCause
  $looseKeys $markFurther $number $numberAt $numberCause $numericElements $orThrow $override $ownField $paths
  $plainNumeral $plainQuantity $quotient $refuse $register $registered $registeredFor $separatorOf $shape $standard
  $stopsAt $string $table $textAt $toConfigured $tookFurther $trimmed $tryConfigured $unixMillis $unixMillisCause
  $unixSeconds $unixSecondsCause $unpackSet $url $urlCause $uuid $uuidCause $verdict $withSuffix $zonedDate`.split(
  /\s+/,
);
/** The release exported these only for code that 0.1.0 compiled, whose fixture uses them. */
const INHERITED = ["$items", "$numericItems", "$schema", "$valueOrThrow"];
const PUBLIC =
  `ParseError SetupError canParse onUntransformed parseBigInt parseBoolean parseDate parseInteger parseNumber
  parseUuid parser register reified schema to toOrThrow tryTo`.split(/\s+/);

test("the fixture uses every helper that 0.2.0 emits", () => {
  expect([...new Set(compiled.match(/(?<=_runtime\.)\$\w+/g))].sort()).toEqual(EMITTED);
});

test.each(["runtime.mjs", "runtime.cjs"])("every export of 0.2.0 is still there, in %s", (name) => {
  const runtime = require(`./${name}`);
  expect([...EMITTED, ...INHERITED, ...PUBLIC].filter((exported) => runtime[exported] === undefined)).toEqual([]);
});

test.each(["program.mjs", "program.cjs"])(
  "what 0.2.0 compiled gives the same results on this runtime, as %s",
  (name) => {
    expect(require(`./${name}`).lines).toEqual(results);
  },
);

test("its source gives the same results when this release compiles it", () => {
  const { errors, typeErrors, run } = compile(read("program.txt"), { plugin: { overrides: ["UInt16"] } });
  expect([...typeErrors, ...errors]).toEqual([]);
  expect(run().lines).toEqual(results);
});

test.each(FORMATS)("the names and types of 0.2.0 still check, as %s", (format) => {
  const { typeErrors, errors } = compile(read("types.txt"), { format });
  expect([...typeErrors, ...errors]).toEqual([]);
});

test("the import paths, command, rules and configs that 0.2.0 added are still there", () => {
  expect(require("inline-parse/next")).toBeTypeOf("function");
  expect(require("inline-parse/jest").createTransformer).toBeTypeOf("function");
  expect(require("inline-parse/nest").before).toBeTypeOf("function");
  expect(fs.existsSync(require.resolve("inline-parse/bun"))).toBe(true);
  expect(require("inline-parse/package.json").bin).toHaveProperty("inline-parse");
  const { rules, configs } = require("inline-parse/eslint-plugin");
  expect(rules).toHaveProperty("clear-type");
  expect(configs).toHaveProperty("strictTypeChecked");
  const options = Object.keys(rules["no-raw-parse"].meta.schema[0].properties);
  expect(options).toEqual(expect.arrayContaining(["dates", "allow", "fix", "plain"]));
});
