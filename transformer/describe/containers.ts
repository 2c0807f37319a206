// Lists, tuples, sets and the values of dictionaries.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { elementsOf, ingredientsOf, propertiesOf } from "../compiler/types.js";
import type { Sequence } from "./description.js";
import { refusalAt, type DescribeInner, type Place } from "./place.js";
import { USE_CUSTOM } from "./unparsable.js";

export function isSet(compiler: Compiler, type: ts.Type): boolean {
  return isGlobal(compiler, type, ["Set", "ReadonlySet"]);
}

export function isMap(compiler: Compiler, type: ts.Type): boolean {
  return isGlobal(compiler, type, ["Map", "ReadonlyMap"]);
}

function isGlobal({ checker, SymbolFlags }: Compiler, type: ts.Type, names: string[]): boolean {
  const symbol = type.getSymbol();
  if (!symbol || !names.includes(symbol.name)) return false;
  return symbol === checker.resolveName(symbol.name, undefined, SymbolFlags.Type, false);
}

/** Describes a set that is each of `sets`. */
export function describeSet(compiler: Compiler, sets: ts.Type[], inner: DescribeInner): Sequence {
  const rest = inner("[]", ...sets.flatMap((set) => elementsOf(compiler, set).slice(0, 1)));
  const [only, second] = sets;
  const name = (only && !second ? compiler.aliasOf(only)?.name : undefined) ?? `${rest.name} set`;
  return { kind: "sequence", name, leading: [], required: 0, trailing: [], rest, isSet: true };
}

/** The type that every key's value must have, if `type` is a dictionary. Refuses keys that would go unchecked. */
export function valueTypesOf(place: Place, type: ts.Type): ts.Type[] {
  const { compiler } = place;
  const signatures = compiler.checker.getIndexInfosOfType(type);
  const values = signatures.filter(({ keyType }) => isAnyText(compiler, keyType)).map((signature) => signature.type);
  // A narrower key adds nothing where it asks for the same values, as in `Record<PropertyKey, T>`.
  if (signatures.every((signature) => values.includes(signature.type))) return values;
  const reason = "the keys of its index signature would not be checked";
  throw refusalAt(place, type, reason, `Use string or a union of literals for the keys, or ${USE_CUSTOM}`);
}

/** `string`, or `string & {}`. A brand is weak, so assignability cannot tell. */
function isAnyText(compiler: Compiler, key: ts.Type): boolean {
  const { String, Object } = compiler.TypeFlags;
  return ingredientsOf(compiler, key).every(
    (part) => part.flags & String || (part.flags & Object && propertiesOf(compiler, part).length === 0),
  );
}

export function describeSequence(compiler: Compiler, type: ts.Type, inner: DescribeInner): Sequence | undefined {
  const { checker, ElementFlags } = compiler;
  const isList = checker.isArrayType(type);
  if (!isList && !checker.isTupleType(type)) return undefined;
  const flags = isList ? [ElementFlags.Rest] : compiler.elementFlagsOf(type);
  const sequence: Sequence = { kind: "sequence", name: "tuple", leading: [], required: 0, trailing: [] };
  for (const [index, elementType] of elementsOf(compiler, type).slice(0, flags.length).entries()) {
    const flag = flags[index] ?? ElementFlags.Required;
    const element = inner("[]", elementType);
    if (flag & ElementFlags.Variable) sequence.rest = element;
    else if (sequence.rest) sequence.trailing.push(element);
    else sequence.leading.push(element);
    if (flag & ElementFlags.Required && !sequence.rest) sequence.required++;
  }
  return { ...sequence, name: compiler.aliasOf(type)?.name ?? (isList ? `${sequence.rest?.name} list` : "tuple") };
}
