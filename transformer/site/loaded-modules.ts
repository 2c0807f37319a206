import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { bindingsOf, readReferences } from "../find/references.js";

/** The specifiers of the imports that outlast compiling: those with no names, or with one that is used as a value. */
export const loadedBy = cachedPerCompiler((compiler: Compiler, file: ts.SourceFile): Set<string | undefined> => {
  const values = new Set(readReferences(compiler, file).references.map((node) => nameOf(compiler, node)));
  const specifiers = file.statements.flatMap((statement) => {
    if (!is(compiler, statement, "ImportDeclaration")) return [];
    const isKept = !statement.importClause || bindingsOf(compiler, statement).some(({ text }) => values.has(text));
    return isKept ? [nameOf(compiler, statement.moduleSpecifier)] : [];
  });
  return new Set(specifiers);
});
