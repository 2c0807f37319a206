import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { countDirectives } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { printAdditions } from "../emit/imports.js";
import type { Plan } from "../plan.js";
import { emittedFormatOf, lastImportOf, usesRequire } from "./added-imports.js";
import { synthesize } from "./synthesize.js";

/** Most files gain the same few functions, and making their nodes costs more than all the rest. */
const synthesizedFunctions = cachedPerCompiler((): Map<string, ts.Statement[]> => new Map());

/** Puts a plan in place during emit. `file` may already have been changed by another transformer. */
export function applyToTree(
  typescript: typeof ts,
  compiler: Compiler,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  plan: Plan,
): ts.SourceFile {
  const { factory } = context;
  const replacing = plan.edits.filter((edit) => !edit.addedArguments);
  const edits = new Map(replacing.map((edit) => [edit.reference, edit]));
  const additions = new Map<ts.Node | undefined, string[] | undefined>(
    plan.edits.map((edit) => [edit.call, edit.addedArguments]),
  );
  const optionalCalls = new Set<ts.Node | undefined>(
    replacing.filter((edit) => edit.keepsReference).map((edit) => edit.call),
  );

  const expressionOf = (text: string): ts.Expression => {
    if (/^\w+$/.test(text)) return factory.createIdentifier(text);
    if (/^\w+\(\)$/.test(text)) return factory.createCallExpression(expressionOf(text.slice(0, -2)), undefined, []);
    // The text is one expression.
    return (synthesize(typescript, context, text)[0] as ts.ExpressionStatement).expression;
  };

  const visit = (node: ts.Node): ts.Node => {
    const original = typescript.getOriginalNode(node);
    const edit = edits.get(original);
    if (edit && typescript.isExpression(node)) {
      const callee = typescript.setSourceMapRange(expressionOf(edit.callee), {
        pos: original.getStart(),
        end: original.end,
      });
      if (!edit.keepsReference) return callee;
      return factory.createParenthesizedExpression(
        factory.createLogicalAnd(typescript.visitEachChild(node, visit, context), callee),
      );
    }
    if (typescript.isShorthandPropertyAssignment(node)) {
      const shorthand = edits.get(typescript.getOriginalNode(node.name));
      if (shorthand) return factory.createPropertyAssignment(node.name.text, expressionOf(shorthand.callee));
    }
    const added = additions.get(original)?.map(expressionOf);
    if (added && (typescript.isCallExpression(node) || typescript.isNewExpression(node))) {
      const call = typescript.visitEachChild(node, visit, context);
      const values = [...(call.arguments ?? []), ...added];
      return typescript.isCallExpression(call)
        ? factory.updateCallExpression(call, call.expression, call.typeArguments, values)
        : factory.updateNewExpression(call, call.expression, call.typeArguments, values);
    }
    if (optionalCalls.has(original) && typescript.isCallChain(node)) {
      // The parentheses end the optional chain, so the call has to start one again.
      const visited = typescript.visitEachChild(node, visit, context);
      const questionDot = factory.createToken(typescript.SyntaxKind.QuestionDotToken);
      return factory.updateCallChain(visited, visited.expression, questionDot, undefined, visited.arguments);
    }
    return typescript.visitEachChild(node, visit, context);
  };

  const visited = typescript.visitEachChild(file, visit, context);
  const known = synthesizedFunctions(compiler, compiler);
  const written = typescript.getOriginalNode(file, typescript.isSourceFile);
  const format = emittedFormatOf(written, context.getCompilerOptions());
  // A named import will not do here, since the compiler leaves an added one unbound in CommonJS output.
  const { top, afterImports } = printAdditions(
    plan.additions,
    usesRequire(written, plan, format) ? "require" : "namespace",
  );
  const prelude = top.split(/^(?=function )/m).flatMap((source) => {
    const statements = known.get(source) ?? synthesize(typescript, context, source);
    // The compiler ties the name of an import to its file, so only functions are shared.
    if (source.startsWith("function ")) known.set(source, statements);
    return statements;
  });
  const start = countDirectives(compiler, visited.statements);
  const lastImport = afterImports && lastImportOf(compiler, written, plan, format === "module");
  const place = visited.statements.findLastIndex((statement) => typescript.getOriginalNode(statement) === lastImport);
  const statements = visited.statements
    .toSpliced(Math.max(place + 1, start), 0, ...(afterImports ? synthesize(typescript, context, afterImports) : []))
    .toSpliced(start, 0, ...prelude);
  return factory.updateSourceFile(
    visited,
    typescript.setTextRange(factory.createNodeArray(statements), file.statements),
  );
}
