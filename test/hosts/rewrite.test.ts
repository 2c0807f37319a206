import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { scratchFolder, succeed, tsconfig, write } from "../support/files.js";

const MAIN = `import { tryTo } from "inline-parse";
import type { Config } from "./config.js";
console.log(tryTo<Config["mode"]>("ECO"));
`;
const project = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig(),
  "other.json": tsconfig({}, { include: ["tools"] }),
  "src/config.ts": 'import type { Mode } from "./mode.js"; export interface Config { mode: Mode }',
  "src/mode.ts": 'export type Mode = "fast" | "slow";',
  "src/main.ts": MAIN,
  "tools/tool.ts": 'import { to, type Int } from "inline-parse"; console.log(to<Int>("1.5", 7));',
});
const { rewrite } = createRequire(path.join(project, "package.json"))("inline-parse/rewrite");

function rewritten(name, options?) {
  const file = path.join(project, name);
  return rewrite(fs.readFileSync(file, "utf8"), file, options);
}
const outputOf = ({ code }) =>
  succeed("node", ["out.js"], write(project, { "out.js": transformSync(code, { loader: "ts" }).code }));

test("the code follows a type two imports away, which is among the dependencies, into an error", () => {
  const first = rewritten("src/main.ts");
  expect(outputOf(first)).toBe("undefined\n");
  expect(first.dependencies).toContain(path.join(project, "src/mode.ts"));
  const line = first.code.split("\n").findIndex((text) => text.startsWith("console.log")) + 1;
  expect(originalPositionFor(new TraceMap(first.map), { line, column: 0 })).toMatchObject({ line: 3, column: 0 });

  write(project, { "src/mode.ts": 'export type Mode = "fast" | "eco";' });
  expect(outputOf(rewritten("src/main.ts"))).toBe("eco\n");
  write(project, { "src/mode.ts": "export type Mode = any;" });
  expect(() => rewritten("src/main.ts")).toThrow(/main\.ts\(3,13\): error TS970001: inline-parse: /);
});

test("a file with no call gives undefined", () => expect(rewritten("src/config.ts")).toBeUndefined());

test("a file outside the nearest tsconfig needs its own to be named", () => {
  expect(() => rewritten("tools/tool.ts")).toThrow(/is outside .*tsconfig\.json/);
  expect(outputOf(rewritten("tools/tool.ts", { tsconfig: path.join(project, "other.json") }))).toBe("7\n");
  expect(() => rewritten("tools/tool.ts", { project: "other.json" })).toThrow('no option "project"');
});

test("it is both the default export and a named one, and takes a relative path", () => {
  const script = `import whole, { rewrite } from "inline-parse/rewrite"; import fs from "node:fs";
    const { code } = rewrite(fs.readFileSync("tools/tool.ts", "utf8"), "tools/tool.ts", { tsconfig: "other.json" });
    console.log(whole === rewrite, code.includes("charCodeAt"));`;
  expect(succeed("node", ["--input-type=module", "-e", script], project)).toBe("true true\n");
});
