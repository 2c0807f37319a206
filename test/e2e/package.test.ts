import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { bin, ROOT, run, SCRATCH, scratchFolder, succeed, tsconfig, write } from "../support/files.js";

const tarball = path.join(SCRATCH, "inline-parse.tgz");
const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
afterAll(() => fs.rmSync(outside, { recursive: true, force: true }));

test("the tarball, installed outside the checkout, compiles and runs a program with tspc", () => {
  write(outside, { "package.json": { private: true }, "tsconfig.json": tsconfig() });
  succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", tarball], outside);
  expect(fs.readdirSync(path.join(outside, "node_modules")).join(" ")).not.toMatch(/eslint|typescript/);
  fs.symlinkSync(path.join(ROOT, "node_modules/typescript"), path.join(outside, "node_modules/typescript"), "junction");

  const program = `import { to, type Int } from "inline-parse"; console.log(to<Int>("12px", 1), to<Int>("12", 1));`;
  write(outside, { "src/a.mts": program, "src/b.cts": program });
  succeed(bin("tspc"), [], outside);
  for (const file of ["out/a.mjs", "out/b.cjs"]) expect(run("node", [file], outside).output).toBe("1 12\n");

  write(outside, { "src/a.mts": `import { to } from "inline-parse";\n  to<any>("", 0);` });
  expect(run(bin("tspc"), [], outside)).toMatchObject({
    status: 2,
    output: expect.stringMatching(/^src\/a\.mts\(2,3\): error TS970001: inline-parse: /),
  });
});

test("publint and arethetypeswrong are clean", () => {
  expect(succeed(bin("publint"), ["run", tarball, "--strict"], ROOT)).toContain("All good");
  expect(succeed(bin("attw"), [tarball, "--no-definitely-typed"], ROOT)).toContain("No problems found");
});

test("the package is at most 2.5 MB unpacked", () => {
  const installed = path.join(SCRATCH, "node_modules/inline-parse");
  const files = fs.readdirSync(installed, { recursive: true }).map((name) => fs.statSync(path.join(installed, name)));
  const bytes = files.filter((file) => file.isFile()).reduce((sum, { size }) => sum + size, 0);
  expect(bytes).toBeLessThanOrEqual(2_500_000);
});

test("require gives what import gives as the default, for each tool", () => {
  const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  const tools = Object.keys(exports).filter((name) => !/^\.(?:\/(?:loader|bun|package\.json))?$/.test(name));
  const script = `for (const name of process.argv.slice(1)) {
    const required = require(name);
    import(name).then((imported) => console.log(typeof imported.default === typeof required && required.default === required));
  }`;
  const names = tools.map((name) => path.posix.join("inline-parse", name));
  expect(succeed("node", ["-e", script, ...names], scratchFolder())).toBe("true\n".repeat(tools.length));
});

test("the entries that a Jest test of a config may load need no require of an ES module", () => {
  const script = 'for (const name of process.argv.slice(1)) console.log(typeof require("inline-parse/" + name));';
  const names = ["eslint-plugin", "nest", "next", "transformer", "program"];
  expect(succeed("node", ["--no-experimental-require-module", "-e", script, ...names], scratchFolder())).toBe(
    "object\nobject\nfunction\nfunction\nfunction\n",
  );
});

test("the runtime imports nothing", () => {
  for (const format of ["esm", "cjs"]) {
    const code = fs.readFileSync(path.join(ROOT, "dist", format, "index.js"), "utf8");
    expect(code).not.toMatch(/^import |\brequire\(|\beval\(|new Function|\bprocess\./m);
  }
});

test("the errors keep their names in the built package", async () => {
  const { ParseError, SetupError } = await import(path.join(ROOT, "dist/esm/index.js"));
  expect([ParseError.name, SetupError.name]).toEqual(["ParseError", "SetupError"]);
});
