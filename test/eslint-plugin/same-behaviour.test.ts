// Builds expressions from what the rule knows, rewrites them, compiles both versions and runs them side by side.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { applied, lint } from "./rewrite.js";

const TEXTS = ["process.env.A", "alias", "req.query.a", 'search.get("a")', "inside"];
const FORMS = [
  "Number(@)",
  "parseInt(@ as string, 10)",
  "Number.parseInt(@ as string)",
  "parseFloat(@ as string)",
  "+(@ as string)",
  "parseInt(String(@), 10)",
  "Number(`${@}`)",
];
const DEFAULTS = [
  "7",
  "0",
  "-1.5",
  "60 * 1000",
  "LIMIT",
  "effect()",
  "box.size",
  "missing!.size",
  "(effect(), 2)",
  "LIMIT > 1 ? effect() : 3",
];
const TEXT_DEFAULTS = ['"8"', "`0`", '""', "String(60_000)", "`${LIMIT}`", "String(1.5)", "String(effect())"];
const CONTEXTS = [
  "@",
  "(@) * 2",
  "-(@)",
  "(@).toFixed(1)",
  "[effect(), @, effect()]",
  "`${@}`",
  "(@) > 5 ? 1 : effect()",
  "box.size && (@)",
  "(@) || effect()",
];
const SHAPES = [
  (form, text) => form(text),
  (form, text, fallback) => `${form(text)} || (${fallback})`,
  (form, text, fallback) => `box.none || ${form(text)} || (${fallback})`,
  (form, text, fallback) => `${text} ? ${form(text)} : ${fallback}`,
  (form, text, fallback) => `!${text} ? ${fallback} : ${form(text)}`,
  (form, text, fallback) => `${text} != null ? ${form(text)} : ${fallback}`,
  (form, text, fallback) => `${text} != null && ${text} !== "" ? ${form(text)} : ${fallback}`,
  (form, text, fallback) => `(${text} && ${form(text)}) || (${fallback})`,
  (form, text, fallback) => `${text} && !isNaN(${form(text)}) ? ${form(text)} : ${fallback}`,
  (form, text, fallback) => `!${text} || !isFinite(${form(text)}) ? ${fallback} : ${form(text)}`,
  (form, text, _, written) => form(`(${text} || ${written})`),
  (form, text, _, written) => form(`(${text} ?? ${written})`),
  (form, text, fallback, written) => `${form(`(${text} ?? ${written})`)} || (${fallback})`,
];

const parts = [CONTEXTS, SHAPES, FORMS, TEXTS, DEFAULTS, TEXT_DEFAULTS].map((list) => fc.constantFrom(...list));
const expressions = fc
  .sample(fc.tuple(...parts), { seed: 14, numRuns: 400 })
  .map(([context, shape, form, ...rest]) =>
    context.replace("@", () => shape((text) => form.replace("@", () => text), ...rest)),
  );

// Each expression is on a line of its own, in a function that is given all that it reads.
const IMPORTS = 'import { parseInteger, parseNumber, to, toOrThrow, tryTo, type Int } from "inline-parse";';
const programOf = (lines) => `${IMPORTS}
declare const process: { env: Record<string, string | undefined> };
export function cases(inside: string | undefined, effect: () => number, missing?: { size: number }) {
  const LIMIT = 9, alias = process.env.A, box = { none: 0, get size() { return effect(); } };
  const search = new URLSearchParams(inside === undefined ? {} : { a: inside });
  return (req: { query: Record<string, string | string[] | undefined> }) => [
${lines.join("\n")}
  ];
}`;
const original = expressions.map((expression) => `() => (${expression}),`);

function rewritten(options, name, editOf) {
  const source = programOf(original);
  const edits = lint(source, { fix: "outside", ...options }, name).flatMap((report) => editOf(report) ?? []);
  // The edit of a whole conditional takes in the call in its test.
  const isInside = ({ range }, other) =>
    range !== other.range && other.range[0] <= range[0] && range[1] <= other.range[1];
  return edits.filter((edit) => !edits.some((other) => isInside(edit, other))).reduceRight(applied, source);
}

const VERSIONS = {
  fix: rewritten({}, "typed.ts", ({ fix }) => fix),
  plainFix: rewritten({ plain: true }, "a.ts", ({ fix }) => fix),
  suggestion: rewritten({}, "typed.ts", ({ suggestions }) => suggestions?.[0].fix),
  plainSuggestion: rewritten({ plain: true }, "a.ts", ({ suggestions }) => suggestions?.[0].fix),
};
const files = Object.entries({ ...VERSIONS, original: programOf(original) }).map(([name, code]) => [
  `${name}.ts`,
  code,
]);
const program = compile(Object.fromEntries(files));

function outcomesOf(version, text) {
  let effects = 0;
  if (text === undefined) delete process.env.A;
  else process.env.A = text;
  const cases = program.run(`${version}.js`).cases(text, () => 100 + ++effects)({ query: { a: text } });
  return cases.map((run) => {
    effects = 0;
    try {
      return { value: run(), effects };
    } catch (error) {
      return { threw: error.name, effects };
    }
  });
}

test("every version compiles", () => {
  expect([...program.typeErrors, ...program.errors]).toEqual([]);
});

test.each(Object.keys(VERSIONS))("a %s keeps results and side effects", (version) => {
  const lines = VERSIONS[version].split("\n").filter((line) => line.startsWith("() =>"));
  expect(lines.filter((line, index) => line !== original[index]).length).toBeGreaterThan(120);
  // A suggestion says that "0" is kept, and that missing text gives the fallback.
  const texts = ["1", "42", "-7", " 12 ", "+5", "007", ...(/fix/i.test(version) ? ["0", "00", undefined] : [])];
  for (const text of texts) {
    const [before, after] = [outcomesOf("original", text), outcomesOf(version, text)];
    lines.forEach((line, index) => expect(after[index], `${original[index]} ${line} ${text}`).toEqual(before[index]));
  }
});
