import type { Issue } from "./errors/parse-error.js";
import type { Fields, Messages } from "./field-types.js";

export type { Fields, Messages };

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` fits the options of every type.
type AnyType = any;

/** With a type argument, `fields` takes only the fields of `T`. */
export interface Options<T = AnyType> {
  /** A BCP 47 tag, by which numbers and dates are read. An unknown one throws a `SetupError`. */
  locale?: string | undefined;
  /** An IANA name or `"local"`, for dates that name no zone. The default is UTC. An unknown one throws a `SetupError`. */
  timeZone?: string | undefined;
  /**
   * Where a list or tuple splits text. `" "` means any run of white space, and `null` means not to split. The default
   * is `","`, or `";"` for a list of numbers in a locale that writes them with a comma.
   */
  separator?: string | null | undefined;
  /** `"loose"` also matches a record's keys ignoring case, `_`, `-`, spaces and a byte-order mark. */
  keys?: "exact" | "loose" | undefined;
  /** Where the text came from, which decides how blanks, quotes and keys are read. An unknown one throws a `SetupError`. */
  source?: "form" | "env" | "table" | "query" | undefined;
  /** Only the keys that start with this are read, without it. */
  prefix?: string | undefined;
  /** Texts that count as missing for every type. They are matched trimmed, and in their own letter case. */
  missing?: readonly string[] | undefined;
  /** Gives single fields a key or options of their own. */
  fields?: Fields<T> | undefined;
}

export interface FieldOptions<T = AnyType> extends Pick<Options, "locale" | "timeZone" | "separator" | "missing"> {
  /** For a field that holds records. */
  fields?: Fields<T> | undefined;
  /** The whole name to read the field from. Of several, the first that is not missing wins. */
  key?: string | readonly string[] | undefined;
}

/** The options of `toQuery`. Read the query with the same ones. */
export interface QueryOptions<T = AnyType> extends Pick<Options<T>, "prefix" | "fields"> {
  /** A field that equals its entry here is left out. */
  defaults?: T | Default<T> | undefined;
}

export interface ThrowOptions<T> extends Options<T> {
  /** Leads the path of each issue, as the name of a variable or a column. */
  name?: string | undefined;
  /** Stands in for a missing input, never for an invalid one. A record's default may leave fields out. */
  default?: NoInfer<Default<T>> | undefined;
  /**
   * Wording for people. A text replaces the whole message of each issue at or below its place, and a list's entry stands
   * for every element. A function is asked for each issue, and keeps its message with `undefined`.
   */
  messages?: Messages<T> | ((issue: Issue) => string | undefined) | undefined;
  /** A rule across fields, asked only of a valid value. Its issues have the code `"invalid"`, and keep their messages. */
  verify?(value: NoInfer<T>): readonly { path?: readonly (string | number)[]; message: string }[] | undefined;
}

export interface SchemaOptions<T> extends ThrowOptions<T> {
  /** A literal `false` leaves the JSON Schema out of the bundle. A literal `true` puts it into the schema's type. */
  jsonSchema?: boolean | undefined;
}

/** The options of `readTable` and `streamTable`. */
export interface TableOptions<T = AnyType> extends Pick<
  ThrowOptions<T>,
  "locale" | "timeZone" | "separator" | "missing" | "fields" | "messages"
> {
  /** One ASCII character. Without it, a record's header shows which of `,`, `;`, a tab and `|` it is, and a tuple takes `,`. */
  delimiter?: string | undefined;
  /** Whether a tuple's table starts with a header, which is skipped. A record's always does. */
  header?: boolean | undefined;
  /** A label of `TextDecoder`, for bytes with no byte-order mark. The default is UTF-8. */
  encoding?: string | undefined;
  /** Stands in for each cell that is refused or missing, so that its row stays. */
  template?: NoInfer<T> | undefined;
  /** Is told of each issue of a row, in place of a throw. `cell` is the text of the cell or, with no `column`, of the row. */
  onIssue?: ((issue: Issue, cell: string) => void) | undefined;
}

type Whole = string | number | bigint | boolean | readonly unknown[] | null | undefined;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type HasMethods<T> = [Extract<T[keyof T], (...values: never[]) => unknown>] extends [never] ? false : true;
type IsDictionary<T> = string extends keyof T ? true : false;
type HasPrivates<T> = { [Key in keyof T]: T[Key] } extends T ? false : true;

/** A record is filled in field by field. Every other default, a dictionary or a union of records too, is taken whole. */
export type Default<T> =
  true extends IsUnion<NonNullable<T>>
    ? T
    : T extends Whole
      ? T
      : true extends
            HasMethods<T> | HasPrivates<T> | IsDictionary<T> | ("~inline-parse/Custom" extends keyof T ? true : false)
        ? T
        : { [Key in keyof T]?: Default<T[Key]> | undefined };
