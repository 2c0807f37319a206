import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test, vi } from "vitest";
import { commandOf, INSTALLED } from "../hosts/suite.js";
import { run, tsconfig, write } from "../support/files.js";
import { indexOfLine, outcomeOf, programOf } from "../support/generated/program.js";
import { anyOptions, sampleTypes, SEED } from "../support/generated/types.js";
import { install } from "./install.js";

vi.stubGlobal("Temporal", Temporal);
const types = sampleTypes(200);
const tools = install("24", ["typescript@7.1"]);

function buildIn(root) {
  const project = write(fs.mkdtempSync(path.join(root, "generated-")), {
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    "src/main.ts": programOf(types.map((type) => type.text())),
  });
  const { output } = run(tools.node, [commandOf(root), "build"], project);
  const lines = [...output.matchAll(/main\.ts\((\d+),\d+\): error/g)].map(([, line]) => Number(line));
  const { calls } = createRequire(import.meta.url)(path.join(project, "out/main.js"));
  return { refused: new Set(lines.map(indexOfLine)), calls };
}

const [classic, native] = [INSTALLED.root, tools.root].map(buildIn);

test("TypeScript 6 and 7 refuse the same generated types", () => {
  const refusedBy = ({ refused }) => types.filter((_, index) => refused.has(index)).map((type) => type.text());
  expect(refusedBy(native)).toEqual(refusedBy(classic));
  expect(classic.refused.size).toBeLessThan(types.length / 4);
});

const built = types
  .map((type, index) => [type.text(), type, index])
  .filter(([, , index]) => !classic.refused.has(index));

test.each(built)("TypeScript 6 and 7 give the same values and issues for %s", (_, type, index) => {
  const property = fc.property(type.inputs, anyOptions, (input, options) => {
    const [expected, actual] = [classic, native].map(({ calls }) => [
      calls[index].plain(input),
      outcomeOf(() => calls[index].toOrThrow(input, options)),
    ]);
    expect(actual).toStrictEqual(expected);
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});
