// `instanceof` cannot tell a `Box<string>` from a `Box<number>`. The fields that the arguments decide can.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { namedChildrenOf } from "../compiler/syntax.js";
import { elementsOf, propertiesOf } from "../compiler/types.js";
import { isScalar, partsOfDescription, type Class, type Field } from "./description.js";
import { losesBrand } from "./inferred.js";
import { isLooseMarker } from "./markers.js";
import type { DescribeInner, Place } from "./place.js";
import { Refusal } from "./refusal.js";
import { SCALARS } from "./scalars.js";
import { compare } from "./sort-keys.js";
import { spellingOf } from "./spelling.js";
import { unparsable } from "./unparsable.js";

export function varyingFieldsOf(place: Place, type: ts.Type, inner: DescribeInner): Class["varying"] {
  const { compiler } = place;
  const { checker, SymbolFlags, TypeFlags } = compiler;
  const symbol = type.getSymbol();
  const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
  if (!declared || declared === type) return undefined;
  const typeArguments = elementsOf(compiler, type);
  const unresolved = typeArguments.find((part) => part.flags & TypeFlags.Any && compiler.isUnresolved(part));
  if (unresolved) throw unparsable(place, unresolved);
  if (typeArguments.every(({ flags }) => flags & (TypeFlags.Any | TypeFlags.Unknown))) return undefined;

  const general = new Map(propertiesOf(compiler, declared).map((property) => [property.name, property]));
  const fields: Field[] = [];
  for (const property of propertiesOf(compiler, type)) {
    const own = checker.getTypeOfSymbol(property);
    if (own === checker.getTypeOfSymbol(general.get(property.name) ?? property)) continue;
    if (own.flags & (TypeFlags.Any | TypeFlags.Unknown) || !isData(compiler, property)) continue;
    if (/^#|^__#/.test(property.name)) return "hidden";
    if (isLooseMarker(compiler, property)) continue;
    const field = describeCheckable(inner, property.name, own);
    if (!field) return "hidden";
    const isOptional = (property.flags & SymbolFlags.Optional) !== 0 || mayBePhantom(compiler, property);
    fields.push({ key: property.name, type: field, isOptional });
  }
  return fields.length > 0 ? fields.sort((left, right) => compare(left.key, right.key)) : undefined;
}

/** `declare _type: T` and `_type!: T` are the usual ways to tag a class with a type of which it holds no value. */
function mayBePhantom(compiler: Compiler, property: ts.Symbol): boolean {
  return compiler.declarationsOf(property).some((declaration) => {
    const { name, modifiers = [] } = namedChildrenOf(declaration);
    const isAsserted = name !== undefined && declaration.getText().includes(`${name.getText()}!`);
    return isAsserted || modifiers.some((modifier) => modifier.getText() === "declare");
  });
}

/** Nothing for a class with no type arguments, or only `any`, whose parser serves them all. */
export function printArguments(compiler: Compiler, type: ts.Type): Class["typeArguments"] {
  const { checker, TypeFlags } = compiler;
  const symbol = type.getSymbol();
  if (!symbol || checker.getDeclaredTypeOfSymbol(symbol) === type) return undefined;
  const parts = elementsOf(compiler, type);
  if (parts.every(({ flags }) => flags & TypeFlags.Any)) return undefined;
  return {
    key: parts.map((part) => spellingOf(compiler, part)).join(),
    shown: parts.map((part) => checker.typeToString(part)).join(", "),
  };
}

function describeCheckable(inner: DescribeInner, key: string, type: ts.Type): Field["type"] | undefined {
  try {
    const description = inner(key, type);
    const hasOpaquePart = partsOfDescription(description).some(isOpaque);
    return hasOpaquePart ? undefined : description;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/**
 * The types that a field of an instance is not tested for. It may keep a set or a dictionary in an object of any make,
 * and the tests know no checked text, length, `unknown` or Temporal type.
 */
function isOpaque(type: Field["type"]): boolean {
  if (isScalar(type)) return type.kind === "text" || type.kind === "unknown" || "temporal" in SCALARS[type.kind];
  if (type.kind === "sequence") return type.isSet === true || type.length !== undefined;
  return type.kind === "record" ? type.rest !== undefined : type.kind === "class" || type.kind === "custom";
}

export function isData({ checker, SignatureKind, SymbolFlags }: Compiler, property: ts.Symbol): boolean {
  if (property.flags & SymbolFlags.Method) return false;
  return checker.getSignaturesOfType(checker.getTypeOfSymbol(property), SignatureKind.Call).length === 0;
}

/** Whether a static method that returns `result` gives a `wanted`, once the `varying` fields are checked. */
export function givesArguments(
  compiler: Compiler,
  result: ts.Type,
  wanted: ts.Type,
  varying: Class["varying"],
): boolean {
  if (result === wanted) return true;
  // A generic method promises whichever arguments its caller names.
  const given = elementsOf(compiler, result);
  if (given.length > 0 && given.every(({ flags }) => flags & compiler.TypeFlags.TypeParameter)) return true;
  if (Array.isArray(varying) && compiler.checker.isTypeAssignableTo(wanted, result)) return true;
  if (!compiler.checker.isTypeAssignableTo(result, wanted)) return false;
  if (varying !== "hidden") return true;
  return elementsOf(compiler, wanted).every((part, index) => !losesBrand(compiler, given[index] ?? part, part));
}
