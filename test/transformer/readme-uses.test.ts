// The code for the README's real inputs, so that a change to it is seen in review. `vitest run -u` records it anew.
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { samplesOf } from "../support/manual.js";

const USES = ["environment", "query", "form", "api", "csv-file"];
const samples = samplesOf("README.md").filter(({ heading }) => heading === "Real inputs");
const { typeErrors, errors, output } = compile(
  Object.fromEntries(samples.map(({ code }, index) => [`${USES[index]}.ts`, code])),
);

test("the README has these uses, and they compile", () => {
  expect(samples).toHaveLength(USES.length);
  expect([...typeErrors, ...errors]).toEqual([]);
});

test.each(USES)("the emitted code for its %s", (use) => {
  expect(output(`${use}.js`)).toMatchSnapshot();
});
