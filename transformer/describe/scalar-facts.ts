import type * as helpers from "../../runtime/helpers.js";

/** A function of the runtime that emitted code calls. */
export type Helper = keyof typeof helpers;

/** Both bounds are inclusive. */
export interface Range {
  min: number | bigint;
  max: number | bigint;
}

export interface ScalarFacts {
  /** The language's own type that is read this way, if any. */
  builtIn?: string;
  /** The package's brands that are read this way, each with the range that it adds. */
  brands?: Record<string, Range | undefined>;
  /** What `typeof` says of a value. */
  base: "number" | "bigint" | "boolean" | "string" | "object";
  /** The runtime's parser, which knows every spelling but those of `respell`. */
  parser: Helper;
  /** Rewrites a rare spelling for `parser`. A union tries these only after every member has refused the input as it is. */
  respell?: Helper;
  /** The runtime's explanation of a refused text, which only the programs that use the scalar then hold. */
  cause?: Helper;
  /** The inline code that reads the common spellings first. */
  scan?: "integer" | "bigint" | "double" | "single" | "decimal" | "boolean" | "string";
  /** The source of the zero value. */
  zero?: string;
  /** For messages, after "expected". */
  noun: string;
  /** `Between` can bound it, and a locale decides how its numerals are read. */
  isNumeric?: true;
  /** What a value counts, where its text is numerals with units. It then never yields in a union. */
  unit?: string;
  /** From this size up, neighbouring integers share one value. */
  inexactFrom?: number;
  /** What it keeps of a numeral that a number would lose, so that in a union the number yields to it. */
  keeps?: "digits" | "text";
  /** The bytes that a value takes, where a list of them can be far larger than its text. 0 if its parser counts them. */
  weight?: number;
  /** It takes nearly any text, so a union tries it after lists, records and custom types. */
  isLastResort?: true;
}
