// The moment of an edit cannot be chosen under the real Turbopack, which test/matrix/next.test.ts runs.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { untilFresh, withinRoot } from "../../transformer/hosts/bundlers/turbopack.js";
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

test("a manifest above the folder that holds all the code is not reported", () => {
  const inside = ["/repo/app/mode.ts", "/repo/node_modules/modes/package.json", "/repo/pnpm-lock.yaml"];
  const outside = ["/node_modules/@types/stray/package.json", "/package-lock.json"];
  const own = "/repo/node_modules/inline-parse/package.json";
  expect(withinRoot("/repo/app/main.ts", [...inside, ...outside], own)).toEqual(inside);
});
