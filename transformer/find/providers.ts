// Which files can get hold of a call or a wrapper. Types travel only along imports and through global declarations, so
// the checker need not be asked about any other file, whatever names it uses.
//
// A provider is a module from which another can get one: this package, a module that re-exports `to`, or one that
// declares a wrapper. A module that only calls them is none, so its importers are left alone.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { affectsGlobals, isJavaScript, packageFolderOf, resolvedImportsOf, specifiersIn } from "../compiler/modules.js";
import { is, isAnyOf, namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler, elementsOf, presentAlternativesOf } from "../compiler/types.js";
import { reifiedParametersOf, signaturesOf } from "../describe/reified.js";
import { callNameOf, QUOTES_PACKAGE, TAG } from "./call-names.js";
import { bindingsOf, callOf, namesMatching, patternOf } from "./references.js";

/** What one file takes from providers. */
export interface Taken {
  /** The imported names that are a call or a wrapper, or may hold one. */
  bindings: ts.Identifier[];
  /** Whether one may also come by another way than those names, as in `library.to` or after `import()`. */
  isIndirect: boolean;
}

export interface Providers {
  files: Set<string>;
  /** Each file that imports a provider, if only for a type such as `Int`. */
  importers: Map<string, Taken>;
}

type SymbolTest = (symbol: ts.Symbol | undefined) => boolean;

export const callProvidersOf = cachedPerCompiler((compiler: Compiler) => {
  const isCall: SymbolTest = (symbol) => symbol !== undefined && callNameOf(compiler, symbol) !== undefined;
  return findProviders(compiler, isCall, isCall);
});

/** A parameter gets the type `Reified` by its annotation, or by its default, as in `type = reified<T>()`. */
export const wrapperProvidersOf = cachedPerCompiler((compiler: Compiler) => {
  const isReified: SymbolTest = (symbol) => symbol?.name === "Reified" || symbol?.name === "reified";
  return findProviders(compiler, isReified, (symbol) => symbol !== undefined && givesOnlyData(compiler, symbol));
});

/** Whether it is a wrapper whose result is no wrapper and holds none, as `setting<T>(…): T | undefined` is. */
const givesOnlyData = cachedPerCompiler((compiler: Compiler, symbol: ts.Symbol): boolean => {
  const { checker, SymbolFlags, TypeFlags } = compiler;
  const primitives = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
  const isData = (whole: ts.Type, parsed: ts.Type[]): boolean =>
    presentAlternativesOf(compiler, whole).every((type) => {
      if (parsed.includes(type) || type.flags & primitives) return true;
      const isContainer = checker.isArrayType(type) || type.getSymbol()?.name === "Promise";
      return isContainer && elementsOf(compiler, type).every((element) => parsed.includes(element));
    });
  const signatures = symbol.flags & SymbolFlags.Value ? signaturesOf(compiler, checker.getTypeOfSymbol(symbol)) : [];
  return (
    signatures.length > 0 &&
    signatures.every((signature) => {
      const parsed = reifiedParametersOf(compiler, signature).map(({ type }) => type);
      return parsed.length > 0 && isData(checker.getReturnTypeOfSignature(signature), parsed);
    })
  );
});

/** `undefined` for a file that cannot get hold of what these providers give. */
export function takenBy(providers: Providers, fileName: string): Taken | undefined {
  const taken = providers.importers.get(fileName);
  return taken && (taken.isIndirect || taken.bindings.length > 0) ? taken : undefined;
}

/** The names that may stand for a default export or an `export =`, which each importer names as it likes. */
export function defaultImportsOf(compiler: Compiler, providers: Providers, fileName: string): string[] {
  const bindings = takenBy(providers, fileName)?.bindings ?? [];
  return bindings.filter(({ parent }) => !isAnyOf(compiler, parent, "ImportSpecifier")).map(({ text }) => text);
}

export function mayHoldCall(compiler: Compiler, fileName: string): boolean {
  const kinds = [callProvidersOf(compiler, compiler), wrapperProvidersOf(compiler, compiler)];
  return kinds.some((providers) => takenBy(providers, fileName)) || loadsPackageUntyped(compiler, fileName);
}

/** As by a `require()` in TypeScript, or in a transpile-only mode, which resolves no import. */
export function loadsPackageUntyped(compiler: Compiler, fileName: string): boolean {
  const file = QUOTES_PACKAGE.test(compiler.textOf(fileName)) ? compiler.sourceFileOf(fileName) : undefined;
  if (!file) return false;
  const { files } = callProvidersOf(compiler, compiler);
  const typed = resolvedImportsOf(compiler, file).filter((resolved) => files.has(resolved.fileName ?? ""));
  return specifiersIn(compiler, file).some(
    (written) => written.text === "inline-parse" && !typed.some(({ specifier }) => specifier.pos === written.pos),
  );
}

/** The files that declare the calls, and those to search. Other packages are left out unless one names this package. */
const searchOf = cachedPerCompiler((compiler: Compiler): { origins: Set<string>; searched: ts.SourceFile[] } => {
  const names = compiler.fileNames();
  const origins = new Set(names.filter((name) => compiler.textOf(name).includes(TAG)));
  const folders = new Set(["", ...Array.from(origins, packageFolderOf)]);
  const isNear = (name: string): boolean => folders.has(packageFolderOf(name));
  const isWide = names.some((name) => !isNear(name) && compiler.textOf(name).includes("inline-parse"));
  const searched = origins.size === 0 ? [] : names.filter((name) => isWide || isNear(name));
  return { origins, searched: searched.flatMap((name) => compiler.sourceFileOf(name) ?? []) };
});

