// The rules that only some calls need. The transformer lists those that a call's type and options can reach, and the
// rest stays out of the bundle.
import type { Options } from "../options.js";
import type { Keyed } from "./keyed.js";
import type { ListShape } from "./list.js";
import type { Field } from "./shape.js";
import type { Part } from "./walk.js";

type List = Part<ListShape>;

export interface Reader {
  /** By the value of the option `source`. */
  sources?: Record<string, Source | undefined>;
  loose?: LooseKeys;
  /** Finds a record's fields under the options `prefix` and `fields`. */
  bind?(record: Part, keyed: Keyed): Part[] | undefined;
  /** Cuts text at the option `separator`. */
  split?(text: string, separator: string): string[];
  /** Whether the option `missing` lists the input. */
  isListed?(input: unknown, options: Options | undefined): boolean;
  /** Tells the numbers of JSON text from its strings, where a rule could read the two differently. */
  json?: {
    read(text: string, opening: "[" | "{"): object | undefined;
    /** Gives `true` for a number, to which no further rule applies. */
    unwrap(part: Part): boolean;
  };
}

/** The rules for one value of the option `source`. */
export interface Source {
  /**
   * Changes a part before it is read. It must leave alone text that a scalar accepts and that is neither blank nor
   * quoted, since emitted code does not ask about that.
   */
  prepare(part: Part): void;
  /** Whether an input that is given counts as missing. */
  ignores?(part: Part): boolean;
  /** What the text of a record holds, if it is one. */
  open?(record: Part, text: string): object | undefined;
  /** The unparsed elements of a list. `standard` finds them as if there were no source, at a separator if it is given one. */
  itemsOf?(list: List, standard: (list: List, separator?: null) => unknown[] | undefined): unknown[] | undefined;
  /** Keys are loose unless the call says otherwise. */
  isLoose?: boolean;
  /** A blank value clears its field, and is no mere placeholder. */
  clearsBlanks?: boolean;
}

/** How keys match when they are loose. */
export interface LooseKeys {
  /** The unparsed value of each field. */
  valuesOf(keyed: Keyed, fields: Field[]): unknown[];
  /** The first field that a key matches. */
  fieldNamed(fields: Field[], key: string): Field | undefined;
  /** The start of `key` that matches `name`. */
  startOf(key: string, name: string): string | undefined;
}

/** `undefined` where keys are exact. */
export function looseKeysOf({ options, walk }: Part): LooseKeys | undefined {
  const keys = options?.keys;
  return (keys === undefined ? walk.source?.isLoose : keys === "loose") ? walk.reader.loose : undefined;
}
