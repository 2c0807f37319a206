import path from "node:path";
import { stampOf, trustedTime } from "../../project/cache/stamps.js";
import { isManifestOrLockfile } from "../../project/packages.js";
import { foldersAbove } from "../../project/paths.js";

/** A single build compares its program with the disk only at first. */
const STARTED = trustedTime();

/**
 * Compiles again for as long as a dependency is saved meanwhile. Turbopack reads a loader's dependencies only once the
 * loader is done, and a worker's first run takes seconds, so it would take a type that was saved in between for the one
 * that was compiled. webpack compares the times itself.
 */
export function untilFresh<Outcome extends { dependencies: string[] }>(
  compile: (mustRecheck: boolean) => Outcome,
  isSingleBuild = false,
): Outcome {
  const start = isSingleBuild ? STARTED : trustedTime();
  for (let known = ""; ;) {
    const outcome = compile(known !== "");
    const saved = outcome.dependencies.filter((name) => stampOf(name, start) === "unknown");
    const stamps = saved.map((name) => `${name} ${stampOf(name)}`).join();
    if (stamps === "" || stamps === known) return outcome;
    known = stamps;
  }
}

/**
 * Turbopack fails on a dependency outside its root, and does not tell a loader where that is. The root holds all the
 * code, so a manifest is kept if it is in the folder that the code shares. One above may be a stray `@types` package's.
 */
export function withinRoot(file: string, dependencies: string[], ownManifest: string): string[] {
  const isIn = (folder: string, name: string): boolean => !path.relative(folder, name).startsWith(`..${path.sep}`);
  const code = [ownManifest, ...dependencies.filter((name) => !isManifestOrLockfile(name))];
  const root = [...foldersAbove(file)].find((folder) => code.every((name) => isIn(folder, name)));
  return dependencies.filter((name) => root === undefined || isIn(root, name));
}
