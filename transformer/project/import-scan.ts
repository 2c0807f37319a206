// Shows that files cannot reach this package, without opening a program. The compiler parses them and resolves their
// imports. It reads no file of a package, which is where a large program spends its time.
import path from "node:path";
import type ts from "typescript";
import { isInstalled, specifiersIn } from "../compiler/modules.js";
import { QUOTES_PACKAGE, TAG } from "../find/call-names.js";
import { statOf } from "./cache/stamps.js";
import { sourceTextOf, virtualFilesOf } from "./components/virtual-files.js";
import { mayDependOnThisPackage } from "./packages.js";
import { toCompilerPath } from "./paths.js";
import type { Config, Toolchain } from "./toolchain.js";

export interface Scan {
  /** The project's own files. */
  files: Map<string, ts.SourceFile>;
  /** Those that were read to clear the packages that the files import. */
  manifests: Set<string>;
}

/** All that a tsconfig's program would hold of the project. `undefined` where any of it may reach this package. */
export function scanProject(toolchain: Toolchain, config: Config): Scan | undefined {
  const scan: Scan = { files: new Map(), manifests: new Set() };
  const configs = new Map([[config.path, config]]);
  for (const each of configs.values()) {
    const { fileNames, components, options, references } = each;
    const roots = [...fileNames, ...virtualFilesOf(components).map(([name]) => name)];
    // Most projects are settled here, before any file is parsed.
    if (roots.some((name) => QUOTES_PACKAGE.test(sourceTextOf(name)))) return undefined;
    const types = options.types ?? ["*"];
    // Without a list, the compiler takes whatever it finds in these folders.
    if (options.typeRoots && types.includes("*")) return undefined;
    const resolver = toolchain.resolverFor(each);
    const globals = types.flatMap((name) => resolver.resolveTypes(name, each.path) ?? []);
    if (!scanImports(toolchain, each, [...roots, ...globals], () => undefined, scan)) return undefined;
    for (const name of references)
      if (!configs.has(name) && statOf(name)) configs.set(name, toolchain.readConfig(name));
  }
  return scan;
}

/**
 * Whether it is certain that nothing which `roots` import, at any depth, gives a call or a wrapper. `isProvider` answers
 * for the files that are already known, and these are not entered.
 */
export function scanImports(
  toolchain: Toolchain,
  config: Config,
  roots: string[],
  isProvider: (fileName: string) => boolean | undefined,
  scan: Scan = { files: new Map(), manifests: new Set() },
): boolean {
  const resolver = toolchain.resolverFor(config);
  const names = new Set(roots);
  for (const name of names) {
    const known = isInstalled(name) ? mayDependOnThisPackage(name, scan.manifests) : isProvider(name);
    if (known) return false;
    if (known === false || scan.files.has(name)) continue;
    const text = sourceTextOf(name);
    if (QUOTES_PACKAGE.test(text) || text.includes(TAG)) return false;
    const file = toolchain.parse(name, text);
    scan.files.set(name, file);
    // The paths below this package's name are its plugins, which a tool's config imports.
    const specifiers = specifiersIn(toolchain.syntax, file).filter(({ text }) => !text.startsWith("inline-parse/"));
    const imported = [
      ...specifiers.flatMap(({ text }) => resolver.resolveModule(text, name)),
      ...file.typeReferenceDirectives.map(({ fileName }) => resolver.resolveTypes(fileName, name)),
      ...file.referencedFiles.map(({ fileName }) => path.resolve(name, "..", fileName)),
    ];
    for (const target of imported) if (target) names.add(toCompilerPath(target));
  }
  return true;
}
