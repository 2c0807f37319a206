import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test, vi } from "vitest";
import { anyInput } from "../support/arbitraries.js";
import { compile, loadRewritten } from "../support/compile.js";
import { bound, indexOfLine, outcomeOf, programOf, programWith } from "../support/generated/program.js";
import { flattened } from "../support/generated/paths.js";
import { holdsExactly } from "../support/generated/readings.js";
import { anyOptions, OPTIONS, sampleTypes, SEED } from "../support/generated/types.js";

vi.stubGlobal("Temporal", Temporal);
const types = sampleTypes(200);

/** The calls for each type, or its build error. */
function byType({ errors, exports }) {
  const refusals = new Map(errors.map(({ line, message }) => [indexOfLine(line), message]));
  return types.map((_, index) => ({ calls: exports.calls[index], refusal: refusals.get(index) }));
}

const { typeErrors, errors, run } = compile(programOf(types.map((type) => type.text())));
if (typeErrors.length > 0) throw new Error(JSON.stringify(typeErrors, null, 2));
const forwards = byType({ errors, exports: run() });
// The compiler orders a union by when it first met each member, so the other order needs a program of its own.
const [reversedProgram] = loadRewritten([programOf(types.map((type) => type.text(true)).reverse())]);
const backwards = byType(reversedProgram).reverse();
const all = types.map((type, index) => ({ type, text: type.text(), ...forwards[index], reversed: backwards[index] }));
const built = all.filter(({ refusal }) => !refusal);

const WRITTEN = [undefined, ...OPTIONS];
const texts = built.map(({ text }) => text);
const literals = loadRewritten(WRITTEN.map((options) => programWith(texts, options)));

/** For each type, its cases: an input, a likely value, anything at all, options, and the calls that have them both ways. */
const casesByType = built.map(({ type, calls, reversed }, index) => {
  const drawn = fc.record({ input: type.inputs, value: type.values, giveAnything: anyInput, options: anyOptions });
  return fc.sample(drawn, { seed: SEED + index, numRuns: 32 }).map((each) => {
    const [any, literal] = [bound(calls, each.options), literals[WRITTEN.indexOf(each.options)].exports.calls[index]];
    return { ...each, type, calls, reversed: bound(reversed.calls, each.options), ways: { any, literal } };
  });
});

/**
 * Checks each case that the property applies to, with literal options and with `any`. A type with no such case gets no
 * test, and `least` bounds the shares of the types and of the cases that are left.
 */
function property(name, { applies = () => true, least = [1, 1] }, check) {
  const chosen = casesByType.map((cases, index) => [texts[index], cases.filter(applies)]);
  const checked = chosen.filter(([, cases]) => cases.length > 0);
  describe(name, () => {
    test("enough is checked", () => {
      expect(checked.length / built.length).toBeGreaterThanOrEqual(least[0]);
      expect(checked.flatMap(([, cases]) => cases).length / casesByType.flat().length).toBeGreaterThanOrEqual(least[1]);
    });

    test.each(checked)("%s", (_, cases) => {
      for (const each of cases) {
        for (const [way, calls] of Object.entries(each.ways)) {
          try {
            check(calls, each);
          } catch (error) {
            const { input, value, options } = each;
            error.message += `\nWith ${way} options, for ${fc.stringify({ input, value, options })}`;
            throw error;
          }
        }
      }
    });
  });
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

function withArraysForSets(value) {
  if (value instanceof Set || Array.isArray(value)) return [...value].map(withArraysForSets);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withArraysForSets(part)]));
}

test("only an intersection is a build error, and then in either order", () => {
  expect(
    all.filter(({ text, refusal }) => refusal && !text.includes("&")).map(({ text, refusal }) => [text, refusal]),
  ).toEqual([]);
  expect(all.filter(({ refusal, reversed }) => !refusal !== !reversed.refusal).map(({ text }) => text)).toEqual([]);
  expect(built.filter(({ text }) => text.includes("&")).length).toBeGreaterThan(20);
});

test.each(["WithDefault<", "unknown", "Length<(", "Length<Set", "Temporal.", "Email", "px`"])(
  "some types hold %s",
  (part) => {
    expect(texts.filter((text) => text.includes(part))).not.toEqual([]);
  },
);

test("the inputs are a fair mix of valid and invalid", () => {
  const verdicts = built.flatMap(({ type, calls }) =>
    fc.sample(type.inputs, { seed: SEED, numRuns: 10 }).map((input) => calls.canParse(input)),
  );
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.8);
});

const isValid = ({ ways, input }) => ways.any.canParse(input);

property("a result is a true value of the type", { applies: isValid, least: [0.9, 0.5] }, (calls, { type, input }) => {
  expect(calls.tryTo(input)).toSatisfy(type.holds);
});

