// Finds a fallback whose inferred type is not the declared one: `config.limit ?? 20` is a `number` though `limit`
// is an `Int`.
import type ts from "typescript";
import { branchesOf, initializerOf, isFromConst, symbolOf } from "./expressions.js";
import {
  brandsOf,
  isLiteral,
  losesBrand,
  nonNullMembersOf,
  propertyTypeOf,
  unionMembersOf,
  type Finding,
  type IntendedType,
  type Tools,
} from "./types.js";

/** `inferred` is the part of the parsed type that `node` stands for. */
export function checkFallback(
  tools: Tools,
  node: ts.Expression,
  inferred: ts.Type,
  seen: ts.Node[] = [],
): Finding | undefined {
  const { typescript: t, checker } = tools;
  if (seen.includes(node)) return undefined;
  const check: Check = (inner, type) => checkFallback(tools, inner, type, [...seen, node]);
  const branches = branchesOf(tools, node);
  const found =
    findNarrowed(tools, branches, inferred) ??
    findLostBrand(tools, branches, inferred) ??
    findConstNumbers(tools, node, inferred);
  if (found) return found;

  const [only, second] = branches;
  if (!only || second) return undefined;
  if (t.isObjectLiteralExpression(only)) return checkTemplate(tools, only, inferred, check);
  if (t.isArrayLiteralExpression(only) && checker.isArrayType(inferred)) {
    const type = inferred.getNumberIndexType();
    const [first, ...others] = only.elements;
    const inner = type && first && others.length === 0 ? check(first, type) : undefined;
    return inner && { reason: inner.reason, intended: { element: inner.intended } };
  }
  const initializer = initializerOf(tools, only);
  return initializer && check(initializer, inferred);
}

type Check = (node: ts.Expression, inferred: ts.Type) => Finding | undefined;

function checkTemplate(
  tools: Tools,
  template: ts.ObjectLiteralExpression,
  inferred: ts.Type,
  check: Check,
): Finding | undefined {
  const { typescript: t, checker } = tools;
  const fields = new Map<ts.Symbol, IntendedType>();
  let reason: Finding["reason"] | undefined;
  for (const field of inferred.getProperties()) {
    const type = checker.getTypeOfSymbol(field);
    const written = template.properties.find((property) => property === field.valueDeclaration);
    const shorthand = written && t.isShorthandPropertyAssignment(written) ? written.name : undefined;
    const value = written && t.isPropertyAssignment(written) ? written.initializer : shorthand;
    const found = value && check(value, type);
    reason ??= found?.reason;
    fields.set(field, found?.intended ?? { type });
  }
  return reason && { reason, intended: { fields } };
}

function findNarrowed(tools: Tools, branches: ts.Expression[], inferred: ts.Type): Finding | undefined {
  const { typescript: t, checker } = tools;
  for (const branch of branches) {
    const symbol = symbolOf(tools, branch);
    if (!symbol) continue;
    const declared = checker.getTypeOfSymbol(symbol);
    const present = checker.getNonNullableType(declared);
    if (!present.isUnion() || !checker.isTypeAssignableTo(inferred, declared)) continue;
    const dropped = present.types.filter((member) => !checker.isTypeAssignableTo(member, inferred));
    const declaration = symbol.valueDeclaration;
    const initializer = declaration && t.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    const isByInitializer = initializer && checker.isTypeAssignableTo(checker.getTypeAtLocation(initializer), inferred);
    // A guard such as `typeof value === "number"` picks a kind of value on purpose.
    const isChoice = nonNullMembersOf(tools, inferred).every((member) => isLiteral(tools, member));
    const dropsChoice = isChoice && dropped.some((member) => isSameKindOfLiteral(tools, member, inferred));
    if (dropped.length === 0 || !(isByInitializer || dropsChoice)) continue;
    return { reason: "narrowed", intended: { type: withNullabilityOf(tools, declared, inferred) } };
  }
  return undefined;
}

function isSameKindOfLiteral(tools: Tools, member: ts.Type, inferred: ts.Type): boolean {
  const baseOf = (type: ts.Type): ts.Type => tools.checker.getBaseTypeOfLiteralType(type);
  return isLiteral(tools, member) && unionMembersOf(inferred).some((kept) => baseOf(kept) === baseOf(member));
}

/** `intended`, without its `null` and `undefined` if `inferred` has neither. */
function withNullabilityOf({ checker }: Tools, intended: ts.Type, inferred: ts.Type): ts.Type {
  return checker.getNonNullableType(inferred) === inferred ? checker.getNonNullableType(intended) : intended;
}

function findLostBrand(tools: Tools, branches: ts.Expression[], inferred: ts.Type): Finding | undefined {
  const { checker } = tools;
  const types = branches.flatMap((branch) => sourceTypesOf(tools, branch));
  const branded = types.filter((type) => losesBrand(tools, inferred, type));
  const [first, second] = new Set(
    branded.map((type) => absorbLiterals(tools, withNullabilityOf(tools, type, inferred))),
  );
  if (!first || second || !checker.isTypeAssignableTo(inferred, first)) return undefined;

  // The wider type is right for `limit ?? 0.5`, and for `flag ? limit : anyNumber`.
  const others = types.filter((type) => !branded.includes(type)).flatMap((type) => nonNullMembersOf(tools, type));
  const isInteger = brandsOf(first).some(({ name }) => /\/U?Int\d*$/.test(name));
  if (isInteger && others.some((type) => type.isNumberLiteral() && !Number.isInteger(type.value))) return undefined;
  const isTernary = branches.some((branch) => tools.typescript.isConditionalExpression(branch.parent));
  const isPlain = (type: ts.Type): boolean => !isLiteral(tools, type) && brandsOf(type).length === 0;
  if (isTernary && others.some(isPlain)) return undefined;
  return { reason: "lostBrand", intended: { type: first } };
}

/** `Int | 20` is an `Int`. */
function absorbLiterals(tools: Tools, type: ts.Type): ts.Type {
  const [only, second] = unionMembersOf(type).filter((member) => !isLiteral(tools, member));
  return only && !second && tools.checker.isTypeAssignableTo(type, only) ? only : type;
}

/** `const { limit = 20 } = config` has the two sources that `config.limit ?? 20` has. */
function sourceTypesOf(tools: Tools, node: ts.Expression): ts.Type[] {
  const { typescript: t, checker } = tools;
  const binding = symbolOf(tools, node)?.valueDeclaration;
  if (!binding || !t.isBindingElement(binding) || !binding.initializer) return [checker.getTypeAtLocation(node)];
  const holder = checker.getTypeAtLocation(binding.parent);
  const field = propertyTypeOf(tools, holder, (binding.propertyName ?? binding.name).getText());
  return [...(field ? [field] : []), checker.getTypeAtLocation(binding.initializer)];
}

function findConstNumbers(tools: Tools, node: ts.Expression, inferred: ts.Type): Finding | undefined {
  const { typescript: t, checker } = tools;
  const members = nonNullMembersOf(tools, inferred);
  const isNumeral = (type: ts.Type): boolean => type.isNumberLiteral() && !(type.flags & t.TypeFlags.EnumLiteral);
  if (inferred.aliasSymbol || members.length < 2 || !members.every(isNumeral)) return undefined;
  if (!isFromConst(tools, node)) return undefined;
  return { reason: "constNumbers", intended: { type: checker.getBaseTypeOfLiteralType(inferred) } };
}
