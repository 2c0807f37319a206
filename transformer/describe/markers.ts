// A user's brand is a property that no value has. Only its key and its type tell it from a field.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { isAnyOf, namedChildrenOf } from "../compiler/syntax.js";
import { ingredientsOf, presentAlternativesOf } from "../compiler/types.js";
import { isLiteral } from "./choices.js";

const BRAND_KEY = /^[_$~ ].*(?:brand|flavou?r|nominal|opaque|phantom)|brand_+$/i;

/** Whether the property is a brand even on a record, where any other is a field. */
export function isMarker(compiler: Compiler, property: ts.Symbol, type: ts.Type): boolean {
  const { TypeFlags } = compiler;
  // No input has a field whose key is a symbol. A string key that starts with two underscores is escaped with a third.
  if (String(property.escapedName).startsWith("__@") || type.flags & TypeFlags.UniqueESSymbol) return true;
  // Where two sides declare a field, `never` is their conflict.
  if (type.flags & (TypeFlags.Never | TypeFlags.Void))
    return property.name.startsWith("_") && compiler.declarationsOf(property).length < 2;
  if (!BRAND_KEY.test(property.name)) return false;
  if (!property.name.startsWith("__")) return isOneLiteral(compiler, type);
  const parts = presentAlternativesOf(compiler, type).flatMap((part) => ingredientsOf(compiler, part));
  return !parts.some(({ flags }) => flags & (TypeFlags.String | TypeFlags.Number));
}

/**
 * `{ __kind: "Point" }` is a brand to some and data to others. GraphQL's `__typename` is always data, and so is
 * `{ __v: 0 }`, since a brand names something.
 */
export function mayBeMarker(compiler: Compiler, { name }: ts.Symbol, type: ts.Type): boolean {
  if (!name.startsWith("__") || name === "__typename" || name === "__proto__") return false;
  return isOneLiteral(compiler, type) && isNaming(compiler, type);
}

/** Whether the type has a literal other than `0`, `""` and `false`. */
function isNaming(compiler: Compiler, type: ts.Type): boolean {
  return presentAlternativesOf(compiler, type).some((part) => Boolean(compiler.literalOf(part)));
}

/** Whether an input could hold this marker, as it does where `_brand: "a"` tells the members of a union apart. */
export function mayBeData(compiler: Compiler, { escapedName }: ts.Symbol, type: ts.Type): boolean {
  const alternatives = presentAlternativesOf(compiler, type);
  if (String(escapedName).startsWith("__@") || alternatives.length === 0) return false;
  return alternatives.every((part) => isLiteral(compiler, part));
}

/** Whether the property is a brand on a list, a date or an instance, to which no input adds a field. */
export function isLooseMarker(compiler: Compiler, property: ts.Symbol): boolean {
  const type = compiler.checker.getTypeOfSymbol(property);
  if (isMarker(compiler, property, type) || property.name.startsWith("__")) return true;
  if (type.flags & compiler.TypeFlags.Never) return true;
  return /^[_$~ ]|brand|^tag$/i.test(property.name) && isOneLiteral(compiler, type);
}

/** Whether the property is only there for the checker: `private as: "Utc"` in a class, or `_type: User`. */
export function isPhantom(compiler: Compiler, property: ts.Symbol): boolean {
  const isBarePrivate = compiler.declarationsOf(property).some((declaration) => {
    const { initializer, modifiers = [] } = namedChildrenOf(declaration);
    const isHidden = modifiers.some((modifier) => isAnyOf(compiler, modifier, "PrivateKeyword", "ProtectedKeyword"));
    return isHidden && !initializer && isAnyOf(compiler, declaration, "PropertyDeclaration");
  });
  if (isBarePrivate || isLooseMarker(compiler, property)) return true;
  const isTag = /^_(?:type|tag|kind)$/i.test(property.name) || BRAND_KEY.test(property.name);
  return isTag && (compiler.checker.getTypeOfSymbol(property).flags & compiler.TypeFlags.Object) !== 0;
}

export function isOneLiteral(compiler: Compiler, type: ts.Type): boolean {
  const [only, second] = presentAlternativesOf(compiler, type);
  return only !== undefined && !second && isLiteral(compiler, only);
}
