import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { Refusal } from "../describe/refusal.js";

/** A file that calls a library's wrapper gains an import of this package, which under pnpm it may not be able to reach. */
export function checkIsInstalled(compiler: Compiler, file: ts.SourceFile): void {
  if (canImport(compiler, file)) return;
  throw new Refusal(
    "this call is compiled into code that imports inline-parse, which is not installed for this file",
    'Install it in this package too, as with "pnpm add inline-parse"',
  );
}

/** `require.resolve` will not do: the commands that pnpm installs let it see every package, through NODE_PATH. */
const canImport = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): boolean => {
  if (/["']inline-parse["']/.test(file.text) || compiler.options.paths?.["inline-parse"]) return true;
  if ("pnp" in process.versions) return true;
  for (
    let folder = path.dirname(file.fileName), below = "";
    folder !== below;
    below = folder, folder = path.dirname(folder)
  ) {
    if (fs.existsSync(path.join(folder, "node_modules/inline-parse/package.json"))) return true;
    // A package can import itself by its name.
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest) && /"name":\s*"inline-parse"/.test(fs.readFileSync(manifest, "utf8"))) return true;
  }
  return false;
});
