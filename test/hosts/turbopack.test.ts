// The moment of an edit cannot be chosen under the real Turbopack, which test/matrix/next.test.ts runs.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { untilFresh } from "../../transformer/hosts/bundlers/turbopack.js";
import { scratchFolder, write } from "../support/files.js";

test.each([false, true])("a type that is saved during a run is compiled, with isSingleBuild %s", (isSingleBuild) => {
  const type = path.join(write(scratchFolder(), { "mode.ts": "first" }), "mode.ts");
  const edits = ["second", "the third"];
  const compile = (mustRecheck) => {
    const text = fs.readFileSync(type, "utf8");
    if (edits.length > 0) fs.writeFileSync(type, edits.shift());
    return { text, mustRecheck, dependencies: [type] };
  };
  expect(untilFresh(compile, isSingleBuild)).toMatchObject({ text: "the third", mustRecheck: true });
});
