import * as eslintUtils from "@eslint-community/eslint-utils";
import type { ASTUtils, TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type AnyRule = TSESLint.RuleModule<string, unknown[]>;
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

export const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];

const WRAPPERS = [
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
] as const;

/** The `value` in `value as T`, `value!` and the like, which change only its type. */
export function unwrap(node: Node): Node {
  return is(node, ...WRAPPERS) ? unwrap(node.expression) : node;
}

/** The opposite of `unwrap`: the whole of `value as T`, given `value`. */
export function withWrappers(node: Node): Node {
  return is(node.parent, ...WRAPPERS) ? withWrappers(node.parent) : node;
}

/** A name or a chain of properties, which costs nothing to evaluate early or only once. */
export function isSimpleReference(node: Node): boolean {
  const inner = unwrap(node);
  if (!is(inner, "MemberExpression")) return is(inner, "Identifier", "ThisExpression");
  return isSimpleReference(inner.object) && isSimpleKey(inner.property);
}

/** A key that is made of literals and simple references, such as `` `DB${index}_PORT` `` or `prefix + "_PORT"`. */
export function isSimpleKey(key: Node): boolean {
  const node = unwrap(key);
  if (is(node, "TemplateLiteral")) return node.expressions.every(isSimpleKey);
  if (is(node, "BinaryExpression")) return isSimpleKey(node.left) && isSimpleKey(node.right);
  return is(node, "Literal", "PrivateIdentifier") || isSimpleReference(node);
}

/** The name of the function or method that is called. */
export function calleeNameOf(call: TSESTree.CallExpression | TSESTree.NewExpression): string {
  const callee = unwrap(call.callee);
  if (is(callee, "Identifier")) return callee.name;
  return (is(callee, "MemberExpression") && getPropertyName(callee)) || "";
}

/** The `value` in `String(value)`, `value.toString()` or `` `${value}` ``. */
export function stringifiedValueOf(node: Node): Node | undefined {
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

export function variableOf(sourceCode: SourceCode, node: Node | undefined): TSESLint.Scope.Variable | null {
  return is(node, "Identifier") ? findVariable(sourceCode.getScope(node), node) : null;
}

export function isWrittenOnce({ references }: TSESLint.Scope.Variable): boolean {
  return references.filter((reference) => reference.isWrite()).length === 1;
}

export function staticValueOf(sourceCode: SourceCode, node: Node): { value: unknown } | null {
  return getStaticValue(node, sourceCode.getScope(node));
}

export function docsUrlOf(rule: string): string {
  return new URL(`../../docs/rules/${rule}.md`, import.meta.url).href;
}

export function lineEndOf(sourceCode: SourceCode): string {
  return sourceCode.text.includes("\r\n") ? "\r\n" : "\n";
}
