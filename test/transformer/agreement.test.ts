import fc from "fast-check";
import { expect, test } from "vitest";
import { anyInput, holds } from "../support/arbitraries.js";
import { callsFor } from "../support/compile.js";

const SCALARS = {
  Int: ["1", "-20", 3],
  "Between<number, 0, 1>": ["0.5", "1", "2"],
  boolean: ["yes", "0"],
  string: ["text", " "],
  Date: ["2013-01-30"],
  '"a" | "b"': ["a", "B"],
  bigint: ["9007199254740993"],
};
const stray = fc.constantFrom(undefined, null, "", "x", "1,2", 1.5, [], {});
const mostly = (input) => fc.oneof({ weight: 7, arbitrary: input }, stray);

/** A type's text, with inputs that mostly fit it. */
const { type: anyType } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc
      .constantFrom(...Object.entries(SCALARS))
      .map(([text, values]) => ({ text, input: mostly(fc.constantFrom(...values)) })),
    tie("type").map(({ text, input }) => ({ text: `(${text})[]`, input: mostly(fc.array(input, { maxLength: 3 })) })),
    fc
      .tuple(tie("type"), fc.constantFrom("null", "undefined"))
      .map(([{ text, input }, absent]) => ({ text: `${text} | ${absent}`, input })),
    fc.tuple(tie("type"), tie("type"), fc.constantFrom("", "?"), fc.nat(2)).map(([left, right, optional, form]) =>
      [
        { text: `${left.text} | ${right.text}`, input: fc.oneof(left.input, right.input) },
        { text: `[${left.text}, (${right.text})${optional}]`, input: mostly(fc.tuple(left.input, right.input)) },
        {
          text: `{ a: ${left.text}; b${optional}: ${right.text} }`,
          input: mostly(fc.record({ a: left.input, b: right.input })),
        },
      ].at(form),
    ),
  ),
}));

const types = fc.sample(anyType, { seed: 7, numRuns: 120 });
const RECORD = `{ ${Object.keys(SCALARS)
  .map((type, index) => `field${index}: ${type}`)
  .join("; ")} }`;
const calls = callsFor([...types.map(({ text }) => text), ...Object.keys(SCALARS), RECORD]);

function outcomeOf(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { issues: error.issues };
  }
}

test.each(types)("every call gives the same verdict on $text", ({ text, input: fitting }) => {
  const { to, tryTo, canParse, toOrThrow, schema } = calls[text];
  const verdicts = new Set();
  holds(
    [fc.oneof({ weight: 9, arbitrary: fitting.map((value) => () => value) }, anyInput)],
    (give) => {
      const input = give();
      const outcome = outcomeOf(() => toOrThrow(input));
      expect(schema()["~standard"].validate(input)).toStrictEqual(outcome);
      expect([canParse(input), tryTo(input)]).toStrictEqual(["value" in outcome, outcome.value]);
      if (!("value" in outcome)) expect(outcome.issues.length).toBeGreaterThan(0);
      else if (outcome.value) {
        // As its own template or default, a value has nothing to add.
        expect([to(input, outcome.value), toOrThrow(input, { default: outcome.value })]).toStrictEqual([
          outcome.value,
          outcome.value,
        ]);
      }
      verdicts.add("value" in outcome);
    },
    150,
  );
  expect(verdicts.size).toBe(2);
});

test("a record's fields agree with the scalar calls", () => {
  const cell = fc.oneof(stray, fc.constantFrom(...Object.values(SCALARS).flat()));
  holds([fc.array(cell, { minLength: 7, maxLength: 7 })], (cells) => {
    const recordOf = (values) => Object.fromEntries(values.map((value, index) => [`field${index}`, value]));
    const each = Object.keys(SCALARS).map((type, index) => calls[type].to(cells[index], "template"));
    expect(calls[RECORD].to(recordOf(cells), recordOf(cells.map(() => "template")))).toStrictEqual(recordOf(each));
    const refused = each.flatMap((value, index) => (value === "template" ? [[`field${index}`]] : []));
    expect(outcomeOf(() => calls[RECORD].toOrThrow(recordOf(cells))).issues?.map(({ path }) => path) ?? []).toEqual(
      refused,
    );
  });
});
