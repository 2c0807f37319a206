// Follows an expression back to the code that gives it its value.
import type ts from "typescript";
import type { Tools } from "./types.js";

/** The expressions of which one gives the value: the sides of `??`, `||` and `?:`. An assertion ends the search. */
export function branchesOf(tools: Tools, node: ts.Expression): ts.Expression[] {
  const { typescript: t } = tools;
  if (t.isParenthesizedExpression(node) || t.isNonNullExpression(node) || t.isSatisfiesExpression(node))
    return branchesOf(tools, node.expression);
  if (t.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((side) => branchesOf(tools, side));
  return isDefaultOperation(tools, node) ? [node.left, node.right].flatMap((side) => branchesOf(tools, side)) : [node];
}

export function isDefaultOperation({ typescript: t }: Tools, node: ts.Node): node is ts.BinaryExpression {
  const operators = [t.SyntaxKind.QuestionQuestionToken, t.SyntaxKind.BarBarToken];
  return t.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export function symbolOf({ typescript: t, checker }: Tools, node: ts.Expression): ts.Symbol | undefined {
  const symbol = t.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(t.isElementAccessExpression(node) ? node.argumentExpression : node);
  if (t.isElementAccessExpression(node) && !t.isLiteralExpression(node.argumentExpression)) return undefined;
  return symbol && symbol.flags & t.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The expression from which a name has its type. A name with an annotation has none. */
export function initializerOf(tools: Tools, node: ts.Expression): ts.Expression | undefined {
  const { typescript: t } = tools;
  const declaration = symbolOf(tools, node)?.valueDeclaration;
  if (!declaration) return undefined;
  if (t.isPropertyAssignment(declaration)) return declaration.initializer;
  if (t.isShorthandPropertyAssignment(declaration)) return declaration.name;
  const isNamed = t.isVariableDeclaration(declaration) || t.isPropertyDeclaration(declaration);
  return isNamed && !declaration.type ? declaration.initializer : undefined;
}

/** Whether the value is a part of something written `as const`, with no annotation on the way. */
export function isFromConst(tools: Tools, node: ts.Expression, seen: ts.Node[] = []): boolean {
  const { typescript: t } = tools;
  if (seen.includes(node)) return false;
  const follow = (next: ts.Expression | undefined): boolean => !!next && isFromConst(tools, next, [...seen, node]);
  const branches = branchesOf(tools, node);
  if (branches[0] !== node) {
    const named = branches.filter((branch) => !t.isLiteralExpression(branch));
    return named.length > 0 && named.every(follow);
  }
  if (t.isAssertionExpression(node)) return t.isConstTypeReference(node.type);
  if (t.isPropertyAccessExpression(node) || t.isElementAccessExpression(node))
    return follow(node.expression) || follow(initializerOf(tools, node));
  if (t.isCallExpression(node))
    return t.isPropertyAccessExpression(node.expression) && follow(node.expression.expression);
  const declaration = symbolOf(tools, node)?.valueDeclaration;
  const variable = declaration && t.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  if (!variable || !t.isVariableDeclaration(variable) || variable.type) return false;
  const statement = variable.parent.parent;
  return follow(t.isForOfStatement(statement) ? statement.expression : variable.initializer);
}
