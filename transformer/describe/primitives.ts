import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { BRANDED_SCALARS, isScalar, type Flags, type Member, type Scalar } from "./description.js";
import { isNumeric } from "./numerals.js";
import type { Refusal } from "./refusal.js";
import { admits } from "./admits.js";
import { isSameBrand, type Brand } from "./brands.js";
import { describeLiteral, isLiteral, mergeChoices } from "./choices.js";
import { refusalAt, type Place } from "./place.js";
import { overlap } from "./scalars.js";
import { compare } from "./sort-keys.js";
import { describeText, isTemplate, isTextBrand } from "./texts.js";
import { unparsable } from "./unparsable.js";

/** Describes `whole`, which is the primitive type `base` with the package's `brands` on it. A literal may not fit them. */
export function describePrimitive(place: Place, whole: ts.Type, base: ts.Type, brands: Brand[]): Member | undefined {
  const { compiler } = place;
  if (!isLiteral(compiler, base)) return describeBranded(place, whole, base, brands);
  const value = compiler.literalOf(base);
  if (typeof value === "number" && !Number.isFinite(value)) throw unparsable(place, base);
  if (brands.length > 0 && typeof value !== "boolean") {
    if (!admits(describeBranded(place, whole, base, brands), value)) return undefined;
  }
  return describeLiteral(compiler, base);
}

/** What the brands ask of a value, whichever literal `base` may be. */
export function describeBranded(place: Place, whole: ts.Type, base: ts.Type, brands: Brand[]): Scalar | Flags {
  const unbounded = brands.filter((brand) => brand.name !== "Between" && !isTextBrand(brand));
  const inner = brands
    .filter((brand) => brand.name === "Between")
    .reduce((member, brand) => bound(place, whole, member, brand), describeUnbounded(place, whole, base, unbounded));
  const ofText = brands.filter(isTextBrand);
  if (ofText.length === 0 && !isTemplate(place.compiler, base)) return inner;
  if (inner.kind === "flags" || isNumeric(inner)) {
    throw refusalAt(place, whole, "its brands ask for both a number and a text", "Keep one of them");
  }
  return describeText(place, whole, base, inner, ofText);
}

function describeUnbounded(place: Place, whole: ts.Type, base: ts.Type, brands: Brand[]): Scalar | Flags {
  const { compiler } = place;
  const plain = plainScalar(compiler, base);
  if (!plain) throw unparsable(place, base);

  const conflict = (): never => {
    throw refusalAt(place, whole, "its brands ask for different parsers", "Keep one of them");
  };
  const flags = brands.find((brand) => brand.name === "Flags");
  if (flags)
    return brands.every((brand) => isSameBrand(brand, flags)) ? describeFlags(place, whole, flags) : conflict();

  // The last name leads, since `Int8` says more than `Int`.
  const names = [...new Set(brands.map(({ name }) => name))].sort().reverse();
  const [first = plain, ...others] = names.flatMap((name) => BRANDED_SCALARS.get(name) ?? []);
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
  const limits = brand.arguments.map((limit) => {
    const value = isLiteral(compiler, limit) ? compiler.literalOf(limit) : undefined;
    // The single nearest to a bound such as 0.1 lies beside it, and has to count as within.
    if (typeof value === "number") return member.kind === "float32" ? Math.fround(value) : value;
    return typeof value === "bigint" ? value : undefined;
  });
  if (brand.isUnordered) limits.sort((left = 0, right = 0) => compare(left, right));
  const [min, max = brand.isUnordered ? min : undefined] = limits;
  if (min === undefined || max === undefined || limits.length > 2 || limits.includes(undefined))
    throw refuse("its bounds are not literals", "Write them out, as in Between<Int, 1, 500>");
  const range = overlap(member.range, { min, max });
  if (range && range.min > range.max)
    throw refuse("no value is within its bounds", "Put the lower bound first, inside the range of the type");
  return { ...member, range };
}

function plainScalar({ TypeFlags }: Compiler, type: ts.Type): Scalar | undefined {
  if (type.flags & (TypeFlags.Number | TypeFlags.NumberLiteral)) return { kind: "number", name: "number" };
  if (type.flags & TypeFlags.BigIntLike) return { kind: "bigint", name: "bigint" };
  return type.flags & TypeFlags.StringLike ? { kind: "string", name: "string" } : undefined;
}

function describeFlags(place: Place, whole: ts.Type, brand: Brand): Flags {
  const { compiler } = place;
  const notAnEnum = (): never => {
    throw refusalAt(place, whole, "Flags needs an enum of integers", "Pass such an enum, as in Flags<Permission>");
  };
  if (brand.arguments.length === 0) notAnEnum();
  const choices = brand.arguments.map((member) => {
    if (member.flags & compiler.TypeFlags.Number) return notAnEnum();
    if (!isLiteral(compiler, member)) throw unparsable(place, member);
    return Number.isSafeInteger(compiler.literalOf(member)) ? describeLiteral(compiler, member) : notAnEnum();
  });
  const members = mergeChoices(choices);
  return { kind: "flags", name: `Flags<${members.name}>`, members };
}
