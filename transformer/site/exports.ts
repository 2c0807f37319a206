import { posix } from "node:path";
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { importsOf } from "../compiler/modules.js";
import { is, nameOf } from "../compiler/syntax.js";
import { cachedPerCompiler, resolveAlias } from "../compiler/types.js";
import { bindingsOf, readReferences } from "../find/references.js";

/** A value that a module exports. `path` is properties of that module. */
export interface Export {
  from: "module";
  specifier: string;
  path: string[];
  isExportAssignment: boolean;
}

const MAX_NAMESPACE_DEPTH = 3;

/**
 * Looks for the class among the values of the modules that `file` imports, then of those that they import. Following
 * the program's own imports keeps to specifiers that are known to resolve. Those that the file loads anyway come first.
 */
export function findExport(compiler: Compiler, target: ts.Symbol, file: ts.SourceFile): Export | undefined {
  const loaded = loadedBy(compiler, file);
  const own = importsOf(compiler, file);
  const inOrder = [...own.filter(({ specifier }) => loaded.has(specifier)), ...own];
  const modules = new Map(inOrder.map((module) => [module.symbol, module.specifier]));
  for (const [symbol, specifier] of modules) {
    const found = pathTo(compiler, target, assignedExportOf(compiler, symbol) ?? symbol, 0);
    if (found) {
      const isExportAssignment = assignedExportOf(compiler, symbol) !== undefined;
      return { from: "module", specifier: forRunTime(compiler, specifier), path: found, isExportAssignment };
    }
    const holder = compiler.declarationsOf(symbol)[0]?.getSourceFile();
    if (!holder || holder === file) continue;
    for (const inner of importsOf(compiler, holder)) {
      const rebased = rebase(inner.specifier, holder, specifier, file);
      if (rebased !== undefined && !modules.has(inner.symbol)) modules.set(inner.symbol, rebased);
    }
  }
  return undefined;
}

function assignedExportOf(compiler: Compiler, module: ts.Symbol): ts.Symbol | undefined {
  const assigned = compiler.exportAssignmentOf(module);
  return assigned && resolveAlias(compiler, assigned);
}

function pathTo(compiler: Compiler, target: ts.Symbol, holder: ts.Symbol, depth: number): string[] | undefined {
  const { checker, SymbolFlags } = compiler;
  if (holder === target) return [];
  if (!(holder.flags & SymbolFlags.ValueModule) || depth > MAX_NAMESPACE_DEPTH) return undefined;
  // The type of a module has only its values, not what it exports with `export type`.
  const paths = checker.getPropertiesOfType(checker.getTypeOfSymbol(holder)).flatMap((member) => {
    const rest = pathTo(compiler, target, resolveAlias(compiler, member), depth + 1);
    return rest ? [[member.name, ...rest]] : [];
  });
  return paths.sort((left, right) => left.length - right.length || (left.join() < right.join() ? -1 : 1))[0];
}

/** What `holder` calls `inner`, as seen from `file`, which calls the holder `outer`. A package's insides are closed. */
function rebase(inner: string, holder: ts.SourceFile, outer: string, file: ts.SourceFile): string | undefined {
  const isOwn = outer.startsWith(".") || !(holder.isDeclarationFile || holder.fileName.includes("/node_modules/"));
  if (!isOwn) return undefined;
  if (!inner.startsWith(".")) return inner;
  const rebased = posix.relative(posix.join("/", file.fileName, ".."), posix.join("/", holder.fileName, "..", inner));
  return /^\.\.(?:\/|$)/.test(rebased) ? rebased : `./${rebased}`;
}

/** `import type` may name a TypeScript file in any project, but a real import only in some. */
function forRunTime({ options }: Compiler, specifier: string): string {
  const keepsExtension =
    options.allowImportingTsExtensions === true && options.rewriteRelativeImportExtensions !== true;
  return keepsExtension || !specifier.startsWith(".")
    ? specifier
    : specifier.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
}

/** The specifiers of the imports that outlast compiling: those with no names, or with one that is used as a value. */
const loadedBy = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): Set<string | undefined> => {
  const values = new Set(readReferences(compiler, file).references.map((node) => nameOf(compiler, node)));
  const specifiers = file.statements.flatMap((statement) => {
    if (!is(compiler, statement, "ImportDeclaration")) return [];
    const isKept = !statement.importClause || bindingsOf(compiler, statement).some(({ text }) => values.has(text));
    return isKept ? [nameOf(compiler, statement.moduleSpecifier)] : [];
  });
  return new Set(specifiers);
});
