// The transformer replaces every use of these functions, which it knows by the `@inlineParse` tag on their first
// declaration. Their bodies run only where it did not.
import type { Options } from "./options.js";
import type { Parser } from "./types.js";
import { notTransformed, parseAsFallback } from "./untransformed.js";

/**
 * Reads the whole input as a `T`, or gives `fallback` when it is missing or invalid. With no type argument, `T` is the
 * widened type of the fallback. A record's fallback is a template that stands in field by field.
 *
 * @example to<Int>("12px", 1) // 1
 * @inlineParse
 */
export function to<T>(input: unknown, fallback: T, options?: Options): NoInfer<T>;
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
export function tryTo<T>(input: unknown, options?: Options): T | undefined;
export function tryTo(): never {
  throw notTransformed("tryTo");
}

/**
 * Tells whether the input is a valid `T`. A missing input is one only where `T` includes `null` or `undefined`.
 *
 * @example canParse<Int>("1.5") // false
 * @inlineParse
 */
export function canParse<T>(input: unknown, options?: Options): boolean;
export function canParse(): never {
  throw notTransformed("canParse");
}

/**
 * Gives `tryTo<T>` as a function of exactly one argument.
 *
 * @example ["10", "x"].map(parser<Int>()) // [10, undefined]
 * @inlineParse
 */
export function parser<T>(options?: Options): Parser<T>;
export function parser(): never {
  throw notTransformed("parser");
}
