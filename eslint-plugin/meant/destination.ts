// The type that a result ends up as. Inside a generic callback, the checker's contextual type only repeats the result's own.
import type ts from "typescript";
import { isDefaulting } from "./origins.js";
import { alternativesOf, fieldOf, losesBrand, presentOf, typeArgumentsOf, type Finding, type Tools } from "./types.js";

export function checkDestination(tools: Tools, call: ts.CallExpression, inferred: ts.Type): Finding | undefined {
  const { checker } = tools;
  const wanted = destinationOf(tools, call);
  if (!wanted || !losesBrand(tools, inferred, wanted)) return undefined;
  const [only, second] = presentOf(tools, wanted).filter((type) => checker.isTypeAssignableTo(inferred, type));
  return { reason: "throughCallback", meant: { type: only && !second ? only : wanted } };
}

/** `undefined` where nothing is written that the value must fit. */
export function destinationOf(tools: Tools, node: ts.Expression): ts.Type | undefined {
  const { typescript: t, checker } = tools;
  const { parent } = node;
  const isBranch = t.isConditionalExpression(parent) && parent.condition !== node;
  if (isBranch || t.isParenthesizedExpression(parent) || t.isAwaitExpression(parent) || isDefaulting(tools, parent))
    return destinationOf(tools, parent);
  if (t.isSpreadElement(parent) && t.isArrayLiteralExpression(parent.parent))
    return destinationOf(tools, parent.parent);
  if (t.isPropertyAssignment(parent)) {
    const record = destinationOf(tools, parent.parent);
    const name = t.isStringLiteral(parent.name) ? parent.name.text : parent.name.getText();
    return record && fieldOf(tools, record, name);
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
  const type = generic ? generic.wanted : checker.getContextualType(node);
  return type && settled(tools, type);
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
  const wanted = destinationOf(tools, list);
  if (!wanted || call?.expression.getText().endsWith(".flatMap")) return wanted;
  return fieldOf(tools, wanted, `${index}`) ?? wanted.getNumberIndexType();
}

/** The callback with no declared result that returns the value, and the call that it is given to. */
function callbackReturning(
  { typescript: t }: Tools,
  { parent }: ts.Expression,
): { call: ts.CallExpression; callback: ts.Expression } | undefined {
  const owner = t.isReturnStatement(parent) ? t.findAncestor(parent, t.isFunctionLike) : parent;
  const isCallback = owner && (t.isArrowFunction(owner) || t.isFunctionExpression(owner)) && !owner.type;
  return isCallback && t.isCallExpression(owner.parent) ? { call: owner.parent, callback: owner } : undefined;
}

function settled({ checker }: Tools, type: ts.Type): ts.Type {
  return checker.getAwaitedType(type) ?? type;
}

/** A parameter and the result of a generic function as declared, where the call leaves the type arguments to inference. */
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
): { wanted: ts.Type | undefined } | undefined {
  const declared = parameterOf(tools, call, callback);
  const [signature] = declared ? tools.checker.getNonNullableType(declared.type).getCallSignatures() : [];
  const variable = signature && alternativesOf(signature.getReturnType()).find((type) => type.isTypeParameter());
  if (!declared || !variable) return undefined;
  const whole = destinationOf(tools, call);
  return { wanted: whole && locate(tools, variable, declared.result, whole) };
}

function locate(tools: Tools, variable: ts.Type, pattern: ts.Type, whole: ts.Type): ts.Type | undefined {
  if (alternativesOf(pattern).includes(variable)) return whole;
  const parts = typeArgumentsOf(tools, pattern);
  // A destination is already awaited.
  if (parts[0] && pattern.getSymbol()?.name === "Promise") return locate(tools, variable, parts[0], whole);
  const wanted = typeArgumentsOf(tools, tools.checker.getNonNullableType(whole));
  return parts.flatMap((part, at) => (wanted[at] && locate(tools, variable, part, wanted[at])) ?? [])[0];
}
