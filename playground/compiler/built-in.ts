import ts from "typescript";
import type { BuiltIn, BuiltInName } from "../messages.js";

const { BigIntLike, BooleanLike, NumberLike, StringLike } = ts.TypeFlags;
const MAX_DEPTH = 6;

/** Chooses the built-ins that a person would reach for. Where there is none, that is a cast. */
export function builtInOf(checker: ts.TypeChecker, nullable: ts.Type, depth = 0): BuiltIn {
  const type = checker.getNonNullableType(nullable);
  const name = depth > MAX_DEPTH ? "as" : scalarNameOf(type);
  if (name) return { kind: "scalar", name };

  const inner = (part: ts.Type): BuiltIn => builtInOf(checker, part, depth + 1);
  const isSetType = (part: ts.Type): boolean => /^(?:Readonly)?Set$/.test(part.getSymbol()?.name ?? "");
  // `Length` and `WithDefault` put a brand beside the list.
  const parts = type.isIntersection() ? type.types : [type];
  const list = parts.find((part) => isSetType(part) || checker.isArrayType(part) || checker.isTupleType(part));
  if (list) {
    const isSet = isSetType(list);
    // Sets, arrays and tuples are all references to a generic type.
    const elements = checker.getTypeArguments(list as ts.TypeReference).map(inner);
    const [element] = elements;
    return element && !checker.isTupleType(list) ? { kind: "list", element, isSet } : { kind: "tuple", elements };
  }
  const properties = type.getProperties();
  if (properties.length === 0 || !isRecord(checker, type)) return { kind: "scalar", name: "as" };
  const fields = properties.map((property) => ({
    name: property.name,
    isOptional: (property.flags & ts.SymbolFlags.Optional) !== 0,
    builtIn: inner(checker.getTypeOfSymbol(property)),
  }));
  return { kind: "record", fields };
}

/** True of an interface, a dictionary and a union that holds one. A class or a `Custom` type is read from text. */
export function isRecord(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some((member) => isRecord(checker, member));
  const parts = type.isIntersection() ? type.types : [type];
  if (!parts.every((part) => part.flags & ts.TypeFlags.Object && !part.isClass())) return false;
  return !type
    .getProperties()
    .some(({ flags, name }) => flags & ts.SymbolFlags.Method || name === "~inline-parse/Custom");
}

function scalarNameOf(type: ts.Type): BuiltInName | undefined {
  if (type.isUnion()) {
    const [first, ...others] = new Set(type.types.map(scalarNameOf));
    return first && others.length === 0 ? first : "as";
  }
  const parts = type.isIntersection() ? type.types : [type];
  const has = (flags: ts.TypeFlags): boolean => parts.some((part) => part.flags & flags);
  const isClass = (name: string): boolean => parts.some((part) => part.getSymbol()?.name === name);
  const isWhole = type.getProperties().some(({ name }) => /^~inline-parse\/U?Int/.test(name));
  if (has(NumberLike)) return isWhole ? "parseInt" : "Number";
  if (has(BigIntLike)) return "BigInt";
  if (has(BooleanLike)) return "Boolean";
  if (has(StringLike)) return "as";
  if (isClass("Date")) return "new Date";
  return isClass("URL") ? "new URL" : undefined;
}
