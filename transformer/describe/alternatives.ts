import type ts from "typescript";
import { propertiesOf } from "../compiler/types.js";
import { mergeIngredients, separateBrands } from "./brands.js";
import { withDateBrands } from "./built-ins.js";
import { isLiteral } from "./choices.js";
import { describeCustom } from "./custom.js";
import type { Member } from "./description.js";
import { withLength } from "./lengths.js";
import { isLooseMarker } from "./markers.js";
import { branded, describeObject, isWholeValue } from "./objects.js";
import { refusalAt, type DescribeInner, type Place } from "./place.js";
import { describePrimitive } from "./primitives.js";
import { isTemplate } from "./texts.js";
import { unparsable } from "./unparsable.js";

/** Types that one value must all be. None is a union. */
export type Alternative = [ts.Type, ...ts.Type[]];

/**
 * Gives no member where the parts exclude each other. `objects` are the bases of those alternatives beside this one
 * that are no primitives, and `enter` gives the way to fields and elements.
 */
export function describeAlternative(
  place: Place,
  wholes: Alternative,
  objects: ReadonlySet<ts.Type>,
  enter: () => DescribeInner,
): Member[] {
  const { compiler } = place;
  const { checker, TypeFlags } = compiler;
  const [whole] = wholes;
  const ingredients = mergeIngredients(compiler, wholes);
  const { bases, isMarked } = ingredients;
  // A default belongs to the whole of a union, and not to each member.
  const brands = ingredients.brands.filter(({ name }) => name !== "WithDefault");
  if (brands.some(({ name }) => name === "Custom")) return [describeCustom(place, whole, { bases, brands })];

  const sides = bases.filter(({ flags }) => flags & TypeFlags.Object);
  // Beside an object type, `object` adds nothing.
  const primitives = bases.filter(
    ({ flags }) => !(flags & TypeFlags.Object) && !(flags & TypeFlags.NonPrimitive && sides.length > 0),
  );
  if (primitives.length === 0) {
    // The checker leaves `{ kind: "a" } & { kind: "b" }` in a union, though it knows that no value is both.
    if (sides.length > 1 && wholes.some((part) => checker.isTypeAssignableTo(part, checker.getNeverType()))) return [];
    const members = describeObject(place, wholes, sides, enter()).map((member) =>
      withLength(place, whole, withDateBrands(place, whole, member, brands), brands),
    );
    return isMarked ? members.map(branded) : members;
  }

  const primitive = narrowestOf(place, primitives);
  const isObjectPart = (side: ts.Type): boolean => objects.has(side) || wholes.some((part) => part === side);
  // A record of optional fields that meets `string | Itself` is still no string.
  if (sides.some((side) => objects.has(side) && wholes.includes(side) && propertiesOf(compiler, side).length > 0))
    return [];
  if (!primitive || sides.some((side) => excludesPrimitives(place, side, isObjectPart(side)))) return [];
  for (const side of sides) checkIsBrand(place, whole, primitive, side);
  const member = describePrimitive(place, whole, primitive, brands);
  if (!member) return [];
  // `string & {}` only keeps a union's literals visible to the editor.
  return [isMarked || sides.some((side) => propertiesOf(compiler, side).length > 0) ? branded(member) : member];
}

export function objectBasesOf(place: Place, alternatives: Alternative[]): Set<ts.Type> {
  const { compiler } = place;
  if (alternatives.length < 2) return new Set();
  const objects = alternatives
    .map((wholes) => wholes.flatMap((whole) => separateBrands(compiler, whole).bases))
    .filter((bases) => bases.every(({ flags }) => flags & compiler.TypeFlags.Object))
    .flatMap((bases) => {
      // What stands beside a list, a date or a class may be a brand, and so may be one on a primitive.
      const heads = bases.length > 1 ? bases.filter((base) => isWholeValue(place, base)) : [];
      return heads.length > 0 ? heads : bases;
    });
  return new Set(objects);
}

/** The one that is all the others, as `1` of `1` and `number`. */
function narrowestOf(place: Place, primitives: ts.Type[]): ts.Type | undefined {
  const { compiler } = place;
  const { String, Number, BigInt } = compiler.TypeFlags;
  if (primitives.length === 1) return primitives[0];
  // `T & string` is still unknown, and only one template is checked.
  const template = primitives.find((type) => isTemplate(compiler, type));
  const unknown = primitives.find(
    (type) => type !== template && !isLiteral(compiler, type) && !(type.flags & (String | Number | BigInt)),
  );
  if (unknown) throw unparsable(place, unknown);
  const isAll = (type: ts.Type): boolean =>
    primitives.every((other) => compiler.checker.isTypeAssignableTo(type, other));
  // The checker lets any `number` pass for a member of an enum.
  const literals = primitives.filter((type) => isLiteral(compiler, type));
  return (literals.length > 0 ? literals : primitives).find(isAll);
}

/** The checker makes `string & Date` of `(string | Date) & Date`, and that is no brand on a string. */
function excludesPrimitives(place: Place, side: ts.Type, isObjectPart: boolean): boolean {
  const { compiler } = place;
  const isRequired = ({ flags }: ts.Symbol): boolean => !(flags & compiler.SymbolFlags.Optional);
  const isClass = ((side.getSymbol()?.flags ?? 0) & compiler.SymbolFlags.Class) !== 0;
  if (!isClass && isWholeValue(place, side)) return true;
  if (
    isObjectPart &&
    compiler.checker.getIndexInfosOfType(side).some(({ keyType }) => keyType.flags & compiler.TypeFlags.String)
  )
    return true;
  return (
    isObjectPart &&
    propertiesOf(compiler, side).some(
      (property) => isRequired(property) && property.name !== "length" && !isLooseMarker(compiler, property),
    )
  );
}

/** `string & { length: 2 }` speaks of the value itself, so it cannot be asserted. */
function checkIsBrand(place: Place, whole: ts.Type, primitive: ts.Type, side: ts.Type): void {
  const { checker, TypeFlags } = place.compiler;
  const length = primitive.flags & TypeFlags.StringLike ? checker.getPropertyOfType(side, "length") : undefined;
  if (length && !(checker.getTypeOfSymbol(length).flags & TypeFlags.Number))
    throw refusalAt(place, whole, "nothing would check its length", "Use Length<string, Min, Max> in its place");
}
