// How the files of a program are linked: by imports, and by global declarations.
import type ts from "typescript";
import type { Compiler, ResolvedImport, Syntax } from "./compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "./syntax.js";
import { cachedPerCompiler } from "./types.js";

export interface Module {
  symbol: ts.Symbol;
  specifier: string;
}

/** A file that lacks this has all its imports at the top level. The slash may start a comment. */
const NESTED_IMPORT = /\b(?:import|require)\s*[(./]/;
/** The compiler imports these for JSX, with no statement that says so. */
const JSX_RUNTIME = /\/jsx(?:-dev)?-runtime[./]/;

export function isInstalled(fileName: string): boolean {
  return fileName.includes("/node_modules/");
}

/** The folder of the installed package that holds a file, or "" for a file of the project. */
export function packageFolderOf(fileName: string): string {
  return /.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? "";
}

export function isJavaScript(fileName: string): boolean {
  return /\.[cm]?jsx?$/.test(fileName);
}

/** For the adapters. Both APIs list a file's module specifiers here, once the file is in a program. */
export function collectedImportsOf(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  return (file as { imports?: readonly ts.StringLiteralLike[] }).imports ?? [];
}

export const resolvedImportsOf = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): ResolvedImport[] =>
  compiler.resolveImports(file),
);

/** The module specifiers in a file's code, with that of every `require()`. This needs no program. */
export function specifiersIn(syntax: Syntax, file: ts.SourceFile): ts.StringLiteralLike[] {
  const specifiers: ts.StringLiteralLike[] = [];
  const hasNestedImports = NESTED_IMPORT.test(file.text);
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(syntax, node);
    if (specifier && isAnyOf(syntax, specifier, "StringLiteral", "NoSubstitutionTemplateLiteral"))
      specifiers.push(specifier as ts.StringLiteralLike);
    if (hasNestedImports || isAnyOf(syntax, node, "ImportEqualsDeclaration", "ModuleDeclaration", "ModuleBlock"))
      node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return specifiers;
}

function specifierOf(syntax: Syntax, node: ts.Node): ts.Node | undefined {
  if (is(syntax, node, "ImportDeclaration") || is(syntax, node, "ExportDeclaration")) return node.moduleSpecifier;
  if (is(syntax, node, "ExternalModuleReference")) return node.expression;
  if (is(syntax, node, "ImportType"))
    return is(syntax, node.argument, "LiteralType") ? node.argument.literal : undefined;
  if (!is(syntax, node, "CallExpression")) return undefined;
  const loads = isAnyOf(syntax, node.expression, "ImportKeyword", "MetaProperty");
  return loads || nameOf(syntax, node.expression) === "require" ? node.arguments[0] : undefined;
}

/** Every module that the file's code names, for a value or for a type. */
export const importsOf = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): Module[] => {
  // The two APIs do not agree on whether a `require()` has a symbol.
  const specifiers = specifiersIn(compiler, file).filter(
    ({ parent }) => !is(compiler, parent, "CallExpression") || !is(compiler, parent.expression, "Identifier"),
  );
  return compiler
    .targetsOf(specifiers)
    .flatMap((symbol, index) => (symbol ? [{ symbol, specifier: specifiers[index]?.text ?? "" }] : []));
});

/** Whether the file can change a type in a file that does not import it. One with no import or export always counts. */
export function affectsGlobals(syntax: Syntax, file: ts.SourceFile): boolean {
  if (file.fileName.endsWith(".json")) return false;
  const isModuleSyntax = (statement: ts.Node): boolean =>
    isAnyOf(syntax, statement, "ImportDeclaration", "ExportDeclaration", "ExportAssignment") ||
    (is(syntax, statement, "ImportEqualsDeclaration") &&
      is(syntax, statement.moduleReference, "ExternalModuleReference")) ||
    (namedChildrenOf(statement).modifiers ?? []).some((modifier) => isAnyOf(syntax, modifier, "ExportKeyword"));
  // `declare global`, `declare module "name"` and `export as namespace Name`.
  const isAugmentation = (statement: ts.Node): boolean =>
    is(syntax, statement, "ModuleDeclaration")
      ? statement.name.text === "global" || is(syntax, statement.name, "StringLiteral")
      : isAnyOf(syntax, statement, "NamespaceExportDeclaration");
  return (
    !file.statements.some(isModuleSyntax) || file.statements.some(isAugmentation) || JSX_RUNTIME.test(file.fileName)
  );
}

/** The project's own files from which a type in `file` can have come, and those by which they enter a package. */
export function dependenciesOf(compiler: Compiler, file: ts.SourceFile): string[] {
  const reached = filesReachedBy(compiler, resolvedImportsOf(compiler, file), (name) => !isInstalled(name));
  return reached.filter((name) => name !== file.fileName);
}

/**
 * All that the imports lead to at any depth, with the project's global declarations and what those import. A type alias
 * leaves no trace in the type that it resolves to, so no smaller set is safe. `enters` picks the files to look into.
 */
export function filesReachedBy(
  compiler: Compiler,
  imports: ResolvedImport[],
  enters: (fileName: string) => boolean,
): string[] {
  const names = new Set([...imports.flatMap(({ fileName }) => fileName ?? []), ...globalFilesOf(compiler, compiler)]);
  for (const name of names) {
    const file = enters(name) ? compiler.sourceFileOf(name) : undefined;
    for (const { fileName } of file ? resolvedImportsOf(compiler, file) : []) if (fileName) names.add(fileName);
  }
  return [...names];
}

const globalFilesOf = cachedPerCompiler((compiler: Compiler): string[] =>
  compiler.fileNames().filter((name) => {
    const file = isInstalled(name) ? undefined : compiler.sourceFileOf(name);
    return file !== undefined && affectsGlobals(compiler, file);
  }),
);
