import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT, succeed, write } from "../support/files.js";
import { samplesOf } from "../support/manual.js";

// Outside the checkout, so that nothing is found in a node_modules above.
const outside = fs.mkdtempSync(path.join(os.tmpdir(), "inline-parse-"));
afterAll(() => fs.rmSync(outside, { recursive: true, force: true }));

/** A clone as it is after `npm ci`. Packing rebuilds dist, which other tests are reading in the checkout. */
function cloneInto(folder) {
  const files = succeed("git", ["ls-files", "-z"], ROOT).split("\0").filter(Boolean);
  for (const file of files) fs.cpSync(path.join(ROOT, file), path.join(folder, file));
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  return folder;
}

function type(commands, folder) {
  // npm puts the checkout's own tools on the path, and a new user has none of them.
  const folders = process.env.PATH.split(path.delimiter).filter((entry) => !entry.endsWith(".bin"));
  return succeed("bash", ["-ec", commands], folder, { PATH: folders.join(path.delimiter) });
}

test("the README, followed as typed, leads from an empty folder to a program that prints", () => {
  const [install, program, launch] = samplesOf("README.md").filter(({ heading }) => heading === "Install");
  const clone = cloneInto(path.join(outside, "clone"));
  const app = type(`${install.code}pwd`, clone).trimEnd().split("\n").at(-1);
  write(app, { "app.ts": program.code });

  const [, promised] = /Each line prints `(.*?)`/.exec(fs.readFileSync(path.join(ROOT, "README.md"), "utf8"));
  const lines = launch.code.trimEnd().split("\n");
  expect(lines.map((line) => type(line, app))).toEqual([`${promised}\n`, `${promised}\n`]);
});