property(
  "what a fallback or a default fills is a true value, however the call gets its options",
  { applies: ({ type, value }) => type.holds(value), least: [0.9, 0.8] },
  (calls, { type, input, value, ways }) => {
    const filledBy = (each) => [each.to(input, value), outcomeOf(() => each.orDefault(input, value))];
    const [result, outcome] = filledBy(calls);
    expect(result).toSatisfy(type.holds);
    if (!outcome.issues) expect(outcome.value).toSatisfy(type.holds);
    if (calls !== ways.any) expect([result, outcome]).toStrictEqual(filledBy(ways.any));
  },
);

const hasUnion = (type) =>
  type
    .text()
    .replaceAll(/ \| (?:null|undefined)/g, "")
    .includes("|");

function isKeptAsItIs({ type, value, options }) {
  // Text may rightly go to another member of a union, or be read by a locale. `undefined` is missing, so it may come
  // back as `null`, or be left out.
  const isReadAnew = (part) => (typeof part === "string" && (hasUnion(type) || options?.locale)) || part === undefined;
  // A default fills what the value leaves out.
  if (type.text().includes("WithDefault")) return false;
  return !options?.fields && !contains(value, isReadAnew) && holdsExactly(type, value);
}

property("a true value comes back equal", { applies: isKeptAsItIs, least: [0.85, 0.5] }, (calls, { value }) => {
  expect(withoutAddedBlanks(calls.toOrThrow(value), value)).toStrictEqual(value);
});

property("the written order changes nothing", {}, (calls, { input, reversed }) => {
  expect([reversed.canParse(input), reversed.tryTo(input)]).toStrictEqual([calls.canParse(input), calls.tryTo(input)]);
});

property("an empty `fields` changes nothing", {}, (calls, { input, value, options, calls: unbound }) => {
  const withFields = bound(unbound, { fields: {}, ...options });
  expect([withFields.tryTo(input), withFields.to(input, value)]).toStrictEqual([
    calls.tryTo(input),
    calls.to(input, value),
  ]);
});

property("`verify` is asked of each valid value, and of no other", {}, (calls, { input, options, calls: unbound }) => {
  const asked = [];
  const verify = (value) => (asked.push(value), [{ message: "No" }]);
  const { issues } = bound(unbound, { ...options, verify }).validate(input);
  const plain = calls.validate(input);
  const refusal = [{ path: [], code: "invalid", message: "No" }];
  expect([issues, asked]).toStrictEqual(plain.issues ? [plain.issues, []] : [refusal, [plain.value]]);
});

/** The value as the field of a record and, where it has paths of its own, as the whole input: nested, and in each spelling. */
function spellingsOf({ type, value }) {
  const inBrackets = (path, key) => `${path}[${key}]`;
  // A dictionary's key may hold dots.
  const spells = type.text().includes("Record") ? [inBrackets] : [inBrackets, (path, key) => `${path}.${key}`];
  const nested = withArraysForSets(value);
  return Object.entries({ asField: { held: nested }, tryTo: nested })
    .flatMap(([call, input]) => spells.map((spell) => ({ call, input, flat: flattened(input, spell) })))
    .filter(({ flat }) => flat);
}

function hasPaths({ type, value, ways }) {
  // A union gives an array to a list rather than to a set, but paths do not say which they spell.
  if (hasUnion(type) && type.text().includes("Set<")) return false;
  // A URL is a record too. A union keeps a list of them as it is, but paths spell no list that it could keep.
  if (hasUnion(type) && contains(value, (part) => part instanceof URL)) return false;
  return spellingsOf({ type, value }).length > 0 && holdsExactly(type, value) && ways.any.canParse(value);
}

property("key paths give what nested values give", { applies: hasPaths, least: [0.65, 0.4] }, (calls, each) => {
  for (const { call, input, flat } of spellingsOf(each))
    expect(withoutAddedBlanks(calls[call](flat), input)).toStrictEqual(withoutAddedBlanks(calls[call](input), input));
});

property(
  "every call gives the same verdict, however it gets its options",
  {},
  (calls, { input, giveAnything, ways }) => {
    for (const given of [input, giveAnything()]) {
      const outcome = outcomeOf(() => ways.any.toOrThrow(given));
      if (outcome.issues) expect(outcome.issues).not.toEqual([]);
      expect([
        outcomeOf(() => calls.toOrThrow(given)),
        calls.validate(given),
        calls.canParse(given),
        calls.tryTo(given),
      ]).toStrictEqual([outcome, outcome, !outcome.issues, outcome.value]);
    }
  },
);

property(
  "as its own template or default, a value has nothing to add",
  { applies: ({ ways, input }) => ways.any.tryTo(input), least: [0.9, 0.45] },
  (calls, { input }) => {
    const value = calls.tryTo(input);
    expect([calls.to(input, value), calls.orDefault(input, value)]).toStrictEqual([value, value]);
  },
);
