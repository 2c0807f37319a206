import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../support/arbitraries.js";
import { callsFor } from "../support/compile.js";
import { outcomeOf } from "../support/generated/program.js";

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
const RECORD = `{ ${Object.keys(SCALARS)
  .map((type, index) => `field${index}: ${type}`)
  .join("; ")} }`;
const calls = callsFor([...Object.keys(SCALARS), RECORD]);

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
