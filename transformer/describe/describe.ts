import type ts from "typescript";
import type { Compiler, Literal } from "../compiler/compiler.js";
import { alternativesOf, cachedPerCompiler, isNullish, presentAlternativesOf } from "../compiler/types.js";
import type { Choice, Description, Member, Union } from "./description.js";
import { describeAlternative, objectBasesOf, type Alternative } from "./alternatives.js";
import { mergeIngredients } from "./brands.js";
import { isLiteral, mergeChoices } from "./choices.js";
import { inTrialOrder } from "./order.js";
import { isTooDeep, MAX_DEPTH, refusalAt, type DescribeInner, type Place } from "./place.js";
import { Refusal } from "./refusal.js";
import { unparsable, USE_CUSTOM } from "./unparsable.js";

/** A name that is made of its members' names can double with each level. */
const MAX_NAME_LENGTH = 400;

/** The descriptions of lists of types, each found by following its types in turn. */
interface Described {
  description?: Description;
  next?: Map<ts.Type, Described>;
}

const describedBy = cachedPerCompiler((): Described => ({}));

/** Turns a checker's type into plain data, or throws a `Refusal`. */
export function describe(compiler: Compiler, type: ts.Type): Description {
  const place = { compiler, path: [], holders: [] };
  // A field may be `unknown`, but a whole call would then do nothing.
  if (type.flags & compiler.TypeFlags.Unknown) throw unparsable(place, type);
  return describeAt(place, [type]);
}

/** Gives `undefined` for a type that is refused. */
export function describeIfAble(compiler: Compiler, type: ts.Type): Description | undefined {
  try {
    return describe(compiler, type);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Describes a value that must be each of `written`. There are several for an element of `A[] & B[]`. */
function describeAt(place: Place, written: ts.Type[]): Description {
  const { compiler } = place;
  const { Any, Unknown } = compiler.TypeFlags;
  const specific = written.filter(
    (type) => !(type.flags & (Any | Unknown)) || (type.flags & Any && compiler.isUnresolved(type)),
  );
  const types = [...new Set(specific.length > 0 ? specific : written)];
  let entry = describedBy(compiler, compiler);
  for (const type of types) {
    const next = (entry.next ??= new Map<ts.Type, Described>()).get(type) ?? {};
    entry.next.set(type, next);
    entry = next;
  }
  // Every field and element has at least one type.
  return (entry.description ??= describeAfresh(place, types as Alternative));
}

function describeAfresh(place: Place, types: Alternative): Description {
  const { compiler } = place;
  const [type, ...others] = types;
  if (types.every(({ flags }) => flags & compiler.TypeFlags.Unknown)) return { kind: "unknown", name: "unknown" };
  const alternatives = others.reduce(
    (heads, other) =>
      heads.flatMap((head) => presentAlternativesOf(compiler, other).map((tail): Alternative => [...head, tail])),
    presentAlternativesOf(compiler, type).map((alternative): Alternative => [alternative]),
  );
  const objects = objectBasesOf(place, alternatives);
  const members = alternatives.flatMap((wholes) =>
    describeAlternative(place, wholes, objects, () => enter(place, wholes)),
  );
  const absent = absenceOf(compiler, types);
  if (!absent && members.length === 0)
    throw refusalAt(place, type, "no value is all of its parts", "Remove one of those that exclude each other");
  const alias = absent || others.length > 0 ? undefined : compiler.aliasOf(type)?.name;
  const present = unite(members, alias === "WithDefault" || alias === "Length" ? undefined : alias);
  const description: Description = absent ? { kind: "nullable", name: present.name, present, absent } : present;
  const literal = defaultOf(place, type, alternatives);
  return literal === undefined ? description : { ...description, default: literal };
}

function defaultOf(place: Place, type: ts.Type, alternatives: Alternative[]): Literal | undefined {
  const { compiler } = place;
  const brands = alternatives
    .flatMap((wholes) => mergeIngredients(compiler, wholes).brands)
    .filter(({ name }) => name === "WithDefault");
  if (brands.length === 0) return undefined;
  const [only, second] = new Set(brands.flatMap((brand) => brand.arguments));
  if (only && !second && isLiteral(compiler, only)) return compiler.literalOf(only);
  throw refusalAt(place, type, "its default is not one literal", "Write one out, as in WithDefault<Int, 3000>");
}

function absenceOf(compiler: Compiler, types: ts.Type[]): "null" | "undefined" | undefined {
  const isNull = ({ flags }: ts.Type): boolean => (flags & compiler.TypeFlags.Null) !== 0;
  const nullish = types.map((type) => alternativesOf(compiler, type).filter((part) => isNullish(compiler, part)));
  if (nullish.every((parts) => parts.some(isNull))) return "null";
  return nullish.every((parts) => !parts.every(isNull)) ? "undefined" : undefined;
}

function enter(place: Place, [type, another]: Alternative): DescribeInner {
  const isMetAgain = another ? place.path.length > MAX_DEPTH : place.holders.includes(type);
  if (isMetAgain || isTooDeep(type, place.holders))
    throw refusalAt(place, type, "the type is recursive", `Spell out a fixed depth, or ${USE_CUSTOM}`);
  const holders = another ? place.holders : [...place.holders, type];
  return (step, ...types) => describeAt({ ...place, holders, path: [...place.path, step] }, types);
}

function unite(members: Member[], alias: string | undefined): Member | Union {
  const choices = members.filter((member) => member.kind === "choice");
  const merged = choices.length > 0 || members.length === 0 ? splitOffBoolean(mergeChoices(choices)) : [];
  const ordered = inTrialOrder([...merged, ...members.filter((member) => member.kind !== "choice")]);
  const [only, second] = ordered;
  if (!only || second) {
    const joined = ordered.map((member) => member.name).join(" | ");
    return { kind: "union", name: alias ?? (joined.length > MAX_NAME_LENGTH ? "union" : joined), members: ordered };
  }
  return alias && only.name === "choice" ? { ...only, name: alias } : only;
}

/** The checker holds `boolean` as `true | false`, but it has its own, later place in a union's order. */
function splitOffBoolean(choice: Choice): Member[] {
  const options = choice.options.filter(({ value }) => typeof value !== "boolean");
  if (choice.options.length - options.length < 2) return [choice];
  const boolean: Member = { kind: "boolean", name: "boolean", ...(choice.branded && { branded: true }) };
  return options.length > 0 ? [{ ...choice, options }, boolean] : [boolean];
}
