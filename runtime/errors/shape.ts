// What emitted code tells the runtime about a type, after a failure. Compiled programs hold these objects, so a field
// may be added here but never changed.
import type { Options } from "../options.js";
import type { Cause } from "./cause.js";

interface Base {
  /** As in "expected an integer from 1 to 500". */
  expected: string;
  parse(input: unknown, fallback: undefined, options: Options | undefined): unknown;
  /** How many levels of lists and records a value has, if any. */
  depth?: number;
  /** What a missing input becomes, where the type allows one. */
  absent?: "null" | "undefined";
}

export interface ScalarShape extends Base {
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
    | "choice"
    | "flags"
    | "class"
    | "custom";
  /** Explains a trimmed text under a locale. */
  localCause?: (kind: ScalarShape["kind"], text: string, locale: string) => Cause;
}

/** A list is a sequence with only `rest`. */
export interface SequenceShape extends Base {
  kind: "sequence";
  leading: Shape[];
  /** How many of `leading` are not optional. */
  required: number;
  rest?: Shape;
  trailing: Shape[];
  /** Splits the input, where a locale may change the separator. */
  split?: (input: unknown, options: Options | undefined) => unknown[] | undefined;
}

export interface RecordShape extends Base {
  kind: "record";
  fields: [key: string, shape: Shape, isOptional: boolean][];
}

export interface UnionShape extends Base {
  kind: "union";
  members: Shape[];
}

export type Shape = ScalarShape | SequenceShape | RecordShape | UnionShape;
