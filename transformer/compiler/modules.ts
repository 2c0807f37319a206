import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import { is } from "./syntax.js";
import { cachedPerCompiler } from "./types.js";

export interface Module {
  symbol: ts.Symbol;
  specifier: string;
}

/** Every module that the file names, for a value or for a type. */
export const importsOf = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): Module[] => {
  const literals: ts.StringLiteral[] = [];
  const hasNestedImports = /\bimport\s*\(/.test(file.text);
  const visit = (node: ts.Node): void => {
    const literal = specifierOf(compiler, node);
    if (is(compiler, literal, "StringLiteral")) literals.push(literal);
    if (hasNestedImports || is(compiler, node, "ImportEqualsDeclaration")) node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return compiler
    .targetsOf(literals)
    .flatMap((symbol, index) => (symbol ? [{ symbol, specifier: literals[index]?.text ?? "" }] : []));
});

function specifierOf(compiler: Compiler, node: ts.Node): ts.Node | undefined {
  if (is(compiler, node, "ImportDeclaration") || is(compiler, node, "ExportDeclaration")) return node.moduleSpecifier;
  if (is(compiler, node, "ExternalModuleReference")) return node.expression;
  if (is(compiler, node, "CallExpression") && node.expression.kind === compiler.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return is(compiler, node, "ImportType") && is(compiler, node.argument, "LiteralType")
    ? node.argument.literal
    : undefined;
}

/**
 * The files from which a type in `file` can have come: all that it imports at any depth, and those that declare
 * globals. A type alias leaves no trace in the type that it resolves to, so no smaller set is safe. An installed
 * package changes as a whole, and is represented by the files through which it is entered.
 * `follows` picks among the imports of `file` itself.
 */
export function dependenciesOf(
  compiler: Compiler,
  file: ts.SourceFile,
  follows?: (specifier: string) => boolean,
): string[] {
  const files = new Set([file, ...globalFilesOf(compiler, compiler)]);
  for (const holder of files) {
    if (holder.fileName.includes("/node_modules/")) continue;
    for (const { symbol, specifier } of importsOf(compiler, holder)) {
      if (holder === file && follows?.(specifier) === false) continue;
      for (const declaration of compiler.declarationsOf(symbol)) files.add(declaration.getSourceFile());
    }
  }
  return [...files].slice(1).map(({ fileName }) => fileName);
}

export function declaresGlobals(text: string): boolean {
  return /\bdeclare\s+(?:global|module)\b/.test(text) || !/^(?:import|export)\b/m.test(text);
}

const globalFilesOf = cachedPerCompiler((compiler: Compiler): ts.SourceFile[] => {
  return compiler
    .fileNames()
    .filter((name) => !name.includes("/node_modules/") && declaresGlobals(compiler.textOf(name)))
    .flatMap((name) => compiler.sourceFileOf(name) ?? []);
});
