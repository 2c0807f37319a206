import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { bin, ROOT, run, SCRATCH, succeed, tsconfig, write } from "../support/files.js";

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
