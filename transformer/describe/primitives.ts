import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { alternativesOf } from "../compiler/types.js";
import { BRANDED_SCALARS, isNumeric, isScalar, type Flags, type Member, type Scalar } from "./description.js";
import type { Refusal } from "./refusal.js";
import type { Brand } from "./brands.js";
import { describeLiteral, isLiteral, mergeChoices } from "./choices.js";
import { refusalAt, type Place } from "./place.js";
import { overlap } from "./scalars.js";
import { unparsable } from "./unparsable.js";

/** Describes `whole`, which is the primitive type `base` with the package's `brands` on it. */
export function describePrimitive(place: Place, whole: ts.Type, base: ts.Type, brands: Brand[]): Member {
  const { compiler } = place;
  const bounds = brands.filter((brand) => brand.name === "Between");
  if (bounds.length > 0) {
    const unbounded = brands.filter((brand) => !bounds.includes(brand));
    return bounds.reduce(
      (member, brand) => bound(place, whole, member, brand),
      describePrimitive(place, whole, base, unbounded),
    );
  }
  if (isLiteral(compiler, base)) {
    const value = compiler.literalOf(base);
    if (typeof value === "number" && !Number.isFinite(value)) throw unparsable(place, base);
    return describeLiteral(compiler, base);
  }
  const plain = plainScalar(compiler, base);
  if (!plain) throw unparsable(place, base);

  const conflict = (): never => {
    throw refusalAt(place, whole, "its brands ask for different parsers", "Keep one of them");
  };
  const flags = brands.find((brand) => brand.name === "Flags");
  if (flags) return brands.length === 1 ? describeFlags(place, whole, flags) : conflict();

  const [first = plain, ...others] = brands.flatMap((brand) => BRANDED_SCALARS.get(brand.name) ?? []);
  return others.reduce((left, right) => {
    if (!isNumeric(left) || !isNumeric(right) || left.kind !== right.kind) return conflict();
    return { ...left, range: overlap(left.range, right.range) };
  }, first);
}

function bound(place: Place, whole: ts.Type, member: Member, brand: Brand): Scalar {
  const { compiler } = place;
  const refuse = (reason: string, remedy: string): Refusal => refusalAt(place, whole, reason, remedy);
  if (!isScalar(member) || !isNumeric(member))
    throw refuse("Between needs a number type", "Use number, an integer type, Float32, bigint or Decimal");
  const [min, max] = brand.arguments.map((limit) => {
    const value = isLiteral(compiler, limit) ? compiler.literalOf(limit) : undefined;
    // The single nearest to a bound such as 0.1 lies beside it, and has to count as within.
    if (typeof value === "number") return member.kind === "float32" ? Math.fround(value) : value;
    return typeof value === "bigint" ? value : undefined;
  });
  if (min === undefined || max === undefined)
    throw refuse("its bounds are not literals", "Write them out, as in Between<Int, 1, 500>");
  const range = overlap(member.range, { min, max });
  if (range && range.min > range.max)
    throw refuse("no value is within its bounds", "Put the lower bound first, inside the range of the type");
  return { ...member, range };
}

function plainScalar({ TypeFlags }: Compiler, type: ts.Type): Scalar | undefined {
  if (type.flags & TypeFlags.Number) return { kind: "number", name: "number" };
  if (type.flags & TypeFlags.BigInt) return { kind: "bigint", name: "bigint" };
  return type.flags & TypeFlags.String ? { kind: "string", name: "string" } : undefined;
}

function describeFlags(place: Place, whole: ts.Type, brand: Brand): Flags {
  const { compiler } = place;
  const notAnEnum = (): never => {
    throw refusalAt(place, whole, "Flags needs an enum of integers", "Pass such an enum, as in Flags<Permission>");
  };
  const choices = brand.arguments
    .flatMap((argument) => alternativesOf(compiler, argument))
    .map((member) => {
      if (member.flags & compiler.TypeFlags.Number) return notAnEnum();
      if (!isLiteral(compiler, member)) throw unparsable(place, member);
      return Number.isSafeInteger(compiler.literalOf(member)) ? describeLiteral(compiler, member) : notAnEnum();
    });
  const members = mergeChoices(choices);
  return { kind: "flags", name: `Flags<${members.name}>`, members };
}
