// The types of the options `fields` and `messages`, which follow the type that is read.
import type { FieldOptions } from "./options.js";

type Scalar = string | number | bigint | boolean | null | undefined;

/** The records of `T`, also those in its lists and sets. The depth ends a type that holds itself. */
type RecordsOf<T, Depth extends unknown[] = []> = T extends Scalar
  ? never
  : T extends readonly (infer Element)[] | ReadonlySet<infer Element>
    ? Depth["length"] extends 8
      ? never
      : RecordsOf<Element, [...Depth, unknown]>
    : string extends keyof T
      ? T
      : "~inline-parse/Custom" extends keyof T
        ? never
        : T extends Date | { arrayBuffer(): unknown } | { readonly searchParams: object; toJSON(): string }
          ? never
          : T;

type KeysOf<Records> = Records extends unknown ? keyof Records : never;
type ValuesAt<Records, Key> = Records extends unknown ? (Key extends keyof Records ? Records[Key] : never) : never;
type FieldKeys<T> = unknown extends T ? string : KeysOf<RecordsOf<T>>;
type FieldType<T, Key> = unknown extends T ? T : ValuesAt<RecordsOf<T>, Key>;

/**
 * Options for single fields of `T`. The key that no value has makes every other key an error where `T` has no fields,
 * and lets options that were declared for one type serve another.
 */
export type Fields<T> = {
  readonly [Key in FieldKeys<T> | "~inline-parse/Fields"]?: FieldOptions<FieldType<T, Key>> | undefined;
};

/** One text for a value of `T`, or the texts of its fields. */
export type Messages<T> =
  string | { readonly [Key in FieldKeys<T> | "~inline-parse/Fields"]?: Messages<FieldType<T, Key>> | undefined };
