import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run, tsconfig, write } from "../support/files.js";
import { addEcoMode, breakMode } from "./fixture.js";
import { PATIENTLY } from "./suite.js";

/** `settings` are those that this version of Vitest needs to keep modules in the folder `cache`. */
export function testModuleCache({ root, node }, vitest, settings) {
  const createProject = () =>
    write(fs.mkdtempSync(path.join(root, "cache-")), {
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig(),
      "vite.config.mjs": `import inlineParse from "inline-parse/vite";
        const spy = { name: "spy", transform: (_, id) => void (id.endsWith("direct.ts") && console.log("transformed")) };
        export default { plugins: [inlineParse(), spy], test: ${JSON.stringify({ globals: true, ...settings })} };`,
      "src/mode.ts": 'export type Mode = "fast" | "slow";',
      "src/config.ts": 'import type { Mode } from "./mode.js"; export interface Config { mode: Mode }',
      "src/barrel.ts": 'export { tryTo as read } from "inline-parse"; export type { Config } from "./config.js";',
      "src/direct.ts": `import { tryTo } from "inline-parse"; import type { Config } from "./config.js";
        export const direct = tryTo<Config["mode"]>("ECO");`,
      "src/renamed.ts": `import { read, type Config } from "./barrel.js";
        export const renamed = read<Config["mode"]>("ECO");`,
      "main.test.js": `import { direct } from "./src/direct.js"; import { renamed } from "./src/renamed.js";
        test("answers", () => console.log(\`answers: \${direct} \${renamed}\`));`,
    });

  test("Vitest's module cache is used, and is fresh after a type is edited, also through a barrel", () => {
    const project = createProject();
    const output = () => run(node, [vitest, "run"], project).output;
    expect(output()).toMatch(/transformed.*answers: undefined undefined/s);
    const warm = output();
    expect(warm).toMatch(/answers: undefined undefined/);
    expect(warm).not.toMatch(/transformed|deprecated/);
    addEcoMode(project);
    expect(output()).toMatch(/answers: eco eco/);
    breakMode(project);
    expect(output()).toMatch(/direct\.ts\(2,\d+\): error TS970001/);
  });

  test("Vitest's watch mode follows the types of a module that came from the cache", async () => {
    const project = createProject();
    run(node, [vitest, "run"], project);
    const watcher = spawn(node, [vitest, "--watch"], { cwd: project });
    onTestFinished(() => void watcher.kill());
    let output = "";
    watcher.stdout.on("data", (text) => (output += text));
    await expect.poll(() => output, PATIENTLY).toMatch(/answers: undefined undefined/);
    expect(output).not.toMatch(/transformed/);
    // A watcher may start to watch only after its first output, so the edit is repeated.
    await expect
      .poll(() => (addEcoMode(project), output), { ...PATIENTLY, interval: 2500 })
      .toMatch(/answers: eco eco/);
  });
}
