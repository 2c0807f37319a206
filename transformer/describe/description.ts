// A type, as plain data. Only `describe/` makes one, and the emitters need nothing else.
import type { Placeholder } from "../../runtime/scalars/template.js";
import type { Literal } from "../compiler/compiler.js";
import { remembered } from "./remembered.js";
import { SCALARS, type Range, type ScalarKind } from "./scalars.js";

export { BRANDED_SCALARS, BUILT_IN_SCALARS } from "./scalars.js";

export type Description = Member | Union | Nullable;

/** What a union can hold. */
export type Member = Scalar | Flags | Choice | Custom | Class | Sequence | RecordType;

interface Named {
  /** For messages and for the names of emitted functions. */
  name: string;
  /** A user's brand: read as its base type, but with no zero value. */
  branded?: true;
  /**
   * The literal of `WithDefault`, which is read as an input, with no options, in place of a missing one. It stands on the
   * outermost description of its place: on a nullable type or a union, and not on their members.
   */
  default?: Literal;
}

/** The bounds of `Length`, both inclusive. */
export interface Length {
  min: number;
  max?: number;
}

export type TextCheck =
  | { kind: "email" }
  | { kind: "url"; schemes?: string[] }
  | { kind: "pattern"; source: string }
  | { kind: "template"; texts: string[]; placeholders: Placeholder[] };

/** How the kind `"text"` is read: `Trimmed`, `Email`, `UrlText`, `Pattern`, a template, and `Length` over any text. */
export interface TextRules {
  /** `Uuid`, `Char` or `IsoDate`, where that reads the input and the checks are asked of its result. */
  base?: Scalar;
  /** Only `Length<string>` keeps the white space around it, as `string` does. */
  isTrimmed: boolean;
  /** Whether `""` is a value of the type. As an input it is missing all the same, as it is for `string`. */
  admitsEmpty: boolean;
  checks: TextCheck[];
}

export interface Scalar extends Named {
  kind: ScalarKind;
  /** `register` takes a parser for it with no `overrides`: a class that Node declares, or a Temporal type. */
  takesParser?: true;
  range?: Range;
  /** Only the kind `"text"` has these. Its length is in code points. */
  text?: TextRules;
  length?: Length;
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

/** `name` is the key of its registered parser. */
export interface Custom extends Named {
  kind: "custom";
  /** Its base type is a number type. */
  isNumber: boolean;
  /** What `typeof` says of a value, where that is one of these. */
  primitive?: "string" | "number" | "bigint";
  /** What the package's brands on it ask of the parser's result. */
  check?: Scalar | Flags;
  /** With several names: all of them, and the one that `register` sets. */
  stack?: { names: string[]; outermost: string };
}

export interface Class extends Named {
  kind: "class";
  /** The static method by which it parses itself. Without one it needs a registered parser. */
  method?: "tryParse" | "parse";
  /** Tells apart two classes of one name. It holds a path, so it never enters the output. */
  origin: string;
  /** Only a declaration file has it, so it may have no value at run time. */
  isAmbient?: true;
  /** Its public data, for the message that it has no parser. */
  keys?: string[];
  /** The fields that its type arguments decide, or `"hidden"` where an instance cannot be checked for them. */
  varying?: Field[] | "hidden";
  /** The key tells its registered parsers apart. */
  typeArguments?: { key: string; shown: string };
}

/** A tuple. A list is one with only `rest`. */
export interface Sequence extends Named {
  kind: "sequence";
  leading: Description[];
  /** How many of `leading` are not optional. */
  required: number;
  rest?: Description;
  trailing: Description[];
  /** A list whose result is a `Set`. */
  isSet?: true | undefined;
  /** How many elements the result has. Only a list or a set has this. */
  length?: Length;
}

export interface Field {
  key: string;
  type: Description;
  isOptional: boolean;
  /** Its doc comment. Two types that differ only in these are the same type. */
  description?: string;
}

export interface RecordType extends Named {
  kind: "record";
  fields: Field[];
  /** The type of every other key's value, which makes it a dictionary. */
  rest?: Description;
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
export const partsOfDescription = remembered((description: Description): readonly Description[] => {
  const parts = new Set([description]);
  for (const part of parts) for (const child of childrenOf(part)) parts.add(child);
  return [...parts];
});

/** How many levels of lists and records a value can have. */
export const depthOf = remembered((description: Description): number => {
  const own = description.kind === "sequence" || description.kind === "record" ? 1 : 0;
  return own + childrenOf(description).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
});

export function presentOf(description: Description): Member | Union {
  return description.kind === "nullable" ? description.present : description;
}

export function childrenOf(description: Description): Description[] {
  switch (description.kind) {
    case "union":
      return description.members;
    case "nullable":
      return [description.present];
    case "sequence":
      return [...description.leading, ...(description.rest ? [description.rest] : []), ...description.trailing];
    case "record":
      return [...description.fields.map((field) => field.type), ...(description.rest ? [description.rest] : [])];
    default:
      return [];
  }
}

export function isScalar(description: Description): description is Scalar {
  return description.kind in SCALARS;
}
