import type ts from "typescript";

export interface Tools {
  typescript: typeof ts;
  checker: ts.TypeChecker;
}

type Reason = "narrowed" | "lostBrand" | "constNumbers" | "throughCallback";

/** The type argument to suggest. The checker cannot create a type, so a new record or list is kept as its parts. */
export type IntendedType = { type: ts.Type } | { fields: Map<ts.Symbol, IntendedType> } | { element: IntendedType };

/** Why the inferred type is probably wrong, and the type to write in its place. */
export interface Finding {
  reason: Reason;
  intended: IntendedType;
}

export const BRAND_PREFIX = "~inline-parse/";
const MAX_DEPTH = 6;

export function unionMembersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function nonNullMembersOf({ checker }: Tools, type: ts.Type): ts.Type[] {
  return unionMembersOf(checker.getNonNullableType(type));
}

export function isLiteral({ typescript }: Tools, type: ts.Type): boolean {
  return (type.flags & typescript.TypeFlags.Literal) !== 0;
}

export function brandsOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter(({ name }) => name.startsWith(BRAND_PREFIX));
}

/** `WithDefault` checks nothing, and a fallback comes before its value. */
export function isChecked(type: ts.Type): boolean {
  return brandsOf(type).some(({ name }) => name !== `${BRAND_PREFIX}WithDefault`);
}

export function propertyTypeOf({ checker }: Tools, type: ts.Type, name: string): ts.Type | undefined {
  const present = checker.getNonNullableType(type);
  const field = present.getProperty(name);
  return field ? checker.getTypeOfSymbol(field) : present.getStringIndexType();
}

export function typeArgumentsOf({ typescript, checker }: Tools, type: ts.Type): readonly ts.Type[] {
  // Each cast follows the test of its flag.
  const flags = type.flags & typescript.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  if (!(flags & typescript.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** Whether `expected` has a brand of the package, at any depth, where `actual` has none. */
export function losesBrand(tools: Tools, actual: ts.Type, expected: ts.Type, depth = 0): boolean {
  const { checker } = tools;
  if (actual === expected || depth > MAX_DEPTH) return false;
  return nonNullMembersOf(tools, actual).some((own) => {
    if (isLiteral(tools, own) || isChecked(own)) return false;
    const fitting = nonNullMembersOf(tools, expected).filter((other) => checker.isTypeAssignableTo(own, other));
    return fitting.length > 0 && fitting.every((other) => addsBrand(tools, own, other, depth + 1));
  });
}

function addsBrand(tools: Tools, own: ts.Type, other: ts.Type, depth: number): boolean {
  const { typescript, checker } = tools;
  if (isChecked(other)) return true;
  if (own === other || !(own.flags & typescript.TypeFlags.Object)) return false;
  const [element, otherElement] = [own.getNumberIndexType(), other.getNumberIndexType()];
  if (element && otherElement) return losesBrand(tools, element, otherElement, depth);
  return own.getProperties().some((field) => {
    const expected = propertyTypeOf(tools, other, field.name);
    return expected !== undefined && losesBrand(tools, checker.getTypeOfSymbol(field), expected, depth);
  });
}
