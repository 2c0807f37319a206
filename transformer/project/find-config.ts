import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../describe/refusal.js";
import { foldersHolding } from "./packages.js";
import { foldersAbove, toCompilerPath } from "./paths.js";

/** Where a tsconfig for the file could be, the nearest first. */
export function* configsAbove(name: string): Generator<string> {
  for (const folder of foldersAbove(name)) yield toCompilerPath(path.join(folder, "tsconfig.json"));
}

/** Each `package.json` that can decide these files' module format, or how their imports resolve. */
export function manifestsAbove(names: readonly string[]): string[] {
  return Array.from(foldersHolding(names), (folder) => path.join(folder, "package.json")).filter(fs.existsSync);
}

/** Only the nearest one of each file, since a bundler may refuse a file above the project. */
export function nearestManifestsOf(names: readonly string[]): string[] {
  const folders = new Set(names.map((name) => path.dirname(name)));
  const manifests: string[] = [];
  for (const folder of folders) {
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest)) manifests.push(toCompilerPath(manifest));
    else folders.add(path.dirname(folder));
  }
  return manifests;
}

/** `given` is a tsconfig or its folder, as for `tsc -p`. */
export function findConfig(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() === true;
  const config = path.resolve(given, isFolder ? "tsconfig.json" : "");
  // Where the file itself is a link, its paths start from the link, as in `tsc`.
  if (fs.existsSync(config))
    return toCompilerPath(path.join(fs.realpathSync(path.dirname(config)), path.basename(config)));
  throw new Refusal(`there is no tsconfig at ${config}`, 'Give the path of one, or create one with "npx tsc --init"');
}

/** The tsconfig that `tsc` would use in the current folder. */
export function findNearestConfig(): string {
  return findConfig([...configsAbove(path.resolve("file"))].find((config) => fs.existsSync(config)) ?? ".");
}
