// Finds the file that `tsc` means by a specifier, from the tsconfig's options alone, so that no compiler is loaded.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import type ts from "typescript";
import { optionsFor, TYPESCRIPT_FILE } from "./compile.js";
import { bestMatch, packageAt, targetsIn } from "./packages.js";

export const RELATIVE = /^\.\.?(?:\/|$)/;
const INSTALLED = /[\\/]node_modules[\\/]/;

/** Node tells an import hook its conditions, but has no way to ask for those of `require`. */
export const REQUIRE_CONDITIONS = requireConditions();

function requireConditions(): string[] {
  const inherited = process.env.NODE_OPTIONS?.match(/(?:"[^"]*"|[^\s"])+/g) ?? [];
  const args = [...inherited.map((word) => word.replaceAll('"', "")), ...process.execArgv];
  const options = { conditions: { type: "string", short: "C", multiple: true } } as const;
  const { conditions = [], "no-addons": hasNoAddons } = parseArgs({ args, options, strict: false }).values;
  const canRequireModules = Reflect.get(process.features, "require_module") === true;
  const implied = [...(hasNoAddons ? [] : ["node-addons"]), ...(canRequireModules ? ["module-sync"] : [])];
  return ["node", "require", ...implied, ...conditions.map(String)];
}

/** Gives `undefined` where the specifier is Node's to resolve. */
export function resolveFrom(parent: string, specifier: string, conditions: readonly string[]): string | undefined {
  if (!TYPESCRIPT_FILE.test(parent) || isBuiltin(specifier)) return undefined;
  if (RELATIVE.test(specifier)) return sourceOf(path.join(parent, "..", specifier));
  if (path.isAbsolute(specifier) || /^(?:file|data):/.test(specifier)) return undefined;
  const options = INSTALLED.test(parent) ? {} : optionsFor(parent);
  return throughPaths(specifier, options) ?? throughPackage(parent, specifier, conditions, options);
}

/** The TypeScript file that a path stands for, as `a.js` and `a` do for `a.ts`. */
export function sourceOf(target: string): string | undefined {
  const candidates = /\.[cm]?jsx?$/.test(target)
    ? [target.replace(/js(x?)$/, "ts$1"), target.replace(/js$/, "tsx")]
    : [".ts", ".tsx", "/index.ts", "/index.tsx"].map((ending) => path.normalize(target + ending));
  return candidates.find((candidate) => TYPESCRIPT_FILE.test(candidate) && isFile(candidate));
}

function throughPaths(specifier: string, { paths, baseUrl, pathsBasePath }: ts.CompilerOptions): string | undefined {
  // The compiler notes in `pathsBasePath` the folder of the tsconfig that holds `paths`.
  const base = baseUrl ?? pathsBasePath;
  if (typeof base !== "string") return undefined;
  const match = bestMatch(paths ?? {}, specifier);
  const unmatched = baseUrl === undefined ? [] : [specifier];
  const targets = match?.value.map((target) => target.split("*").join(match.star)) ?? unmatched;
  return (
    targets
      .map((target) => path.resolve(base, target))
      // An installed package is entered through its own `exports`.
      .filter((target) => !INSTALLED.test(target))
      .map((target) => sourceOf(target) ?? [target, `${target}.js`, path.join(target, "index.js")].find(isRunnable))
      .find((found) => found !== undefined)
  );
}

function throughPackage(
  parent: string,
  specifier: string,
  conditions: readonly string[],
  options: ts.CompilerOptions,
): string | undefined {
  const own = packageAt(path.dirname(parent));
  if (!own) return undefined;
  for (const target of targetsIn(own, specifier, [...conditions, ...(options.customConditions ?? [])])) {
    const source = [...inputsOf(target, parent, options), target].map(sourceOf).find((found) => found !== undefined);
    if (source) return source;
    if (isFile(target)) return TYPESCRIPT_FILE.test(target) ? target : undefined;
  }
  return undefined;
}

/** A file in `outDir` stands for its source, since it may be stale or absent. */
function inputsOf(target: string, parent: string, { outDir, rootDir }: ts.CompilerOptions): string[] {
  if (outDir === undefined || !target.startsWith(path.join(outDir, path.sep))) return [];
  const roots = rootDir === undefined ? foldersAbove(parent, path.dirname(path.resolve(outDir))) : [rootDir];
  return roots.map((root) => path.join(root, path.relative(outDir, target)));
}

/** From `top` down to the file's own folder. */
function foldersAbove(file: string, top: string): string[] {
  const folder = path.dirname(file);
  return folder === top || folder === file ? [folder] : [...foldersAbove(folder, top), folder];
}

function isRunnable(file: string): boolean {
  return !/\.d\.[cm]?ts$/.test(file) && isFile(file);
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
