import ts from "typescript";
import { parse } from "./program.js";

/** The options as a file of their own, so that a syntax error in them is not blamed on the code that follows. */
export function optionsFileOf(text: string): { file: ts.SourceFile; start: number } {
  const head = "export default ";
  return { file: parse(head + (text.trimEnd() || "{}")), start: head.length };
}

/**
 * The options that are written as texts, lists and objects, read without running them. Any other value, such as a
 * `Date`, is left `undefined` here: only the compiled call needs it. Gives `undefined` for anything but one object.
 */
export function readLiteralOptions({ statements, text }: ts.SourceFile): Record<string, unknown> | undefined {
  const [statement] = statements;
  if (!statement || statements.length > 1 || !ts.isExportAssignment(statement)) return undefined;
  const { expression } = statement;
  const isAlone = text.charAt(statement.end - 1) !== ";";
  return isAlone && ts.isObjectLiteralExpression(expression) ? readObject(expression) : undefined;
}

function readObject({ properties }: ts.ObjectLiteralExpression): Record<string, unknown> {
  return Object.fromEntries(
    properties
      .filter(ts.isPropertyAssignment)
      .flatMap(({ name, initializer }) =>
        ts.isComputedPropertyName(name) ? [] : [[name.text, readValue(initializer)]],
      ),
  );
}

function readValue(node: ts.Expression): unknown {
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  if (ts.isAsExpression(node)) return readValue(node.expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isObjectLiteralExpression(node)) return readObject(node);
  return ts.isArrayLiteralExpression(node) ? node.elements.map(readValue) : undefined;
}
