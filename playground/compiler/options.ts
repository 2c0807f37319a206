import ts from "typescript";
import { parseBigInt, parseNumber } from "../../runtime/index.js";
import { parse } from "./program.js";

const NOT_DATA = Symbol();
const KEYWORDS = new Map<ts.SyntaxKind, unknown>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** Reads an object literal without running it. Gives `undefined` for text that is anything more than data. */
export function readOptions(text: string): Record<string, unknown> | undefined {
  if (text.trim() === "") return {};
  const [statement, ...rest] = parse(`(${text}\n)`).statements;
  if (!statement || rest.length > 0 || !ts.isExpressionStatement(statement)) return undefined;
  const literal = ts.isParenthesizedExpression(statement.expression) && statement.expression.expression;
  return literal && ts.isObjectLiteralExpression(literal) ? readObject(literal) : undefined;
}

function readObject({ properties }: ts.ObjectLiteralExpression): Record<string, unknown> | undefined {
  const entries: [string, unknown][] = [];
  for (const property of properties) {
    if (!ts.isPropertyAssignment(property) || ts.isComputedPropertyName(property.name)) return undefined;
    entries.push([property.name.text, readValue(property.initializer)]);
  }
  return entries.some(([, value]) => value === NOT_DATA) ? undefined : Object.fromEntries(entries);
}

function readValue(node: ts.Expression): unknown {
  if (KEYWORDS.has(node.kind)) return KEYWORDS.get(node.kind);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return parseNumber(node.text);
  if (ts.isBigIntLiteral(node)) return parseBigInt(node.text.slice(0, -1));
  if (ts.isObjectLiteralExpression(node)) return readObject(node) ?? NOT_DATA;
  if (ts.isArrayLiteralExpression(node)) {
    const values = node.elements.map(readValue);
    return values.includes(NOT_DATA) ? NOT_DATA : values;
  }
  if (!ts.isPrefixUnaryExpression(node) || node.operator !== ts.SyntaxKind.MinusToken) return NOT_DATA;
  const value = readValue(node.operand);
  return typeof value === "number" || typeof value === "bigint" ? -value : NOT_DATA;
}
