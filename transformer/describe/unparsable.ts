import type ts from "typescript";
import { alternativesOf, ingredientsOf, isDeferred } from "../compiler/types.js";
import type { Refusal } from "./refusal.js";
import { refusalAt, type Place } from "./place.js";

export const USE_CUSTOM = 'wrap it in Custom<Base, "Name"> and register a parser';
export const GIVE_A_TYPE = "Give a concrete type, such as number";

/** The checker lists `Partial<T>` with only the fields of the constraint of `T`, which may be none. */
export function checkKeysAreKnown(place: Place, type: ts.Type): void {
  const { compiler } = place;
  const keys = compiler.mappedKeysOf(type);
  const parts = keys ? alternativesOf(compiler, keys).flatMap((key) => ingredientsOf(compiler, key)) : [];
  const unknown = parts.find((part) => isDeferred(compiler, part));
  if (unknown) throw unparsable(place, unknown);
}

/** Says why `type`, which no description fits, cannot be parsed. */
export function unparsable(place: Place, type: ts.Type): Refusal {
  const { TypeFlags } = place.compiler;
  const refuse = (reason: string, remedy: string): Refusal => refusalAt(place, type, reason, remedy);

  if (type.flags & TypeFlags.Any && place.compiler.isUnresolved(type)) {
    return refuse("the type is unresolved", "Import or declare it");
  }
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return refuse("it says nothing of the value", GIVE_A_TYPE);
  if (type.flags & TypeFlags.Never) return refuse("it has no values", GIVE_A_TYPE);
  if (isDeferred(place.compiler, type)) {
    return refuse(
      "it depends on a type parameter, which is unknown when the call is compiled",
      "Add a parameter `type: Reified<T> = reified()`, which is passed for each caller, and call type.to(input, fallback). For a type built from T, take a Reified of that type, or a Parser<T>",
    );
  }
  if (type.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping)) {
    return refuse("a template-literal type is not checked beside another one", `Use one Pattern, or ${USE_CUSTOM}`);
  }
  if (type.flags & (TypeFlags.Enum | TypeFlags.EnumLiteral)) {
    return refuse("the enum has computed members", "Give every member a finite, constant value");
  }
  if (type.flags & TypeFlags.NonPrimitive) return refuse("it has no fields", "Use an interface that lists the fields");
  return refuse("it cannot be read from text", `Use another type, or ${USE_CUSTOM}`);
}
