// Deno asks no hook about an import that it takes for CommonJS, and misses some of its names. So such a file is imported
// under a name that ends as an ES module's does.
import { formatOf, typescriptFileAt } from "./compile.js";

export const IS_DENO = "deno" in process.versions;
const ENDING = ".inline-parse.mjs";

export function disguise(url: string): string {
  const file = typescriptFileAt(url);
  return file && formatOf(file) === "commonjs" ? url.replace(/[?#].*/, "") + ENDING : url;
}

export function behindDisguise(url: string): string | undefined {
  return url.endsWith(ENDING) ? typescriptFileAt(url.slice(0, -ENDING.length)) : undefined;
}
