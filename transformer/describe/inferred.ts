// An inferred type is parsed exactly as the editor shows it. These checks refuse the ones that nobody can have meant.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import type { Invocation } from "../compiler/syntax.js";
import { alternativesOf, elementsOf, isNullish, isSequence } from "../compiler/types.js";
import { Refusal } from "./refusal.js";
import { separateBrands } from "./brands.js";
import { enumOf, isLiteral } from "./choices.js";
import { describeBuiltIn } from "./built-ins.js";
import { isSet } from "./containers.js";
import { isMarker } from "./markers.js";
import { isTooDeep } from "./place.js";

const REMEDY = "Give the type as a type argument: to<Type>(input, fallback)";

/** One pass over a type, which looks at each of its parts once. */
interface Walk {
  compiler: Compiler;
  seen: Set<ts.Type>;
  losses: Map<ts.Type, Map<ts.Type, string | undefined>>;
  /** The type has no end. Describing it will say so. */
  isEndless?: true;
}

/** `result` is the type that the call gives. For a wrapper, it need not be the one that is parsed. */
export function checkInferred(
  compiler: Compiler,
  type: ts.Type,
  call: Invocation,
  result = type,
  remedy = REMEDY,
): void {
  const walk: Walk = { compiler, seen: new Set(), losses: new Map() };
  const flaw = findFlaw(walk, type, []);
  if (flaw) throw new Refusal(`the fallback gives the type ${compiler.checker.typeToString(type)}, ${flaw}`, remedy);

  const expected = compiler.checker.getContextualType(call);
  const brand = expected && findLostBrand(walk, result, expected, []);
  if (brand) {
    const shown = compiler.checker.typeToString(type);
    throw new Refusal(
      `the fallback gives the type ${shown}, so the ${brand} expected here would not be checked`,
      remedy,
    );
  }
}

/** Brands are weak, so the checker lets `actual` pass for an `expected` that asks for more. */
export function losesBrand(compiler: Compiler, actual: ts.Type, expected: ts.Type): boolean {
  return findLostBrand({ compiler, seen: new Set(), losses: new Map() }, actual, expected, []) !== undefined;
}

function findFlaw(walk: Walk, type: ts.Type, holders: ts.Type[]): string | undefined {
  const { compiler } = walk;
  if (walk.seen.has(type)) return undefined;
  walk.seen.add(type);
  const alternatives = alternativesOf(compiler, type);
  const [only, second] = alternatives;
  const where = holders.length > 0 ? "in which a field or element" : "which";
  if (alternatives.every((alternative) => isNullish(compiler, alternative)))
    return `${where} is only null or undefined`;
  const present = alternatives.filter((alternative) => !isNullish(compiler, alternative));
  if (!only || present.length > 1) return undefined;
  if (only.flags & compiler.TypeFlags.Never) return `${where} is never`;
  if (!second && isLiteral(compiler, only) && enumOf(compiler, only)?.namesByValue.size !== 1) {
    return `${where} can hold only one value`;
  }
  for (const inner of present.flatMap((holder) => [...contentsOf(walk, holder, holders).values()])) {
    const flaw = findFlaw(walk, inner, [...holders, ...present]);
    if (flaw) return flaw;
  }
  return undefined;
}

/** The brand that `expected` asks of some part of the result, and that `type` lacks there. */
function findLostBrand(walk: Walk, type: ts.Type, expected: ts.Type, holders: ts.Type[]): string | undefined {
  const { compiler } = walk;
  for (const actual of alternativesOf(compiler, type)) {
    const known = walk.losses.get(actual) ?? new Map<ts.Type, string | undefined>();
    walk.losses.set(actual, known);
    const losses = alternativesOf(compiler, expected)
      .filter((wanted) => familyOf(compiler, wanted) === familyOf(compiler, actual))
      .map((wanted) => {
        if (!known.has(wanted)) known.set(wanted, lostBetween(walk, actual, wanted, holders));
        return known.get(wanted);
      });
    if (losses.length > 0 && !losses.includes(undefined)) return losses[0];
  }
  return undefined;
}

function lostBetween(walk: Walk, actual: ts.Type, wanted: ts.Type, holders: ts.Type[]): string | undefined {
  const { compiler } = walk;
  const held = separateBrands(compiler, actual).brands;
  const lost = separateBrands(compiler, wanted).brands.find((brand) => {
    return !held.some(
      (own) => own.name === brand.name && own.arguments.every((part, at) => part === brand.arguments[at]),
    );
  });
  // Each literal is checked by its value, whatever brand the context puts on it.
  if (lost) return isLiteral(compiler, actual) ? undefined : lost.name;

  const wantedContents = contentsOf(walk, wanted, holders);
  for (const [key, inner] of contentsOf(walk, actual, holders)) {
    const innerWanted = wantedContents.get(key) ?? (typeof key === "number" ? wantedContents.get(0) : undefined);
    const brand = innerWanted && findLostBrand(walk, inner, innerWanted, [...holders, actual]);
    if (brand) return brand;
  }
  return undefined;
}

function familyOf(compiler: Compiler, type: ts.Type): string {
  const { TypeFlags } = compiler;
  const flags = separateBrands(compiler, type).bases.reduce((all, base) => all | base.flags, 0);
  if (flags & TypeFlags.NumberLike) return "number";
  if (flags & TypeFlags.StringLike) return "string";
  if (flags & TypeFlags.BigIntLike) return "bigint";
  if (flags & TypeFlags.BooleanLike) return "boolean";
  return flags & TypeFlags.Object ? "object" : "other";
}

/** The types of a list's elements, by position, or of a record's fields, by name, and a dictionary's values. */
function contentsOf(walk: Walk, type: ts.Type, holders: ts.Type[]): Map<string | number, ts.Type> {
  const { compiler } = walk;
  const { checker, SymbolFlags } = compiler;
  const isOpaque = separateBrands(compiler, type).bases.some(
    (base) => describeBuiltIn(compiler, base) ?? (base.getSymbol()?.flags ?? 0) & SymbolFlags.Class,
  );
  if (isTooDeep(type, holders) && familyOf(compiler, type) === "object" && !isOpaque) walk.isEndless = true;
  const isRecursive = walk.isEndless ?? holders.includes(type);
  if (familyOf(compiler, type) !== "object" || isOpaque || isRecursive) return new Map();
  if (separateBrands(compiler, type).brands.length > 0) return new Map();
  if (isSequence(compiler, type) || isSet(compiler, type)) return new Map(elementsOf(compiler, type).entries());
  const fields = checker.getPropertiesOfType(type);
  const contents = new Map<string, ts.Type>();
  for (const [index, inner] of compiler.typesOf(fields).entries()) {
    const field = fields[index];
    if (field && !isMarker(compiler, field, inner)) contents.set(field.name, inner);
  }
  for (const signature of checker.getIndexInfosOfType(type)) contents.set("[key]", signature.type);
  return contents;
}
