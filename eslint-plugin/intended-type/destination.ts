// Finds the type that a result is finally assigned to: `Int` in `const ids: Int[] = texts.map((text) => to(text, 0))`.
// The checker's contextual type is no help inside a generic callback, where it is inferred from the result itself.
import type ts from "typescript";
import { isDefaultOperation } from "./expressions.js";
import {
  losesBrand,
  nonNullMembersOf,
  propertyTypeOf,
  typeArgumentsOf,
  unionMembersOf,
  type Finding,
  type Tools,
} from "./types.js";

export function checkDestination(tools: Tools, call: ts.CallExpression, inferred: ts.Type): Finding | undefined {
  const { checker } = tools;
  const expected = destinationOf(tools, call);
  if (!expected || !losesBrand(tools, inferred, expected)) return undefined;
  const [only, second] = nonNullMembersOf(tools, expected).filter((type) => checker.isTypeAssignableTo(inferred, type));
  return { reason: "throughCallback", intended: { type: only && !second ? only : expected } };
}

/** The declared type of the place where the value ends up, or `undefined` if it has none. */
export function destinationOf(tools: Tools, node: ts.Expression): ts.Type | undefined {
  const { typescript: t, checker } = tools;
  const { parent } = node;
  const isBranch = t.isConditionalExpression(parent) && parent.condition !== node;
  if (
    isBranch ||
    t.isParenthesizedExpression(parent) ||
    t.isAwaitExpression(parent) ||
    isDefaultOperation(tools, parent)
  )
    return destinationOf(tools, parent);
  if (t.isSpreadElement(parent) && t.isArrayLiteralExpression(parent.parent))
    return destinationOf(tools, parent.parent);
  if (t.isPropertyAssignment(parent)) {
    const record = destinationOf(tools, parent.parent);
    const name = t.isStringLiteral(parent.name) ? parent.name.text : parent.name.getText();
    return record && propertyTypeOf(tools, record, name);
  }
  if (t.isArrayLiteralExpression(parent)) {
    return destinationOfElement(tools, parent, parent.elements.indexOf(node));
  }
  if (
    t.isPropertyAccessExpression(parent) &&
    t.isCallExpression(parent.parent) &&
    parent.parent.expression === parent
  ) {
    const keepsElements = /^(?:filter|slice|sort|toSorted|reverse|toReversed|concat)$/.test(parent.name.text);
    return keepsElements ? destinationOf(tools, parent.parent) : undefined;
  }
  if (t.isCallExpression(parent) || t.isNewExpression(parent)) {
    if (!parent.typeArguments && /^(?:Promise\.all|Set)$/.test(parent.expression.getText()))
      return destinationOf(tools, parent);
    const declared = parameterOf(tools, parent, node)?.type;
    if (declared?.isTypeParameter()) return checker.getBaseConstraintOfType(declared);
  }
  const owner = callbackReturning(tools, node);
  const generic = owner && resultOfCallback(tools, owner.call, owner.callback);
  const type = generic ? generic.expected : checker.getContextualType(node);
  return type && (checker.getAwaitedType(type) ?? type);
}

function destinationOfElement(tools: Tools, list: ts.ArrayLiteralExpression, index: number): ts.Type | undefined {
  const { typescript: t, checker } = tools;
  const call = callbackReturning(tools, list)?.call;
  const outer = call?.parent;
  const takesEntries = outer && (t.isCallExpression(outer) || t.isNewExpression(outer)) && !outer.typeArguments;
  if (takesEntries && /^(?:Map|Object\.fromEntries)$/.test(outer.expression.getText())) {
    const whole = destinationOf(tools, outer);
    const table = whole && checker.getNonNullableType(whole);
    if (table && t.isNewExpression(outer)) return typeArgumentsOf(tools, table)[index];
    return index === 1 ? table?.getStringIndexType() : undefined;
  }
  const expected = destinationOf(tools, list);
  if (!expected || call?.expression.getText().endsWith(".flatMap")) return expected;
  return propertyTypeOf(tools, expected, `${index}`) ?? expected.getNumberIndexType();
}

/** If a callback with no return type returns the value: that callback, and the call that takes it. */
function callbackReturning(
  { typescript: t }: Tools,
  { parent }: ts.Expression,
): { call: ts.CallExpression; callback: ts.Expression } | undefined {
  const owner = t.isReturnStatement(parent) ? t.findAncestor(parent, t.isFunctionLike) : parent;
  const isCallback = owner && (t.isArrowFunction(owner) || t.isFunctionExpression(owner)) && !owner.type;
  return isCallback && t.isCallExpression(owner.parent) ? { call: owner.parent, callback: owner } : undefined;
}

/** The declared parameter and result types of a generic function, if the call's type arguments are inferred. */
function parameterOf(
  { typescript: t, checker }: Tools,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Expression,
): { type: ts.Type; result: ts.Type } | undefined {
  const declaration = call.typeArguments ? undefined : checker.getResolvedSignature(call)?.declaration;
  if (!declaration?.typeParameters || t.isJSDocSignature(declaration)) return undefined;
  const signature = checker.getSignatureFromDeclaration(declaration);
  const parameter = signature?.parameters[call.arguments?.indexOf(argument) ?? -1];
  return signature && parameter && { type: checker.getTypeOfSymbol(parameter), result: signature.getReturnType() };
}

/** For `map<U>(callback: () => U): U[]`, what stands in the place of `U` in the destination of the whole call. */
function resultOfCallback(
  tools: Tools,
  call: ts.CallExpression,
  callback: ts.Expression,
): { expected: ts.Type | undefined } | undefined {
  const declared = parameterOf(tools, call, callback);
  const [signature] = declared ? tools.checker.getNonNullableType(declared.type).getCallSignatures() : [];
  const variable = signature && unionMembersOf(signature.getReturnType()).find((type) => type.isTypeParameter());
  if (!declared || !variable) return undefined;
  const whole = destinationOf(tools, call);
  return { expected: whole && matchTypeVariable(tools, variable, declared.result, whole) };
}

/** Matches `pattern` against `whole`: for the variable `U`, the pattern `U[]` and the whole `Int[]`, it gives `Int`. */
function matchTypeVariable(tools: Tools, variable: ts.Type, pattern: ts.Type, whole: ts.Type): ts.Type | undefined {
  if (unionMembersOf(pattern).includes(variable)) return whole;
  const typeArguments = typeArgumentsOf(tools, pattern);
  // A destination is already awaited.
  if (typeArguments[0] && pattern.getSymbol()?.name === "Promise")
    return matchTypeVariable(tools, variable, typeArguments[0], whole);
  const expected = typeArgumentsOf(tools, tools.checker.getNonNullableType(whole));
  return typeArguments.flatMap(
    (part, at) => (expected[at] && matchTypeVariable(tools, variable, part, expected[at])) ?? [],
  )[0];
}
