import type { Options, QueryOptions, SchemaOptions, ThrowOptions } from "./options.js";
import { SetupError } from "./setup-error.js";
import type { AnyInput, Parser, Schema, SearchParams } from "./types.js";

/**
 * The calls, with `T` bound. Declare a last parameter `type: Reified<T> = reified()`, and the transformer passes it at
 * each call that leaves it out. Each method gives what the call of its name gives.
 *
 * @example const setting = <T>(name: string, type: Reified<T> = reified()) => type.toOrThrow(process.env[name]);
 * @inlineParse
 */
export interface Reified<T> {
  to(input: unknown, fallback: T, options?: Options<T>): T;
  /** Throws a `SetupError` if `T` has no zero value. */
  to(input: unknown): T;
  tryTo(input: unknown, options?: Options<T>): T | undefined;
  toOrThrow(input: unknown, options?: ThrowOptions<T>): T;
  canParse(input: unknown, options?: Options<T>): boolean;
  parser(options?: Options<T>): Parser<T>;
  schema<Input = AnyInput>(options?: SchemaOptions<T>): Schema<T, Input>;
  /** Throws a `SetupError` if `T` is no record, or holds a `File`, a `Blob` or `unknown`. */
  toQuery(value: T, options?: QueryOptions<T>): SearchParams;
}

/**
 * Gives the `Reified<T>`, to pass or store by hand. As the default of a parameter it is not compiled, and throws a
 * `SetupError` for a call that the transformer did not see.
 *
 * @example const columns = { id: reified<Int>(), day: reified<Date>() };
 * @inlineParse
 */
export function reified<T>(): Reified<T>;
export function reified(): never {
  throw new SetupError(
    "inline-parse: a Reified parameter got no value, so its type is unknown. The transformer did not see this call: " +
      "its file was not compiled with it, or the function was reached through any or a type that lacks the parameter. " +
      "Set up the transformer, or pass reified<Type>() as that argument.",
  );
}
