// The command in place of tsc. Each check starts a compiler several times, so `npm test` runs only the first group.
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run, tsconfig, write } from "../support/files.js";
import { commandOf, PATIENTLY } from "./suite.js";

const SUCCESS = { status: 0, output: "" };
const failure = (status, message) => ({ status, output: expect.stringMatching(message) });
const small = (options = {}, rest = {}) => tsconfig({ lib: ["es2022"], ...options }, rest);
const modes = (union) => `export type Mode = ${union};\n`;
const callerOf = (settings) => `import { to } from "inline-parse";
import type { Settings } from "${settings}";
declare const console: { log(text: string): void };
console.log(to<Settings["mode"]>("eco", "off"));`;
const settingsOf = (mode) => `import type { Mode } from "${mode}";\nexport interface Settings { mode: Mode }`;
const SOURCES = {
  "src/main.ts": callerOf("./settings.js"),
  "src/settings.ts": settingsOf("./mode.js"),
  "src/mode.ts": modes('"off" | "on"'),
};

function projectOf({ root, node }, files) {
  const folder = fs.mkdtempSync(path.join(root, "modes-"));
  write(folder, { "package.json": { type: "module" }, "tsconfig.json": small(), ...files });
  return {
    folder,
    command: (...parameters) => run(node, [commandOf(root), ...parameters], folder),
    answer: (file = "out/main.js") => run(node, [file], folder).output.trim(),
    has: (name) => fs.existsSync(path.join(folder, name)),
    timeOf: (name) => fs.statSync(path.join(folder, name)).mtimeMs,
  };
}

export function testCommandOptions(tools) {
  test("compiler options win over a linked tsconfig, whose paths start from the link", () => {
    const { folder, command, answer, has } = projectOf(tools, {
      ...SOURCES,
      "shared/base.json": small(),
      "src/loose.ts": "export const same = (value) => value ?? 0;",
      "src/plain.js": 'import { to } from "inline-parse";\nconsole.log(to("a, b", ["c"]).length);',
    });
    fs.symlinkSync("shared/base.json", path.join(folder, "link.json"));
    const options = ["--strict", "false", "--outDir", "build", "-t", "es2019", "--lib", "es2022", "--allowJs"];
    expect(command("--project=link.json", "build", ...options)).toMatchObject(SUCCESS);
    expect([answer("build/main.js"), answer("build/plain.js"), has("out")]).toEqual(["off", "2", false]);
    expect(fs.readFileSync(path.join(folder, "build/loose.js"), "utf8")).not.toContain("??");
  });

  test("an incremental build writes only what changed, also for a type two imports away", () => {
    const files = { ...SOURCES, "src/other.ts": "export {};", "tsconfig.json": small({ incremental: true }) };
    const { folder, command, answer, timeOf } = projectOf(tools, files);
    expect(command("build")).toMatchObject(SUCCESS);
    const time = timeOf("out/other.js");
    write(folder, { "src/mode.ts": modes('"off" | "eco"') });
    expect(command("build")).toMatchObject(SUCCESS);
    expect([answer(), timeOf("out/other.js")]).toEqual(["eco", time]);
  });

  test("a syntax error hides type errors, and --noEmit writes nothing", () => {
    const { command, has } = projectOf(tools, { "src/a.ts": "const a = ;", "src/b.ts": "const b: string = 1;" });
    expect(command("build", "--noEmit")).toMatchObject(failure(2, /^src\/a\.ts\(1,11\): error TS1109: .*\n$/));
    expect(has("out")).toBe(false);
  });
}

