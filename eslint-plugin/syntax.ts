import * as eslintUtils from "@eslint-community/eslint-utils";
import type { ASTUtils, TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type SourceCode = Readonly<TSESLint.SourceCode>;

// typescript-eslint exports these same functions, typed for its own nodes. Only its types are used, since depending
// on it would install ESLint and TypeScript for every user of the package.
export const { findVariable, getPropertyName, getStaticValue, isParenthesized } =
  eslintUtils as unknown as typeof ASTUtils;

/** Tests a node's type without typescript-eslint's run-time enum. */
export function is<Type extends `${Node["type"]}`>(
  node: Node | null | undefined,
  ...types: Type[]
): node is Extract<Node, { type: Type }> {
  return types.some((type) => type === node?.type);
}

const WRAPPERS = [
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
] as const;

/** The expression inside any wrappers that leave its value as it is. */
export function unwrap(node: Node): Node {
  return is(node, ...WRAPPERS) ? unwrap(node.expression) : node;
}

export function withWrappers(node: Node): Node {
  return is(node.parent, ...WRAPPERS) ? withWrappers(node.parent) : node;
}

/** A name or a chain of properties, which costs nothing to evaluate early or only once. */
export function isPlainReference(node: Node): boolean {
  const inner = unwrap(node);
  if (!is(inner, "MemberExpression")) return is(inner, "Identifier", "ThisExpression");
  return isPlainReference(inner.object) && isPlainKey(inner.property);
}

/** A key that is made of literals and plain references, such as `` `DB${index}_PORT` `` or `prefix + "_PORT"`. */
export function isPlainKey(key: Node): boolean {
  const node = unwrap(key);
  if (is(node, "TemplateLiteral")) return node.expressions.every(isPlainKey);
  if (is(node, "BinaryExpression")) return isPlainKey(node.left) && isPlainKey(node.right);
  return is(node, "Literal", "PrivateIdentifier") || isPlainReference(node);
}

/** The name of the function or method that is called. */
export function calleeNameOf(call: TSESTree.CallExpression | TSESTree.NewExpression): string {
  const callee = unwrap(call.callee);
  if (is(callee, "Identifier")) return callee.name;
  return (is(callee, "MemberExpression") && getPropertyName(callee)) || "";
}

/** The `value` in `String(value)`, `value.toString()` or a template of nothing else. */
export function printedBy(node: Node): Node | undefined {
  if (is(node, "TemplateLiteral")) {
    const isBare = node.expressions.length === 1 && node.quasis.every(({ value }) => value.raw === "");
    return isBare ? node.expressions[0] : undefined;
  }
  if (!is(node, "CallExpression")) return undefined;
  const callee = unwrap(node.callee);
  if (is(callee, "Identifier")) return callee.name === "String" ? node.arguments[0] : undefined;
  const isDecimal = calleeNameOf(node) === "toString" && node.arguments.length === 0;
  return isDecimal && is(callee, "MemberExpression") ? callee.object : undefined;
}

export function staticValueOf(sourceCode: SourceCode, node: Node): { value: unknown } | null {
  return getStaticValue(node, sourceCode.getScope(node));
}

export function docsOf(rule: string): string {
  return new URL(`../../docs/rules/${rule}.md`, import.meta.url).href;
}
