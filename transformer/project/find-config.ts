import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../describe/refusal.js";
import { withForwardSlashes } from "./toolchain.js";

/** Where a tsconfig for the file could be, the nearest first. */
export function* configsAbove(name: string): Generator<string> {
  for (let folder = path.dirname(name), below = ""; folder !== below; below = folder, folder = path.dirname(folder)) {
    yield withForwardSlashes(path.join(folder, "tsconfig.json"));
  }
}

/** `given` is a tsconfig or its folder, as for `tsc -p`. */
export function findConfig(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() === true;
  const config = path.resolve(given, isFolder ? "tsconfig.json" : "");
  if (fs.existsSync(config)) return withForwardSlashes(fs.realpathSync(config));
  throw new Refusal(`there is no tsconfig at ${config}`, 'Give the path of one, or create one with "npx tsc --init"');
}

/** The tsconfig that `tsc` would use in the current folder. */
export function findNearestConfig(): string {
  return findConfig([...configsAbove(path.resolve("file"))].find((config) => fs.existsSync(config)) ?? ".");
}