export function testCommandModes(tools) {
  test("a call from an untyped require fails the build, or gets a warning where it is right uncompiled", () => {
    const start = "declare const require: any, console: any;\nexport {};\n";
    const { folder, command, answer } = projectOf(tools, {
      "src/right.cts": `${start}const { to } = require("inline-parse");\nconsole.log(to("2", -1e-3));`,
      "src/typed.cts": `${start}const { to }: typeof import("inline-parse") = require("inline-parse");\nto("", [1]);`,
    });
    expect(command("build")).toMatchObject(failure(0, /^src\/right\.cts\(4,13\): warning TS970001: .*require.*\n$/));
    expect(answer("out/right.cjs")).toMatch(/^2$/m);
    const lines = [
      'const all = require("inline-parse"), { tryTo: attempt } = require("inline-parse");',
      'all.to("", [1]);',
      'attempt("");',
      'require("inline-parse").to("", 0, { min: 1 });',
    ];
    write(folder, { "src/right.cts": start + lines.join("\n") });
    expect(command("check")).toMatchObject(failure(2, /^(?:src\/right\.cts\([456],1\): error TS970001: .*\n){3}$/));
  });

  test("arguments that cannot be followed are errors", () => {
    const { command } = projectOf(tools, SOURCES);
    expect(command("check", "--nonsense")).toMatchObject(failure(1, /^error TS5023: .*'--nonsense'/));
    expect(command("check", "--target", "es1")).toMatchObject(failure(1, /^error TS6046: /));
    expect(command("build", "src/main.ts")).toMatchObject(failure(1, /was given src\/main\.ts.*"-p"/));
    expect(command("build", "-b", "--clean")).toMatchObject(failure(1, /Run tsc with it/));
  });

  test("an incremental build trusts nothing that tsc left, and repeats its errors", () => {
    const { folder, command, answer } = projectOf(tools, {
      ...SOURCES,
      "tsconfig.json": small({ incremental: true, tsBuildInfoFile: "info" }),
    });
    const tsc = path.join(createRequire(commandOf(tools.root)).resolve("typescript/package.json"), "../bin/tsc");
    for (const options of [[], ["--tsBuildInfoFile", "elsewhere"]]) {
      expect(run(tools.node, [tsc, ...options], folder)).toMatchObject(SUCCESS);
      expect(answer()).not.toBe("off");
      expect([command("build").status, answer()]).toEqual([0, "off"]);
    }
    fs.rmSync(path.join(folder, "out"), { recursive: true });
    expect([command("build").status, answer()]).toEqual([0, "off"]);
    write(folder, { info: '{"version":', "src/mode.ts": `${modes("any")}export const wrong: string = 1;` });
    const errors = failure(2, /^(?=.*TS970001)(?=.*TS2322)/s);
    expect([command("build"), command("build")]).toMatchObject([errors, errors]);
  });

  test("-b builds references in order, skips what is up to date, and follows a type through two of them", () => {
    const { folder, command, answer, has, timeOf } = projectOf(tools, {
      "tsconfig.json": small({}, { references: [{ path: "middle" }] }),
      "src/main.ts": callerOf("../middle/src/settings.js"),
      "middle/tsconfig.json": small({ composite: true }, { references: [{ path: "../base" }] }),
      "middle/src/settings.ts": settingsOf("../../base/src/mode.js"),
      "base/tsconfig.json": small({ composite: true }),
      "base/src/mode.ts": modes('"off" | "on"'),
    });
    expect([command("check", "-b"), has("base/out")]).toMatchObject([SUCCESS, false]);
    expect([command("build", "-b"), answer()]).toMatchObject([SUCCESS, "off"]);
    const time = timeOf("out/main.js");
    expect(command("build", "-b", ".", "--verbose").output).toMatch(/^(?:Project .*: 0\n){3}$/);
    expect(timeOf("out/main.js")).toBe(time);
    write(folder, { "base/src/mode.ts": modes('"off" | "eco"') });
    expect([command("build", "-b"), answer()]).toMatchObject([SUCCESS, "eco"]);
    write(folder, { "base/tsconfig.json": small({ composite: true }, { references: [{ path: "../middle" }] }) });
    expect(command("build", "-b")).toMatchObject(failure(4, /form a circle/));
  });

  test.for([
    "wrong",
    "right wrong",
    "strict",
    "right strict",
    "wrong right --stopBuildOnErrors",
    "after --stopBuildOnErrors",
  ])("-b %s exits as tsc -b does", (line, { skip }) => {
    const parameters = line.split(" ");
    const wrong = "export const text: string = 1;";
    const files = {
      ...{ "right/tsconfig.json": small(), "right/src/a.ts": "export {};" },
      ...{ "wrong/tsconfig.json": small({ composite: true }), "wrong/src/a.ts": wrong },
      ...{ "after/tsconfig.json": small({}, { references: [{ path: "../wrong" }] }), "after/src/a.ts": "export {};" },
      ...{ "strict/tsconfig.json": small({ noEmitOnError: true }), "strict/src/a.ts": wrong },
    };
    const [ours, theirs] = [projectOf(tools, files), projectOf(tools, files)];
    const typescript = createRequire(path.join(theirs.folder, "any.js")).resolve("typescript/package.json");
    // TypeScript 5.4 lacks the flag.
    if (line.includes("--stop") && JSON.parse(fs.readFileSync(typescript, "utf8")).version.startsWith("5.4")) skip();
    const { status } = run(tools.node, [path.join(typescript, "../bin/tsc"), "-b", ...parameters], theirs.folder);
    expect(ours.command("build", "-b", ...parameters)).toMatchObject(failure(status, /TS2322/));
  });

  test.each(["build", "check"])("%s --watch follows types, new files and the tsconfig", async (name) => {
    const { folder, answer, has } = projectOf(tools, SOURCES);
    const child = spawn(tools.node, [commandOf(tools.root), name, "--watch"], { cwd: folder });
    onTestFinished(() => void child.kill());
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    const after = (files, message) => {
      output = "";
      write(folder, files);
      return expect.poll(() => output, PATIENTLY).toMatch(message);
    };
    await after({}, /Found 0 errors\. Watching/);
    await after({ "src/mode.ts": modes("any") }, /TS970001.*Found 1 error\./s);
    await after({ "src/mode.ts": modes('"off" | "eco"') }, /Found 0 errors/);
    expect(has("out") && answer()).toBe(name === "build" && "eco");
    await after({ "src/new.ts": "export const same = (value) => value;" }, /TS7006.*Found 1 error/s);
    await after({ "tsconfig.json": small({ strict: false }) }, /Found 0 errors/);
  });
}
