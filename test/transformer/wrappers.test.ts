import path from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planProgram } from "../../transformer/plan.js";
import { readSettings } from "../../transformer/site/settings.js";
import { compile, FORMATS, load } from "../support/compile.js";
import { scratchFolder, write } from "../support/files.js";
import { ANSWERS, LIBRARY, REFUSED, SOURCES } from "../support/wrappers.js";

describe.each(FORMATS)("as %s", (format) => {
  const { answers } = load(SOURCES, { format });
  test.each(ANSWERS.map((answer, index) => [...answer, index]))("%s", (_call, expected, index) => {
    expect(answers[index]()).toStrictEqual(expected);
  });

  test("a default export is a wrapper after import() too", async () => {
    // Node gives the whole of a CommonJS module as its default.
    const path = format === "module" ? "default" : "default.default";
    const main = `export const result = import("./library.js").then((module) => module.${path}<1 | 2>("2"));`;
    expect(await load({ ...LIBRARY, "main.ts": main }, { format }).result).toBe(2);
  });
});

test("a file that only calls a wrapper may import it under any name", () => {
  const main = `import unnamed, { setting as renamed } from "./tools.js";
    export const result = [unnamed("1.5", 0), renamed("2.5", 0)];`;
  const tools = 'export { setting, setting as default } from "./library.js";';
  expect(load({ ...LIBRARY, "tools.ts": tools, "main.ts": main }).result).toEqual([1.5, 2.5]);
});

test("what cannot get its type is a build error at the call", () => {
  const { errors, typeErrors } = compile({ ...LIBRARY, "main.ts": REFUSED.source });
  expect(typeErrors).toEqual([]);
  const found = errors.map(({ line, message }) => [line, message]).sort(([left], [right]) => left - right);
  expect(found).toEqual(REFUSED.errors.map(([line, pattern]) => [line, expect.stringMatching(pattern)]));
});

test("declarations are as written", () => {
  const { output } = compile(SOURCES, { options: { declaration: true } });
  expect(output("library.d.ts")).toContain("setting<T>(text: string, fallback: T, type?: Reified<T>): NoInfer<T>;");
});

test("a bundle holds only what the wrapper's body can use", () => {
  const bundleOf = (call) => {
    const { folder } = compile({
      ...LIBRARY,
      "main.ts": `import { setting, all } from "./library.js"; console.log(${call});`,
    });
    return buildSync({ entryPoints: [path.join(folder, "out/main.js")], bundle: true, write: false }).outputFiles[0]
      .text;
  };
  expect(bundleOf('setting("1", 0)')).not.toMatch(/NumberFormat|it is missing/);
  expect(bundleOf("all<number>()")).toMatch(/NumberFormat/);
});

test("the checker is not asked about ordinary calls", () => {
  const ordinary = Array.from({ length: 200 }, (_, index) => `Math.max(port, ${index});`).join("\n");
  const main = `import { setting } from "./library.js"; const port = setting("1", 0); ${ordinary}`;
  const folder = write(scratchFolder(), { ...LIBRARY, "main.ts": main });
  const program = ts.createProgram([path.join(folder, "main.ts")], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const spies = [vi.spyOn(checker, "getTypeAtLocation"), vi.spyOn(checker, "getResolvedSignature")];
  expect(planProgram(classicCompiler(ts, program), readSettings({})).size).toBeGreaterThan(0);
  const asked = spies.flatMap((spy) => spy.mock.calls).map(([node]) => node.getText());
  expect(asked).toContain('setting("1", 0)');
  expect(asked.filter((text) => text.startsWith("Math"))).toEqual([]);
});
