import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json";
import { run, SCRATCH, scratchFolder, tsconfig, write } from "../support/files.js";
import { testCommandOptions } from "./command-modes-suite.js";
import { testCommandAndLoader } from "./command-suite.js";
import { commandOf, INSTALLED } from "./suite.js";

const command = (cwd, ...parameters) => run("node", [commandOf(SCRATCH), ...parameters], cwd);
const failure = (message) => ({ status: 1, output: expect.stringMatching(message) });

testCommandAndLoader(INSTALLED);
testCommandOptions(INSTALLED);

test("help, version and wrong arguments", () => {
  expect(command(SCRATCH, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: inline-parse/),
  });
  expect(command(SCRATCH, "--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(command(SCRATCH, "biuld")).toMatchObject(failure(/"biuld" is not a command/));
  expect(command(SCRATCH, "build", "--wach")).toMatchObject(failure(/^error TS5025: .*'--wach'.*'watch'/));
});

test("each flag that has no effect is named, and the build goes on", () => {
  const project = write(scratchFolder(), { "tsconfig.json": tsconfig({ lib: ["es5"] }), "src/a.ts": "export {};" });
  const flags = ["--explainFiles", "--pretty", "false", "--generatetrace", "trace", "--watchFile", "useFsEvents"];
  const { status, stdout, output } = command(project, "build", ...flags);
  expect([status, stdout, output.match(/--\w+(?= has no effect)/g)]).toEqual([
    0,
    "",
    ["--explainFiles", "--generateTrace", "--watchFile"],
  ]);
  expect(fs.existsSync(path.join(project, "out/a.js"))).toBe(true);
});

test("no tsconfig is a message for the command and for the loader", () => {
  const bare = write(fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-")), {
    "a.mts": 'import { to } from "inline-parse"; to("1", 0);',
  });
  onTestFinished(() => fs.rmSync(bare, { recursive: true }));
  expect(command(bare, "build")).toMatchObject(failure(/^error .*there is no tsconfig.*tsc --init"\.\n$/));
  const loader = path.join(commandOf(SCRATCH), "../loader.js");
  expect(run("node", ["--import", loader, "a.mts"], bare)).toMatchObject(failure(/there is no tsconfig\.json above/));
});

test.each(["5.3.3", "7.0.2"])("TypeScript %s is refused with the versions that work", (version) => {
  const project = write(scratchFolder(), {
    "tsconfig.json": tsconfig(),
    "node_modules/typescript/package.json": { name: "typescript", version },
  });
  expect(command(project, "check")).toMatchObject(failure(/^error .*is not supported.*npm install -D typescript@/));
});
