import fs from "node:fs";
import { realNameOf } from "./components/virtual-files.js";

/** A file system's clock may lag by this many milliseconds. */
export const CLOCK_LAG = 50;

/** Changes when the file does. One that was written at `trustedBefore` or later matches no later stamp. */
export function stampOf(name: string, trustedBefore = Infinity): string {
  const stats = fs.statSync(realNameOf(name), { throwIfNoEntry: false });
  return stats && stats.ctimeMs >= trustedBefore ? "unknown" : `${stats?.ctimeMs} ${stats?.mtimeMs} ${stats?.size}`;
}
