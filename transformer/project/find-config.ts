import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../describe/refusal.js";
import { foldersAbove } from "./cache/stamps.js";
import { withForwardSlashes } from "./toolchain.js";

/** Where a tsconfig for the file could be, the nearest first. */
export function* configsAbove(name: string): Generator<string> {
  for (const folder of foldersAbove(name)) yield withForwardSlashes(path.join(folder, "tsconfig.json"));
}

/** Each `package.json` that has a say in these files' module format and imports. */
export function manifestsAbove(names: readonly string[]): string[] {
  const folders = new Set(names.map((name) => path.dirname(name)));
  for (const folder of folders) folders.add(path.dirname(folder));
  return [...folders].map((folder) => path.join(folder, "package.json")).filter((name) => fs.existsSync(name));
}

/** `given` is a tsconfig or its folder, as for `tsc -p`. */
export function findConfig(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() === true;
  const config = path.resolve(given, isFolder ? "tsconfig.json" : "");
  // Where the file itself is a link, its paths start from the link, as in `tsc`.
  if (fs.existsSync(config))
    return withForwardSlashes(path.join(fs.realpathSync(path.dirname(config)), path.basename(config)));
  throw new Refusal(`there is no tsconfig at ${config}`, 'Give the path of one, or create one with "npx tsc --init"');
}

/** The tsconfig that `tsc` would use in the current folder. */
export function findNearestConfig(): string {
  return findConfig([...configsAbove(path.resolve("file"))].find((config) => fs.existsSync(config)) ?? ".");
}
