import type ts from "typescript";

export interface Tools {
  typescript: typeof ts;
  checker: ts.TypeChecker;
}

export type Reason = "narrowed" | "lostBrand" | "constNumbers" | "throughCallback";

/** A type to write. The checker cannot make a new one, so a template is kept as its parts. */
export type Meant = { type: ts.Type } | { fields: Map<ts.Symbol, Meant> } | { element: Meant };

export interface Finding {
  reason: Reason;
  meant: Meant;
}

export const BRAND_PREFIX = "~inline-parse/";
const DEEPEST = 6;

export function alternativesOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function presentOf({ checker }: Tools, type: ts.Type): ts.Type[] {
  return alternativesOf(checker.getNonNullableType(type));
}

export function isLiteral({ typescript }: Tools, type: ts.Type): boolean {
  return (type.flags & typescript.TypeFlags.Literal) !== 0;
}

export function brandsOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter(({ name }) => name.startsWith(BRAND_PREFIX));
}

export function fieldOf({ checker }: Tools, type: ts.Type, name: string): ts.Type | undefined {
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

/** Whether `wanted` has a brand of the package, at any depth, where `actual` has none. */
export function losesBrand(tools: Tools, actual: ts.Type, wanted: ts.Type, depth = 0): boolean {
  const { checker } = tools;
  if (actual === wanted || depth > DEEPEST) return false;
  return presentOf(tools, actual).some((own) => {
    if (isLiteral(tools, own) || brandsOf(own).length > 0) return false;
    const fitting = presentOf(tools, wanted).filter((other) => checker.isTypeAssignableTo(own, other));
    return fitting.length > 0 && fitting.every((other) => asksForMore(tools, own, other, depth + 1));
  });
}

function asksForMore(tools: Tools, own: ts.Type, other: ts.Type, depth: number): boolean {
  const { typescript, checker } = tools;
  if (brandsOf(other).length > 0) return true;
  if (own === other || !(own.flags & typescript.TypeFlags.Object)) return false;
  const [element, otherElement] = [own.getNumberIndexType(), other.getNumberIndexType()];
  if (element && otherElement) return losesBrand(tools, element, otherElement, depth);
  return own.getProperties().some((field) => {
    const wanted = fieldOf(tools, other, field.name);
    return wanted !== undefined && losesBrand(tools, checker.getTypeOfSymbol(field), wanted, depth);
  });
}
