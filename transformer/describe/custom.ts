import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { cachedPerCompiler } from "../compiler/types.js";
import type { Custom } from "./description.js";
import type { Brand, Ingredients } from "./brands.js";
import { refusalAt, type Place } from "./place.js";
import { describeBranded } from "./primitives.js";

/** The symbol behind each `Class.origin`, for finding a way to the class from a call. */
export const classesOf = cachedPerCompiler((): Map<string, ts.Symbol> => new Map());

export function describeCustom(place: Place, whole: ts.Type, { bases, brands }: Ingredients): Custom {
  const { NumberLike, BigIntLike, StringLike, Object: ObjectLike } = place.compiler.TypeFlags;
  const written = brands.filter(({ name }) => name === "Custom").map((brand) => nameOf(place, whole, brand));
  const names = [...new Set(written)].sort();
  if (names.length > 1 && bases.every(({ flags }) => flags & ObjectLike)) {
    throw refusalAt(place, whole, "it has two Custom names, and their objects cannot be compared", "Keep one of them");
  }
  const others = brands.filter(({ name }) => name !== "Custom");
  const base = bases.find(({ flags }) => flags & (NumberLike | BigIntLike | StringLike));
  if (!base && others.some(({ name }) => name === "Length")) {
    throw refusalAt(place, whole, "nothing would check its length", "Leave Length out, and check that in its parser");
  }
  return {
    kind: "custom",
    name: names.join(" & "),
    isNumber:
      bases.some(({ flags }) => flags & (NumberLike | BigIntLike)) || others.some(({ name }) => name === "Decimal"),
    ...(base && { primitive: base.flags & StringLike ? "string" : base.flags & NumberLike ? "number" : "bigint" }),
    ...(base && others.length > 0 && { check: describeBranded(place, whole, widen(place.compiler, base), others) }),
    ...(names.length > 1 && { stack: { names, outermost: written.at(-1) ?? "" } }),
  };
}

/** A template-literal type is the parser's to check. */
function widen({ checker, TypeFlags }: Compiler, base: ts.Type): ts.Type {
  return base.flags & TypeFlags.StringLike ? checker.getStringType() : base;
}

function nameOf(place: Place, whole: ts.Type, { arguments: [name, another] }: Brand): string {
  const { compiler } = place;
  if (name && !another && name.flags & compiler.TypeFlags.StringLiteral) return String(compiler.literalOf(name));
  throw refusalAt(
    place,
    whole,
    "the name of a Custom type must be one string literal",
    'Write it out, as in Custom<string, "Slug">',
  );
}
