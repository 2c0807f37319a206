// Turbopack reads a loader's dependencies only once the loader is done, and a worker's first run takes seconds. It would
// take a type that was saved in between for the one that was compiled. webpack compares the times itself.
import { stampOf, trustedTime } from "../../project/cache/stamps.js";

/** A single build compares its program with the disk only at first. */
const STARTED = trustedTime();

/** Compiles again for as long as a dependency is saved meanwhile. */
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
