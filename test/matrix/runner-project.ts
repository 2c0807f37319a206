// One project for Jest, Bun and Nest. `Mode` is two imports away from the call that parses it.
import fs from "node:fs";
import path from "node:path";
import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { tsconfig, write } from "../support/files.js";

const PARSE = `import { to, tryTo, type Int } from "inline-parse" // No semicolon.
import type { Config } from "./config.js";

export const answer = () => \`answer: \${to<Int>("1.5", 7)} \${tryTo<Config["mode"]>("ECO")}\`;

export function fail(): never {
  throw new Error(\`thrown

\${to<Int>("2", 0)}\`);
}
export function unused() {
  return 1;
}
`;
export const THROWING_LINE = /parse\.ts:7:/;
export const LOCATED_ERROR = /parse\.ts\(4,\d+\): error TS970001: inline-parse: /;

export const modeOf = (type) => ({ "src/mode.ts": `export type Mode = ${type};` });
export const WITH_ECO = modeOf('"fast" | "eco"');
export const UNPARSABLE = modeOf("() => void");

export function projectIn(root, files) {
  return write(fs.mkdtempSync(path.join(root, "project-")), {
    "package.json": { type: "commonjs" },
    "tsconfig.json": tsconfig({ plugins: undefined }),
    "src/config.ts": 'import type { Mode } from "./mode.js"; export interface Config { mode: Mode }',
    "src/parse.ts": PARSE,
    ...modeOf('"fast" | "slow"'),
    ...files,
  });
}

/** Starts a watcher for the length of the test. The result waits for output, and then forgets what it has seen. */
export function watch(command, parameters, cwd, env = {}) {
  const child = spawn(command, parameters, { cwd, env: { ...process.env, NO_COLOR: "1", ...env } });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  return async (pattern) => {
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(pattern);
    output = "";
  };
}
