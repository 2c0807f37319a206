import { createRequire } from "node:module";
import path from "node:path";
import { Refusal } from "../../describe/refusal.js";

/** The path of a module that is installed for the project at `file`. */
export function findInstalled(specifier: string, file: string): string | undefined {
  for (const origin of [file, path.resolve("package.json")]) {
    try {
      return createRequire(origin).resolve(specifier);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A framework's own parser, in the version that will compile the component. */
export function requireInstalled(specifier: string, file: string): unknown {
  const found = findInstalled(specifier, file);
  if (found === undefined) throw new Refusal(`${specifier} is not installed for ${file}`, "Install it in that project");
  return createRequire(file)(found);
}
