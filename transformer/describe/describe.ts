import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { alternativesOf, cachedPerCompiler, isNullish } from "../compiler/types.js";
import type { Choice, Description, Member, Union } from "./description.js";
import { separateBrands } from "./brands.js";
import { mergeChoices } from "./choices.js";
import { describeCustom } from "./custom.js";
import { describeObject } from "./objects.js";
import { inTrialOrder } from "./order.js";
import { isTooDeep, refusalAt, type Place } from "./place.js";
import { describePrimitive } from "./primitives.js";
import { unparsable, USE_CUSTOM } from "./unparsable.js";

/** A name that is made of its members' names can double with each level. */
const MAX_NAME_LENGTH = 400;

const describedBy = cachedPerCompiler((): Map<ts.Type, Description> => new Map());

/** Turns a checker's type into plain data, or throws a `Refusal`. */
export function describe(compiler: Compiler, type: ts.Type): Description {
  return describeAt({ compiler, path: [], holders: [] }, type);
}

function describeAt(place: Place, type: ts.Type): Description {
  const described = describedBy(place.compiler, place.compiler);
  const description = described.get(type) ?? describeAfresh(place, type);
  described.set(type, description);
  return description;
}

function describeAfresh(place: Place, type: ts.Type): Description {
  const { compiler } = place;
  const alternatives = alternativesOf(compiler, type);
  const nullish = alternatives.filter((alternative) => isNullish(compiler, alternative));
  const members = alternatives
    .filter((alternative) => !nullish.includes(alternative))
    .map((alternative) => describeAlternative(place, alternative));
  const present = unite(members, nullish.length > 0 ? undefined : compiler.aliasOf(type)?.name);
  if (nullish.length === 0) return present;
  const absent = nullish.some(({ flags }) => flags & compiler.TypeFlags.Null) ? "null" : "undefined";
  return { kind: "nullable", name: present.name, present, absent };
}

function describeAlternative(place: Place, type: ts.Type): Member {
  const { bases, brands } = separateBrands(place.compiler, type);
  const primitive = bases.find((base) => !(base.flags & place.compiler.TypeFlags.Object));
  const custom = brands.findLast((brand) => brand.name === "Custom");
  if (custom) return describeCustom(place, type, custom);
  if (!primitive) {
    if (place.holders.includes(type) || isTooDeep(type, place.holders)) {
      throw refusalAt(place, type, "the type is recursive", `Spell out a fixed depth, or ${USE_CUSTOM}`);
    }
    const holders = [...place.holders, type];
    return describeObject(place, type, bases, (step, inner) =>
      describeAt({ ...place, holders, path: [...place.path, step] }, inner),
    );
  }

  const member = describePrimitive(place, type, primitive, brands);
  const others = bases.filter((base) => base !== primitive);
  // `T & string` is still unknown, and `string & {}` only keeps a union's literals visible to the editor.
  const isBranded = others.map((other) => isUsersBrand(place, other)).includes(true);
  return isBranded ? { ...member, branded: true } : member;
}

function isUsersBrand(place: Place, type: ts.Type): boolean {
  if (!(type.flags & place.compiler.TypeFlags.Object)) throw unparsable(place, type);
  return place.compiler.checker.getPropertiesOfType(type).length > 0;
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
