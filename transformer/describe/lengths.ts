import type ts from "typescript";
import type { Brand } from "./brands.js";
import type { Length, Member } from "./description.js";
import { refusalAt, type Place } from "./place.js";

/** The bounds that all the `Length` brands among these have in common. */
export function lengthOf(place: Place, whole: ts.Type, brands: Brand[]): Length | undefined {
  const all = brands.filter(({ name }) => name === "Length").map((brand) => boundsOf(place, whole, brand));
  if (all.length === 0) return undefined;
  const min = Math.max(...all.map(([lower]) => lower));
  const max = Math.min(...all.map(([, upper]) => upper));
  if (min > max) throw refusalAt(place, whole, "no length is within its bounds", "Put the lower bound first");
  return max === Infinity ? { min } : { min, max };
}

function boundsOf(place: Place, whole: ts.Type, brand: Brand): [min: number, max: number] {
  const { compiler } = place;
  const limits = brand.arguments.map((limit) => {
    // A `Max` that is left out is `number`.
    if (limit.flags & compiler.TypeFlags.Number) return Infinity;
    const value = limit.flags & compiler.TypeFlags.NumberLiteral ? compiler.literalOf(limit) : undefined;
    return typeof value === "number" ? value : NaN;
  });
  if (brand.isUnordered) limits.sort((left, right) => left - right);
  const [min = NaN, max = brand.isUnordered ? min : NaN] = limits;
  const isCount = (limit: number): boolean => Number.isSafeInteger(limit) && limit >= 0;
  if (limits.length <= 2 && isCount(min) && (isCount(max) || max === Infinity)) return [min, max];
  throw refusalAt(place, whole, "its bounds are not whole numbers", "Write them out, as in Length<string, 1, 80>");
}

/** What `Length` makes of a type that is no primitive. */
export function withLength(place: Place, whole: ts.Type, member: Member, brands: Brand[]): Member {
  const length = lengthOf(place, whole, brands);
  if (!length) return member;
  const isList = member.kind === "sequence" && member.rest && member.leading.length + member.trailing.length === 0;
  if (!isList) throw refusalAt(place, whole, "Length needs a text type, a list or a set", "Leave it out of the type");
  return { ...member, length };
}