/** `isTraced` picks among this package's own declarations. What `isCall` picks is not passed on by being called. */
function findProviders(compiler: Compiler, isTraced: SymbolTest, isCall: SymbolTest): Providers {
  const { origins, searched } = searchOf(compiler, compiler);
  const files = new Set(origins);
  const importers = new Map<string, Taken>();
  const mayHold: SymbolTest = (symbol) =>
    (symbol ? compiler.declarationsOf(symbol) : []).some((declaration) => {
      const file = declaration.getSourceFile();
      return origins.has(file.fileName) && declaration !== file ? isTraced(symbol) : files.has(file.fileName);
    });

  // A file is read again after each round, since a name that it imports may lead to a provider that is new.
  for (let known = 0; known < files.size;) {
    known = files.size;
    for (const file of searched) {
      const imports = resolvedImportsOf(compiler, file).filter(({ fileName }) => files.has(fileName ?? ""));
      if (imports.length === 0) continue;
      const statements = imports.map(({ specifier }) => specifier.parent);
      const { passesOn, ...taken } = readImports(compiler, file, statements, mayHold, isCall);
      importers.set(file.fileName, taken);
      if (!passesOn) continue;
      if (!origins.has(file.fileName) && affectsGlobals(compiler, file)) return everyFile(compiler, searched);
      files.add(file.fileName);
    }
  }
  return { files, importers };
}

/** A global name, such as an auto-imported `to`, is within reach of every file. */
function everyFile(compiler: Compiler, files: ts.SourceFile[]): Providers {
  const bindingsIn = (file: ts.SourceFile): ts.Identifier[] =>
    file.statements.flatMap((statement) => bindingsOf(compiler, statement));
  const importers = new Map(files.map((file) => [file.fileName, { bindings: bindingsIn(file), isIndirect: true }]));
  return { files: new Set(importers.keys()), importers };
}

/** `statements` are the file's imports of providers, in any form. */
function readImports(
  compiler: Compiler,
  file: ts.SourceFile,
  statements: ts.Node[],
  mayHold: SymbolTest,
  isCall: SymbolTest,
): Taken & { passesOn: boolean } {
  const held = statements
    .flatMap((statement) => importedBy(compiler, statement))
    .filter(([, symbol]) => mayHold(symbol));
  const bindings = held.map(([binding]) => binding);
  const calls = held.filter(([, symbol]) => isCall(symbol)).map(([{ text }]) => text);

  const escapes = ([mention, name]: [ts.Node, string]): boolean => {
    const { parent } = mention;
    if (calls.includes(name) && callOf(compiler, mention)) return false;
    // The name may be a parameter's, say, and not the import's.
    if (isAnyOf(compiler, parent, "ShorthandPropertyAssignment")) {
      const { Alias, Value } = compiler.SymbolFlags;
      return Boolean((compiler.checker.resolveName(name, mention, Value | Alias, true)?.flags ?? 0) & Alias);
    }
    const symbol = targetOf(compiler, mention);
    if (!symbol || !mayHold(symbol)) return false;
    const isModule = compiler.declarationsOf(symbol).every((node) => is(compiler, node, "SourceFile"));
    if (!isModule || !isAnyOf(compiler, parent, "PropertyAccessExpression", "QualifiedName")) return true;
    const member = targetOf(compiler, parent);
    return mayHold(member) && !(isCall(member) && callOf(compiler, parent));
  };
  // Any other form, such as `export *` or `import()`, is taken to pass on all that it loads.
  const reexports = (statement: ts.Node): boolean => {
    if (is(compiler, statement, "ExportDeclaration") && is(compiler, statement.exportClause, "NamedExports"))
      return statement.exportClause.elements.some(({ name }) => mayHold(targetOf(compiler, name)));
    const member = is(compiler, statement.parent, "ImportType") ? statement.parent.qualifier : undefined;
    return member ? mayHold(targetOf(compiler, member)) : !is(compiler, statement, "ImportDeclaration");
  };
  const passesOn =
    statements.some(reexports) ||
    // JavaScript can name a binding in JSDoc, which is not searched.
    (bindings.length > 0 && isJavaScript(file.fileName)) ||
    mentionsOf(compiler, file, bindings).some(escapes);
  return { bindings, isIndirect: passesOn || calls.length < bindings.length, passesOn };
}

/** Where these names are used as variables or types. `mail.to` and `{ to: recipient }` are no such places. */
function mentionsOf(compiler: Compiler, file: ts.SourceFile, bindings: ts.Identifier[]): [ts.Node, string][] {
  if (bindings.length === 0) return [];
  return namesMatching(compiler, file, patternOf(bindings.map(({ text }) => text))).filter(([node]) => {
    const parent = namedChildrenOf(node.parent);
    if (isAnyOf(compiler, parent, "ShorthandPropertyAssignment", "ExportSpecifier")) return true;
    return is(compiler, node, "Identifier") && parent.name !== node && parent.propertyName !== node;
  });
}

const importedBy = cachedPerCompiler((compiler: Compiler, node: ts.Node): [ts.Identifier, ts.Symbol | undefined][] => {
  const bindings = bindingsOf(compiler, is(compiler, node, "ExternalModuleReference") ? node.parent : node);
  const targets = compiler.targetsOf(bindings);
  return bindings.map((binding, index) => [binding, targets[index]]);
});

const targetOf = cachedPerCompiler((compiler: Compiler, node: ts.Node) => compiler.targetsOf([node])[0]);
