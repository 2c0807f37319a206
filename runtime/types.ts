import type { Issue } from "./errors/parse-error.js";

// Each brand is an optional property that never exists at run time. That keeps it weak: a plain `0` is a legal
// fallback, and a result goes wherever its base type goes. The keys are strings, so that the ESM and CommonJS
// declarations agree and a user's own declaration files can spell a brand out.

/** A safe integer: from -(2^53 - 1) to 2^53 - 1. `"1.0"` and `"1e3"` are refused. */
export type Int = number & { readonly "~inline-parse/Int"?: true };
/** An integer from -128 to 127. */
export type Int8 = number & { readonly "~inline-parse/Int8"?: true };
/** An integer from -32,768 to 32,767. */
export type Int16 = number & { readonly "~inline-parse/Int16"?: true };
/** An integer from -2^31 to 2^31 - 1. */
export type Int32 = number & { readonly "~inline-parse/Int32"?: true };
/** An integer from 0 to 255. */
export type UInt8 = number & { readonly "~inline-parse/UInt8"?: true };
/** An integer from 0 to 65,535. */
export type UInt16 = number & { readonly "~inline-parse/UInt16"?: true };
/** An integer from 0 to 2^32 - 1. */
export type UInt32 = number & { readonly "~inline-parse/UInt32"?: true };
/** A `bigint` from -2^63 to 2^63 - 1. */
export type Int64 = bigint & { readonly "~inline-parse/Int64"?: true };
/** A `bigint` from 0 to 2^64 - 1. */
export type UInt64 = bigint & { readonly "~inline-parse/UInt64"?: true };
/** A number rounded once, from its text, to single precision. */
export type Float32 = number & { readonly "~inline-parse/Float32"?: true };
/** An exact number as plain text that keeps its scale: `"+03.10"` reads as `"3.10"`. */
export type Decimal = string & { readonly "~inline-parse/Decimal"?: true };
/** Exactly one code point. It is not trimmed, so `" "` is one. */
export type Char = string & { readonly "~inline-parse/Char"?: true };
/** A UUID of any version, in lower case with dashes. */
export type Uuid = string & { readonly "~inline-parse/Uuid"?: true };
/** Milliseconds, from text with units: `"1h 30m"`, `"PT5M"`, `"01:30:00"`. A bare `"30"` is refused. */
export type Duration = number & { readonly "~inline-parse/Duration"?: true };
/** A whole number of bytes: `"512"`, `"10MB"` (10^7), `"1.5 GiB"`. `"10M"` and `"10Mb"` are refused. */
export type ByteSize = number & { readonly "~inline-parse/ByteSize"?: true };
/** A `Date` in the years 0 to 9999, from seconds since 1970, which may have a fraction. */
export type UnixSeconds = Date & { readonly "~inline-parse/UnixSeconds"?: true };
/** A `Date` in the years 0 to 9999, from whole milliseconds since 1970. */
export type UnixMillis = Date & { readonly "~inline-parse/UnixMillis"?: true };
/** Members of the numeric enum `E`, by name or number, joined by `,` or `|` and ORed. */
export type Flags<E extends number> = number & { readonly "~inline-parse/Flags"?: [E] };
/** The number type `N` from `Min` to `Max`, both inclusive. Write `1e999` for no bound. */
export type Between<
  N extends number | bigint | Decimal,
  Min extends number | bigint,
  Max extends number | bigint,
> = N & { readonly "~inline-parse/Between"?: [Min, Max] };
/** Text that is not blank, without the white space around it. */
export type Trimmed = string & { readonly "~inline-parse/Trimmed"?: true };
/** What `<input type="email">` accepts, up to 254 characters. It is trimmed, and keeps its letter case. */
export type Email = string & { readonly "~inline-parse/Email"?: true };
/** Trimmed text that the regular expression matches whole, with the flag `u`: `Pattern<"[A-Z]{3}">`. */
export type Pattern<Source extends string> = string & { readonly "~inline-parse/Pattern"?: [Source] };
/** An absolute URL with one of these schemes, or with any. It is trimmed, and otherwise stays as it was written. */
export type UrlText<Scheme extends string = string> = string & { readonly "~inline-parse/UrlText"?: [Scheme] };
/** A day, as `"2024-03-05"`, from any spelling of one that `Date` reads. Text with a time is refused. */
export type IsoDate = string & { readonly "~inline-parse/IsoDate"?: true };
/**
 * Text of `Min` to `Max` code points, or a list or set of so many elements. Both are inclusive, and `Max` may be left
 * out. `Length<string, 8>` is not trimmed, and `Length<Trimmed, 1, 80>` is.
 */
export type Length<
  T extends string | readonly unknown[] | ReadonlySet<unknown>,
  Min extends number,
  Max extends number = number,
> = T & { readonly "~inline-parse/Length"?: [Min, Max] };
/**
 * A `T` for which `Value` is read where the input is missing, never where it is invalid: `WithDefault<Duration, "30s">`.
 * A `Value` that `T` refuses is a build error.
 */
export type WithDefault<T, Value extends string | number | bigint | boolean> = T extends null | undefined
  ? T
  : T & { readonly "~inline-parse/WithDefault"?: [Value] };
/** A `Base` that is read by the parser given to `register`. `Name` is its key in the whole process. */
export type Custom<Base, Name extends string> = Base & { readonly "~inline-parse/Custom"?: [Name] };

/** `tryTo<T>` as a function of exactly one argument. Generic code takes one in place of a type argument. */
export type Parser<T> = (input: unknown) => T | undefined;

/** The input of a schema that declares none. A form library asks that it fit the values of the form, as `unknown` does not. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
export type AnyInput = any;

/** A Standard Schema, version 1. It always answers at once, never with a promise. */
export interface Schema<T, Input = AnyInput> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "inline-parse";
    readonly validate: (
      input: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: Issue[] };
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
    /**
     * A `JsonSchemaConverter`, which `schema` gives unless `jsonSchema` is `false`. It is optional, so that a `Schema` can
     * be written by hand, and `any`, so that it can be read with no check. `jsonSchema: true` gives it its exact type.
     */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
    readonly jsonSchema?: any;
  };
}

/** Each function throws for a target other than `"draft-2020-12"`, `"draft-07"` and `"openapi-3.0"`. */
export interface JsonSchemaConverter {
  /** What must be sent, under the names that it is sent by. */
  readonly input: (options: { readonly target: string }) => Record<string, unknown>;
  /** The result as `JSON.stringify` writes it. Throws where it may hold a bigint, a `Set` or a file. */
  readonly output: (options: { readonly target: string }) => Record<string, unknown>;
}

/** A Standard Schema whose type says that it is a Standard JSON Schema too. */
export interface DescribedSchema<T, Input = AnyInput> {
  readonly "~standard": Omit<Schema<T, Input>["~standard"], "jsonSchema"> & {
    readonly jsonSchema: JsonSchemaConverter;
  };
}

/** `URLSearchParams`, named in a way that also compiles with the types of neither the DOM nor Node. */
export type SearchParams = typeof globalThis extends { URLSearchParams: new () => infer Params }
  ? Params
  : Iterable<[string, string]>;
