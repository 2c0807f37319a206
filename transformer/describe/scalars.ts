// All that the transformer knows of each scalar. A new one takes one entry here.
import type * as helpers from "../../runtime/helpers.js";

/** A function of the runtime that emitted code calls. */
export type Helper = keyof typeof helpers;

/** Both bounds are inclusive. */
export interface Range {
  min: number | bigint;
  max: number | bigint;
}

/** Keywords of JSON Schema. */
export interface Keywords {
  type?: string | undefined;
  maxLength?: number | undefined;
  [keyword: string]: unknown;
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
  /** The runtime's function that gives a value's text, where `String` gives one that does not read back. */
  writer?: Helper;
  /** A query splits a list of it at commas, as it does one of numbers. */
  hasNoComma?: true;
  /** The inline code that reads the common spellings first. */
  scan?: "integer" | "bigint" | "double" | "single" | "decimal" | "boolean" | "string";
  /** The source of the zero value. */
  zero?: string;
  /** For messages, after "expected". */
  noun: string;
  /** The JSON Schema of a parameter of this type. */
  sent: Keywords;
  /** That of a result as `JSON.stringify` writes it, where it is another. `false` if JSON cannot hold one. */
  written?: Keywords | false;
  /** `Between` can bound it, and a locale decides how its numerals are read. */
  isNumeric?: true;
  /** Its text starts with a day, which a locale decides how to read. `Date` has parsers of its own for that. */
  readsDay?: true;
  /** Its name in the global `Temporal`. */
  temporal?: string;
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

const ZERO_DATE = "new Date(-62135596800000)";
const TEXT = { type: "string" };
const NUMBER = { type: "number" };
const INTEGER = { type: "integer" };
const DAY = { type: "string", format: "date" };
const INSTANT = { type: "string", format: "date-time" };
const BINARY = { type: "string", format: "binary" };
const matching = (pattern: string): Keywords => ({ type: "string", pattern: `^${pattern}$` });
/** The formats `time` and `date-time` ask for a zone. */
const CLOCK = String.raw`\d{2}:\d{2}(?::\d{2}(?:\.\d+)?)?`;
const signed = (bits: bigint): Range => ({ min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
const unsigned = (bits: bigint): Range => ({ min: 0n, max: 2n ** bits - 1n });

/** In the order in which a union tries them. Compiled programs hold the keys, as the `kind` of a shape. */
// prettier-ignore
const TABLE = {
  integer: {
    brands: {
      Int: undefined, Int8: signed(8n), Int16: signed(16n), Int32: signed(32n),
      UInt8: unsigned(8n), UInt16: unsigned(16n), UInt32: unsigned(32n),
    },
    base: "number", parser: "$integer", cause: "$integerCause", scan: "integer",
    zero: "0", noun: "an integer", isNumeric: true,
    sent: INTEGER,
  },
  number: {
    builtIn: "number",
    base: "number", parser: "$number", cause: "$numberCause", scan: "double",
    zero: "0", noun: "a number", isNumeric: true,
    inexactFrom: 2 ** 53,
    sent: NUMBER,
    writer: "$numberText",
  },
  float32: {
    brands: { Float32: undefined },
    base: "number", parser: "$float32", cause: "$numberCause", scan: "single",
    zero: "0", noun: "a number", isNumeric: true,
    inexactFrom: 2 ** 24,
    sent: NUMBER,
    writer: "$numberText",
  },
  bigint: {
    builtIn: "bigint",
    brands: { Int64: signed(64n), UInt64: unsigned(64n) },
    base: "bigint", parser: "$bigint", cause: "$integerCause", scan: "bigint",
    zero: "0n", noun: "an integer", isNumeric: true,
    keeps: "digits",
    sent: INTEGER, written: false,
  },
  boolean: {
    builtIn: "boolean",
    base: "boolean", parser: "$boolean", scan: "boolean", zero: "false",
    noun: "a boolean (true, t, yes, y, on, 1 or false, f, no, n, off, 0)",
    sent: { type: "boolean" },
    hasNoComma: true,
  },
  decimal: {
    brands: { Decimal: undefined },
    base: "string", parser: "$plainDecimal", cause: "$numberCause", scan: "decimal",
    zero: '"0"', noun: "a decimal number", isNumeric: true,
    keeps: "digits", weight: 0,
    sent: matching(String.raw`-?\d+(?:\.\d+)?`),
  },
  uuid: {
    brands: { Uuid: undefined },
    base: "string", parser: "$uuid", cause: "$uuidCause",
    zero: '"00000000-0000-0000-0000-000000000000"', noun: "a UUID",
    keeps: "text",
    sent: { type: "string", format: "uuid" },
    hasNoComma: true,
  },
  date: {
    builtIn: "Date",
    base: "object", parser: "$commonDate", respell: "$respellDate", cause: "$dateCause", zero: ZERO_DATE, noun: "a Date",
    sent: INSTANT,
    writer: "$dateText", hasNoComma: true,
  },
  url: {
    builtIn: "URL",
    base: "object", parser: "$url", cause: "$urlCause", noun: "an absolute URL", weight: 300,
    sent: { type: "string", format: "uri" }, written: TEXT,
  },
  duration: {
    brands: { Duration: undefined },
    base: "number", parser: "$duration", respell: "$respellDuration", cause: "$anyDurationCause",
    zero: "0", noun: "a duration", isNumeric: true,
    unit: "milliseconds",
    sent: TEXT, written: NUMBER,
    writer: "$durationText",
  },
  byteSize: {
    brands: { ByteSize: undefined },
    base: "number", parser: "$byteSize", cause: "$byteSizeCause", zero: "0", noun: "a size", isNumeric: true,
    unit: "bytes",
    sent: TEXT, written: INTEGER,
  },
  unixSeconds: {
    brands: { UnixSeconds: undefined },
    base: "object", parser: "$unixSeconds", cause: "$unixSecondsCause", zero: ZERO_DATE, noun: "a Unix time in seconds",
    sent: NUMBER, written: INSTANT,
    writer: "$unixSecondsText", hasNoComma: true,
  },
  unixMillis: {
    brands: { UnixMillis: undefined },
    base: "object", parser: "$unixMillis", cause: "$unixMillisCause",
    zero: ZERO_DATE, noun: "a Unix time in milliseconds",
    sent: INTEGER, written: INSTANT,
    writer: "$unixMillisText", hasNoComma: true,
  },
  file: {
    builtIn: "File", base: "object", parser: "$file", cause: "$fileCause", noun: "a File",
    sent: BINARY, written: false,
  },
  blob: {
    builtIn: "Blob", base: "object", parser: "$blob", cause: "$fileCause", noun: "a Blob",
    sent: BINARY, written: false,
  },
  instant: {
    temporal: "Instant", base: "object", parser: "$instant", cause: "$dateCause", noun: "an instant", readsDay: true,
    sent: INSTANT,
    hasNoComma: true,
  },
  plainDate: {
    temporal: "PlainDate", base: "object", parser: "$plainDate", cause: "$isoDateCause", noun: "a day", readsDay: true,
    sent: DAY,
    hasNoComma: true,
  },
  plainDateTime: {
    temporal: "PlainDateTime", base: "object", parser: "$plainDateTime", cause: "$plainDateTimeCause",
    noun: "a day and a time", readsDay: true,
    sent: matching(String.raw`\d{4}-\d{2}-\d{2}T${CLOCK}`),
    hasNoComma: true,
  },
  plainTime: {
    temporal: "PlainTime", base: "object", parser: "$plainTime", cause: "$plainTimeCause", noun: "a time of day",
    sent: matching(CLOCK),
    hasNoComma: true,
  },
  plainYearMonth: {
    temporal: "PlainYearMonth", base: "object", parser: "$plainYearMonth", cause: "$plainYearMonthCause",
    noun: "a year and a month",
    sent: matching(String.raw`\d{4}-\d{2}`),
    hasNoComma: true,
  },
  isoDate: {
    brands: { IsoDate: undefined },
    base: "string", parser: "$isoDate", cause: "$isoDateCause",
    zero: '"0001-01-01"', noun: "a day", isLastResort: true, readsDay: true,
    sent: DAY,
    hasNoComma: true,
  },
  // Its `TextRules` choose among parsers, and give its checks, causes and wording.
  text: {
    base: "string", parser: "$shortText", cause: "$longTextCause", noun: "text", isLastResort: true, keeps: "text",
    sent: TEXT,
  },
  char: {
    brands: { Char: undefined },
    base: "string", parser: "$char", cause: "$charCause",
    zero: '"\\u0000"', noun: "one character (Char)", isLastResort: true,
    sent: { type: "string", minLength: 1, maxLength: 1 },
  },
  string: {
    builtIn: "string",
    base: "string", parser: "$string", scan: "string", zero: '""', noun: "a string", isLastResort: true,
    keeps: "text",
    sent: TEXT,
  },
  // No union holds it, since it absorbs every other member.
  unknown: {
    base: "object", parser: "$unknown", noun: "a value",
    sent: {},
  },
} satisfies Record<string, ScalarFacts>;

export type ScalarKind = keyof typeof TABLE;
export const SCALARS: Readonly<Record<ScalarKind, ScalarFacts>> = TABLE;
// An object literal has no other keys than those of its type.
export const SCALAR_KINDS = Object.keys(TABLE) as readonly ScalarKind[];

interface NamedScalar {
  kind: ScalarKind;
  name: string;
  range?: Range;
}

/** The language's own scalars, by name. */
export const BUILT_IN_SCALARS: ReadonlyMap<string, NamedScalar> = new Map(
  SCALAR_KINDS.flatMap((kind): [string, NamedScalar][] => {
    const name = SCALARS[kind].builtIn;
    return name ? [[name, { kind, name }]] : [];
  }),
);

/** What each of the package's brands means. */
export const BRANDED_SCALARS: ReadonlyMap<string, NamedScalar> = new Map(
  SCALAR_KINDS.flatMap((kind) =>
    Object.entries(SCALARS[kind].brands ?? {}).map(([name, range]) => [name, { name, kind, ...(range && { range }) }]),
  ),
);

export function overlap(left: Range | undefined, right: Range | undefined): Range | undefined {
  if (!left || !right) return left ?? right;
  return { min: left.min > right.min ? left.min : right.min, max: left.max < right.max ? left.max : right.max };
}
