import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { dependenciesOf, filesReachedBy, isInstalled, resolvedImportsOf } from "../compiler/modules.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { importsUsedByCalls } from "../find/used-imports.js";
import type { Plan } from "../plan.js";
import { realNameOf } from "./components/virtual-files.js";
import { nearestManifestsOf } from "./find-config.js";
import { upgradeMarkersOf } from "./packages.js";
import type { Project } from "./project.js";

/** The files of the program whose text can change a plan. A package is entered too, since it may import an own file. */
export function sourcesOfPlan(compiler: Compiler, file: ts.SourceFile, plan: Plan | undefined): string[] {
  // A class is looked for among the exports of all that the file imports.
  const needsAll = plan?.edits.some(({ importsClass }) => importsClass);
  const imports = needsAll ? resolvedImportsOf(compiler, file) : importsUsedByCalls(compiler, file);
  return filesReachedBy(compiler, imports, () => true);
}

/**
 * The files on disk that a host must watch for the compiled code of a file, besides its own. They are more than its
 * `sources`, since any file that it imports could come to declare a global or a wrapper.
 */
export function filesToWatch({ compiler, config }: Project, name: string, sources: string[] = []): string[] {
  const file = compiler.sourceFileOf(name);
  const names = [...(file ? dependenciesOf(compiler, file) : []), ...sources.filter((other) => !isInstalled(other))];
  const manifests = nearestManifestsOf([name, ...names].filter((other) => !isInstalled(other)));
  const all = [...config.sources, ...names.map(realNameOf), ...manifests, ...markersOf(compiler, compiler)];
  return [...new Set(all)].filter((other) => other !== realNameOf(name));
}

const markersOf = cachedPerCompiler((compiler: Compiler): string[] => upgradeMarkersOf(compiler.fileNames()));
