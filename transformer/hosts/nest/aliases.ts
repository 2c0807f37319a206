import { posix } from "node:path";
import type ts from "typescript";
import type { Plan } from "../../plan.js";

/** Nest turns `paths` aliases into relative imports before any plugin runs, so those that a plan adds need the same. */
export function withoutAliases(typescript: typeof ts, program: ts.Program, file: ts.SourceFile, plan: Plan): Plan {
  const options = program.getCompilerOptions();
  const modules = plan.additions.modules.map(({ name, specifier }) => {
    const { resolvedModule: found } = typescript.resolveModuleName(specifier, file.fileName, options, typescript.sys);
    const isOwnSource = found && !found.isExternalLibraryImport && /^\.[cm]?tsx?$/.test(found.extension);
    if (!isOwnSource || specifier.startsWith(".")) return { name, specifier };
    const relative = posix.relative(posix.join("/", file.fileName, ".."), posix.join("/", found.resolvedFileName));
    return { name, specifier: `./${relative.replace(/\.([cm]?)tsx?$/, ".$1js")}` };
  });
  return { ...plan, additions: { ...plan.additions, modules } };
}
