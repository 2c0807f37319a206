import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { alternativesOf } from "../compiler/types.js";
import { isNumeric, type Flags, type Member, type Numeric, type Simple } from "../description.js";
import type { Brand } from "./brands.js";
import { describeLiteral, isLiteral, mergeChoices } from "./choices.js";
import { refusalAt, type Place } from "./place.js";
import { BRANDED_SCALARS, overlap } from "./scalars.js";
import { unparsable } from "./unparsable.js";

/** Describes `whole`, which is the primitive type `base` with the package's `brands` on it. */
export function describePrimitive(place: Place, whole: ts.Type, base: ts.Type, brands: Brand[]): Member {
  const { compiler } = place;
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

function plainScalar({ TypeFlags }: Compiler, type: ts.Type): Numeric | Simple | undefined {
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
