// What emitted code tells the runtime about a type, to explain a failure or to weigh a union's members. Compiled
// programs hold these objects, so a field may be added here but never changed.
import type { Cause } from "../errors/cause.js";
import type { Examine, Place } from "../errors/report.js";
import type { Options } from "../options.js";
import type { Part } from "./parts.js";

/** What only the shapes of `toOrThrow` and `schema` have. */
export interface Explained {
  /** As in "expected an integer from 1 to 500". */
  expected: string;
  /** Looks inside a list, record or union that was refused. */
  examine?: (part: Part<Explained>, place: Place, examine: Examine) => unknown;
  /** Throws for a default that is no true value. Only a type that holds a class has this. */
  checkDefault?: (shape: Shape, fallback: unknown, options: Options | undefined) => void;
  /** Explains a scalar's trimmed text. */
  cause?: (text: string, input: unknown, options: Options | undefined) => Cause;
  /** Explains a trimmed text under a locale. */
  localCause?: (kind: string, text: string, locale: string) => Cause;
  /** Explains why an object with keys is not this list or dictionary. */
  kindCause?: (input: unknown) => Cause | undefined;
  /** Only a class has this. */
  isInstance?: (value: unknown, options: Options | undefined) => boolean;
}

interface Base {
  parse(input: unknown, fallback: undefined, options: Options | undefined): unknown;
  /** What a missing input becomes, where the type allows one. */
  absent?: "null" | "undefined";
  /** How many levels of lists and records a value has, if any. */
  depth?: number;
}

export type ScalarShape<Extra = Explained> = Base &
  Extra & {
    kind:
      | "integer"
      | "number"
      | "float32"
      | "bigint"
      | "decimal"
      | "boolean"
      | "string"
      | "char"
      | "uuid"
      | "date"
      | "url"
      | "duration"
      | "byteSize"
      | "unixSeconds"
      | "unixMillis"
      | "file"
      | "blob"
      | "isoDate"
      | "text"
      | "instant"
      | "plainDate"
      | "plainDateTime"
      | "plainTime"
      | "plainYearMonth"
      | "unknown"
      | "choice"
      | "flags"
      | "class"
      | "custom";
    /** The names of a choice's enum members. */
    names?: string[];
    /** Only a type that reads numerals has this: the size from which neighbouring integers share one value. */
    inexactFrom?: number;
    /** What it keeps of a numeral that a number would lose. */
    keeps?: "digits" | "text";
    /** A user's brand, which no source makes from a blank. */
    isBranded?: boolean;
    /** Takes the locale out of a numeral. */
    plain?: (input: unknown, options: Options | undefined) => unknown;
  };

/** A list is a sequence with only `rest`. */
export type SequenceShape<Extra = Explained> = Base &
  Extra & {
    kind: "sequence";
    leading: Shape<Extra>[];
    /** How many of `leading` are not optional. */
    required: number;
    rest?: Shape<Extra>;
    trailing: Shape<Extra>[];
    /** Finds the elements of an input. */
    split?: (input: unknown, options: Options | undefined) => unknown[] | undefined;
    /** The bytes that one element takes, where the result could outgrow its text. */
    weight?: number;
    isSet?: boolean;
  };

export type Field<Extra = unknown> = [key: string, shape: Shape<Extra>, isOptional: boolean];

export type RecordShape<Extra = Explained> = Base &
  Extra & {
    kind: "record";
    fields: Field<Extra>[];
    /** Finds the fields, where keys may be loose. */
    read?: (input: unknown, keys: readonly string[], options: Options | undefined) => unknown[] | undefined;
    /** Finds the fields, where key paths can fill one. */
    paths?: (input: unknown, shape: RecordShape<unknown>, options: Options | undefined) => unknown[] | undefined;
    /** Makes the record from the values of its fields, faster than setting them by name. */
    build?: (values: unknown[]) => object;
    /** Only a dictionary has these: the type of its values, and the way to find them. */
    rest?: Shape<Extra>;
    entries?: (shape: RecordShape<unknown>, part: Part) => Part[] | undefined;
  };

export type UnionShape<Extra = Explained> = Base &
  Extra & {
    kind: "union";
    members: Shape<Extra>[];
    /** A member holds a further union of lists or records. */
    isNested?: boolean;
  };

export type Shape<Extra = Explained> =
  ScalarShape<Extra> | SequenceShape<Extra> | RecordShape<Extra> | UnionShape<Extra>;

/** A shape with no words for messages. */
export type Outline = Shape<unknown>;

/** Makes each shape once, so that types which share a part share its shape too. A property is faster than a WeakMap. */
export function sharedShape(make: (() => object) & { "~shape"?: object }): object {
  return (make["~shape"] ??= make());
}

export function fitsLength({ leading, required, rest, trailing }: SequenceShape<unknown>, length: number): boolean {
  return length >= required + trailing.length && (rest !== undefined || length <= leading.length);
}

/** The shape of one element, in a sequence whose length fits. */
export function elementAt<Extra>(shape: SequenceShape<Extra>, index: number, length: number): Shape<Extra> | undefined {
  return shape.leading[index] ?? shape.trailing[index - length + shape.trailing.length] ?? shape.rest;
}
