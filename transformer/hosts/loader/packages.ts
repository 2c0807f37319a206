import fs from "node:fs";
import path from "node:path";

export interface Package {
  folder: string;
  name?: string;
  type?: unknown;
  imports?: Record<string, unknown>;
  exports?: unknown;
}

const packages = new Map<string, Package | undefined>();

/** The nearest package.json, in `folder` or above it. */
export function packageAt(folder: string): Package | undefined {
  if (!packages.has(folder)) packages.set(folder, read(folder));
  return packages.get(folder);
}

function read(folder: string): Package | undefined {
  const manifest = path.join(folder, "package.json");
  if (!fs.existsSync(manifest)) return path.dirname(folder) === folder ? undefined : packageAt(path.dirname(folder));
  // A package.json holds an object.
  return { ...(JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\ufeff/, "")) as object), folder };
}

/** Where a package's `imports`, or its `exports` under its own name, lead. The files need not exist. */
export function targetsIn(own: Package, specifier: string, conditions: readonly string[]): string[] {
  const match = specifier.startsWith("#") ? bestMatch(own.imports ?? {}, specifier) : matchOwnName(own, specifier);
  if (!match) return [];
  return chosen(match.value, conditions)
    .filter((target) => target.startsWith("./"))
    .map((target) => path.join(own.folder, target.split("*").join(match.star)));
}

interface Match<Value> {
  value: Value;
  star: string;
}

/**
 * The exact key, else the pattern with the longest start. `paths`, `imports` and `exports` agree on this. The package
 * resolve.exports takes the longest key instead, and so can give another file than Node does.
 */
export function bestMatch<Value>(patterns: Record<string, Value>, specifier: string): Match<Value> | undefined {
  const entries = Object.entries(patterns);
  const exact = entries.find(([key]) => key === specifier);
  if (exact) return { value: exact[1], star: "*" };
  entries.sort(([one], [other]) => other.indexOf("*") - one.indexOf("*") || other.length - one.length);
  for (const [key, value] of entries) {
    const [start = "", end] = key.split("*");
    const rest = specifier.slice(start.length);
    if (end !== undefined && specifier.startsWith(start) && rest.endsWith(end))
      return { value, star: rest.slice(0, rest.length - end.length) };
  }
  return undefined;
}

function matchOwnName({ name, exports }: Package, specifier: string): Match<unknown> | undefined {
  if (!name || !exports || !`${specifier}/`.startsWith(`${name}/`)) return undefined;
  const hasSubpaths = typeof exports === "object" && Object.keys(exports).some((key) => key.startsWith("."));
  return bestMatch(hasSubpaths ? { ...exports } : { ".": exports }, `.${specifier.slice(name.length)}`);
}

/** `null` shuts a path, and so ends the search as an empty name. */
function chosen(target: unknown, conditions: readonly string[]): string[] {
  if (typeof target === "string") return [target];
  if (typeof target !== "object" || target === null) return [""];
  if (Array.isArray(target)) return target.flatMap((each) => chosen(each, conditions));
  const met = Object.entries(target).filter(([condition]) => condition === "default" || conditions.includes(condition));
  return met.map(([, value]) => chosen(value, conditions)).find((found) => found.length > 0) ?? [];
}
