// A type, as plain data. Only `describe/` makes one, and the emitters need nothing else.
import type { Literal } from "./compiler/compiler.js";

export type Description = Member | Union | Nullable;

/** What a union can hold. */
export type Member = Numeric | Simple | Flags | Choice;

interface Named {
  /** For messages and for the names of emitted functions. */
  name: string;
  /** A user's brand: read as its base type, but with no zero value. */
  branded?: true;
}

/** Both bounds are inclusive. */
export interface Range {
  min: number | bigint;
  max: number | bigint;
}

export interface Numeric extends Named {
  kind: "integer" | "number" | "float32" | "bigint" | "decimal";
  range?: Range;
}

export interface Simple extends Named {
  kind: "boolean" | "string" | "char" | "uuid" | "date" | "url";
}

export interface Option {
  value: Literal;
  /** The enum members that have this value. */
  names: string[];
}

/** All the literals and enum members of one type. */
export interface Choice extends Named {
  kind: "choice";
  options: Option[];
}

export interface Flags extends Named {
  kind: "flags";
  members: Choice;
}

export interface Union extends Named {
  kind: "union";
  /** In the order in which they are tried. */
  members: Member[];
}

export interface Nullable extends Named {
  kind: "nullable";
  present: Member | Union;
  /** What a missing input becomes. */
  absent: "null" | "undefined";
}

/** The description and all that it holds, at any depth. */
export function partsOfDescription(description: Description): Description[] {
  return [description, ...childrenOf(description).flatMap(partsOfDescription)];
}

function childrenOf(description: Description): Description[] {
  switch (description.kind) {
    case "union":
      return description.members;
    case "nullable":
      return [description.present];
    default:
      return [];
  }
}

export function isNumeric(description: Description): description is Numeric {
  return ["integer", "number", "float32", "bigint", "decimal"].includes(description.kind);
}
