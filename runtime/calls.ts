/// <reference lib="es2018.asynciterable" preserve="true" />
// The transformer replaces every use of these functions, which it knows by the `@inlineParse` tag on their first
// declaration. Their bodies run only where it did not.
import type { Options, QueryOptions, SchemaOptions, TableOptions, ThrowOptions } from "./options.js";
import type { AnyInput, DescribedSchema, Parser, Schema, SearchParams } from "./types.js";
import { notTransformed, parseAsFallback } from "./untransformed.js";

/**
 * Reads the whole input as a `T`, or gives `fallback` when it is missing or invalid. With no type argument, `T` is the
 * widened type of the fallback. A record's fallback is a template that stands in field by field.
 *
 * @example to<Int>("12px", 1) // 1
 * @inlineParse
 */
export function to<T>(input: unknown, fallback: T, options?: NoInfer<Options<T>>): NoInfer<T>;
/**
 * Reads the whole input as a `T`, or gives the zero value of `T`. A type that has none is a build error.
 *
 * @example to<number>("n/a") // 0
 */
export function to<T>(input: unknown): T;
export function to(input: unknown, fallback?: unknown, options?: Options): unknown {
  if (options !== undefined) throw notTransformed("to");
  return parseAsFallback(input, fallback);
}

/**
 * Reads the whole input as a `T`, or gives `undefined`. A missing input gives `null` where `T` includes it.
 *
 * @example tryTo<Date>("2021-02-29") // undefined
 * @inlineParse
 */
export function tryTo<T>(input: unknown, options?: NoInfer<Options<T>>): T | undefined;
export function tryTo(): never {
  throw notTransformed("tryTo");
}

/**
 * Tells whether the input is a valid `T`. A missing input is one only where `T` includes `null` or `undefined`.
 *
 * @example canParse<Int>("1.5") // false
 * @inlineParse
 */
export function canParse<T>(input: unknown, options?: NoInfer<Options<T>>): boolean;
export function canParse(): never {
  throw notTransformed("canParse");
}

/**
 * Gives `tryTo<T>` as a function of exactly one argument.
 *
 * @example ["10", "x"].map(parser<Int>()) // [10, undefined]
 * @inlineParse
 */
export function parser<T>(options?: NoInfer<Options<T>>): Parser<T>;
export function parser(): never {
  throw notTransformed("parser");
}

/**
 * Reads the whole input as a `T`, or throws a `ParseError` that lists every problem. `options.default` stands in for
 * what is missing, never for what is invalid.
 *
 * @example toOrThrow<Int>(process.env.PORT, { name: "PORT", default: 3000 })
 * @inlineParse
 */
export function toOrThrow<T>(input: unknown, options?: ThrowOptions<T>): T;
export function toOrThrow(): never {
  throw notTransformed("toOrThrow");
}

/**
 * Gives a schema whose type says that it is a Standard JSON Schema too, for a library that asks for one.
 *
 * @example schema<{ page?: Int }>({ jsonSchema: true })
 * @inlineParse
 */
export function schema<T, Input = AnyInput>(
  options: SchemaOptions<T> & { jsonSchema: true },
): DescribedSchema<T, Input>;
/**
 * Gives a Standard Schema, and its JSON Schema, with the verdicts of `toOrThrow<T>`. `Input` is what a typed client must send.
 *
 * @example sValidator("query", schema<{ page?: Int }>())
 */
export function schema<T, Input = AnyInput>(options?: SchemaOptions<T>): Schema<T, Input>;
export function schema(): never {
  throw notTransformed("schema");
}

/**
 * Reads a whole CSV file, from text or bytes, with each row as a `T`. A record finds its columns by the header, and a
 * tuple by position. Bad rows throw one `ParseError`, unless `onIssue` or `template` takes them.
 *
 * @example readTable<{ id: Int; day: Date }>(fs.readFileSync("days.csv"))
 * @inlineParse
 */
export function readTable<T>(input: string | ArrayBufferView | ArrayBuffer, options?: NoInfer<TableOptions<T>>): T[];
export function readTable(): never {
  throw notTransformed("readTable");
}

/**
 * `readTable` for an async iterable or a `ReadableStream` of text or bytes. It gives a batch of rows at a time, and
 * throws at the first bad row, after giving those before it. Leaving the loop releases the source.
 *
 * @example for await (const rows of streamTable<Sale>(file.stream())) save(rows);
 * @inlineParse
 */
export function streamTable<T>(
  source: AsyncIterable<string | ArrayBufferView | ArrayBuffer> | { getReader(): unknown },
  options?: NoInfer<TableOptions<T>>,
): AsyncIterableIterator<T[]>;
export function streamTable(): never {
  throw notTransformed("streamTable");
}

/**
 * Writes a record as a query that `source: "query"` reads back. A field that equals its entry in `options.defaults` is
 * left out. A class or a `Custom` type with no `toString` of its own throws a `SetupError`.
 *
 * @example String(toQuery({ page: 1, ids: [4, 5] }, { defaults: { page: 1 } })) // "ids=4&ids=5"
 * @inlineParse
 */
export function toQuery<T>(value: T, options?: NoInfer<QueryOptions<T>>): SearchParams;
export function toQuery(): never {
  throw notTransformed("toQuery");
}

/**
 * Sets the parser of a class or a `Custom` type for the whole process. It gets trimmed text, and `null`, `undefined` or
 * a throw means invalid. The last registration wins.
 *
 * @example register<Custom<string, "Email">>((text) => (text.includes("@") ? text : undefined))
 * @inlineParse
 */
export function register<T>(parse: (text: string) => T | null | undefined): void;
export function register(): never {
  throw notTransformed("register");
}
