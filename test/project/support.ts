import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";
import { findToolchain } from "../../transformer/project/find-toolchain.js";
import { Workspace } from "../../transformer/project/workspace.js";
import { scratchFolder, tsconfig, write } from "../support/files.js";

/** The smallest library, since these tests open many programs. */
export const OPTIONS = { module: "preserve", lib: ["es5"], allowJs: true, rootDir: ".", paths: { "@/*": ["./src/*"] } };

/** Writes the files that differ, and waits until the cache trusts their times. */
export async function save(folder, files) {
  const isNew = ([name, text]) =>
    !fs.existsSync(path.join(folder, name)) ||
    read(folder, name) !== (typeof text === "string" ? text : JSON.stringify(text));
  write(folder, Object.fromEntries(Object.entries(files).filter(isNew)));
  await sleep(60);
}

export const read = (folder, name) => fs.readFileSync(path.join(folder, name), "utf8");

export async function createProject(files) {
  const folder = scratchFolder();
  // The cache goes into the nearest node_modules.
  fs.mkdirSync(path.join(folder, "node_modules/.cache"), { recursive: true });
  // The matrix sets this to the folder of another version.
  if (process.env.TYPESCRIPT) fs.symlinkSync(process.env.TYPESCRIPT, path.join(folder, "node_modules/typescript"));
  await save(folder, { "package.json": {}, "tsconfig.json": tsconfig(OPTIONS), ...files });
  const open = vi.spyOn(findToolchain(path.join(folder, "tsconfig.json")), "open");
  onTestFinished(() => open.mockRestore());
  /** A new workspace knows only what is on disk, as a new process does. */
  const build = (names = ["src/main.ts"], workspace = new Workspace()) => {
    open.mockClear();
    const results = names.map((name) => workspace.transform(path.join(folder, name), read(folder, name)));
    return { results, code: results[0]?.code, opened: open.mock.calls.length > 0 };
  };
  return { folder, build };
}
