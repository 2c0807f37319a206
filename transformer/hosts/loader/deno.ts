// Deno asks no hook about an import that it takes for CommonJS, and misses some of its names. So such a file is imported
// under a name that ends as an ES module's does.
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";
import { bareError } from "../rewrite-or-throw.js";
import { formatOf, typescriptFileAt } from "./compile.js";
import { packageAt } from "./packages.js";

export const IS_DENO = "deno" in process.versions;
const ENDING = ".inline-parse.mjs";

export function disguise(url: string): string {
  const file = typescriptFileAt(url);
  return file && formatOf(file) === "commonjs" ? url.replace(/[?#].*/, "") + ENDING : url;
}

export function behindDisguise(url: string): string | undefined {
  return url.endsWith(ENDING) ? typescriptFileAt(url.slice(0, -ENDING.length)) : undefined;
}

/** The first file cannot be disguised, and here Deno would run it with its calls uncompiled. */
export function refuseUnhookedEntry(file: string): void {
  if (!/\.tsx?$/.test(file) || packageAt(path.dirname(file))?.type !== "commonjs") return;
  const problem = `Deno does not hand ${file} to the loader, since its package has "type": "commonjs"`;
  throw bareError(new Refusal(problem, "Give this one file the extension .cts").message);
}
