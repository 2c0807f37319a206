import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyInput } from "../support/arbitraries.js";
import { compile } from "../support/compile.js";
import { indexOfLine, outcomeOf, programOf } from "../support/generated/program.js";
import { flattened } from "../support/generated/paths.js";
import { holdsExactly } from "../support/generated/readings.js";
import { anyOptions, sampleTypes, SEED } from "../support/generated/types.js";

const types = sampleTypes(200);

/** The calls for each type, or its build error. */
function build(texts) {
  const { typeErrors, errors, run } = compile(programOf(texts));
  if (typeErrors.length > 0) throw new Error(JSON.stringify(typeErrors, null, 2));
  const refusals = new Map(errors.map(({ line, message }) => [indexOfLine(line), message]));
  const { calls } = run();
  return texts.map((_, index) => ({ calls: calls[index], refusal: refusals.get(index) }));
}

const forwards = build(types.map((type) => type.text()));
// The compiler orders a union by when it first met each member, so the other order needs a program of its own.
const backwards = build(types.map((type) => type.text(true)).reverse()).reverse();
const cases = types.map((type, index) => ({ type, text: type.text(), ...forwards[index], reversed: backwards[index] }));
const built = cases.filter(({ refusal }) => !refusal);

function check(arbitrary, predicate) {
  fc.assert(
    fc.property(arbitrary, anyOptions, (value, options) => void predicate(value, options)),
    { seed: SEED, numRuns: 40, includeErrorInReport: true },
  );
}

function contains(value, isSought) {
  if (value instanceof Set) return contains([...value], isSought);
  return (
    isSought(value) ||
    (typeof value === "object" && Object.values(value ?? {}).some((part) => contains(part, isSought)))
  );
}

/** `{}` fits both of `{ a?: Int } | { b: Int | null }` equally well, and the manual's order picks `{ b: null }`. */
function withoutAddedBlanks(result, value) {
  if (Array.isArray(result)) return result.map((item, index) => withoutAddedBlanks(item, value?.[index]));
  if (result?.constructor !== Object) return result;
  const kept = Object.entries(result).filter(([key, field]) => (field ?? value?.[key]) !== undefined);
  return Object.fromEntries(kept.map(([key, field]) => [key, withoutAddedBlanks(field, value?.[key])]));
}

test("only an intersection is a build error, and then in either order", () => {
  expect(
    cases.filter(({ text, refusal }) => refusal && !text.includes("&")).map(({ text, refusal }) => [text, refusal]),
  ).toEqual([]);
  expect(cases.filter(({ refusal, reversed }) => !refusal !== !reversed.refusal).map(({ text }) => text)).toEqual([]);
  expect(built.filter(({ text }) => text.includes("&")).length).toBeGreaterThan(20);
});

test("the inputs are a fair mix of valid and invalid", () => {
  const verdicts = built.flatMap(({ type, calls }) =>
    fc.sample(type.inputs, { seed: SEED, numRuns: 10 }).map((input) => calls.canParse(input)),
  );
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.8);
});

describe.each(built.map((entry) => [entry.text, entry]))("%s", (_, { type, calls, reversed }) => {
  test("a result is a true value of the type", () => {
    check(fc.tuple(type.inputs, type.values), ([input, fallback], options) => {
      if (calls.canParse(input, options)) expect(calls.tryTo(input, options)).toSatisfy(type.holds);
      if (!type.holds(fallback)) return;
      expect(calls.to(input, fallback, options)).toSatisfy(type.holds);
      const filled = outcomeOf(() => calls.toOrThrow(input, { ...options, default: fallback }));
      if (!filled.issues) expect(filled.value).toSatisfy(type.holds);
    });
  });

  test("a true value with no text in it comes back equal", () => {
    // `undefined` is missing, so it may rightly come back as `null`, or be left out.
    const isReadAnew = (part) => typeof part === "string" || part === undefined;
    check(type.values, (value, options) => {
      if (options?.fields || contains(value, isReadAnew) || !holdsExactly(type, value)) return;
      expect(withoutAddedBlanks(calls.toOrThrow(value, options), value)).toStrictEqual(value);
    });
  });

  test("the written order changes nothing", () => {
    check(type.inputs, (input, options) => {
      const [first, second] = [calls, reversed.calls].map((each) => [
        each.canParse(input, options),
        each.tryTo(input, options),
      ]);
      expect(second).toStrictEqual(first);
    });
  });

  test("reading from the shape, as a call with fields does, gives what the compiled parser gives", () => {
    check(fc.tuple(type.inputs, type.values), ([input, fallback], options) => {
      const resultsWith = (given) => [calls.tryTo(input, given), calls.to(input, fallback, given)];
      expect(resultsWith({ fields: {}, ...options })).toStrictEqual(resultsWith(options));
    });
  });

  test("key paths give what nested values give", () => {
    const spellings = fc.constantFrom(
      (path, key) => `${path}[${key}]`,
      // A dictionary's key may hold dots.
      (path, key) => (type.text().includes("Record") ? `${path}[${key}]` : `${path}.${key}`),
    );
    check(fc.tuple(type.values, spellings), ([value, spell]) => {
      const flat = flattened(value, spell);
      if (flat && holdsExactly(type, value) && calls.canParse(value))
        expect(withoutAddedBlanks(calls.tryTo(flat), value)).toStrictEqual(
          withoutAddedBlanks(calls.tryTo(value), value),
        );
    });
  });

  test("every call gives the same verdict", () => {
    const fitting = type.inputs.map((input) => () => input);
    check(fc.oneof({ weight: 5, arbitrary: fitting }, anyInput), (give, options) => {
      const input = give();
      const outcome = outcomeOf(() => calls.toOrThrow(input, options));
      expect(calls.schema(options)["~standard"].validate(input)).toStrictEqual(outcome);
      expect([calls.canParse(input, options), calls.tryTo(input, options)]).toStrictEqual([
        !outcome.issues,
        outcome.value,
      ]);
      if (!options) expect(calls.plain(input)).toStrictEqual(outcome.value);
      if (outcome.issues) expect(outcome.issues).not.toEqual([]);
      if (!outcome.value) return;
      // As its own template or default, a value has nothing to add.
      expect(calls.to(input, outcome.value, options)).toStrictEqual(outcome.value);
      expect(calls.toOrThrow(input, { ...options, default: outcome.value })).toStrictEqual(outcome.value);
    });
  });
});
