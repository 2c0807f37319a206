// Which key fills which field. Parsers, unions and error reports all ask here, or in paths.ts, which builds on this.
import type { Options } from "../options.js";
import { eachPair, hasOwn, isOrdinary, keyedOf, listOf, pairsOf, repeated, withSingleKeys } from "./keyed.js";
import type { Keyed, Pairs } from "./keyed.js";
import { looseMatchesOf } from "./loose.js";

/** These stand in for a field's value. A symbol is invalid for every type. */
export const UNREADABLE = /* @__PURE__ */ Symbol("unreadable");
export const AMBIGUOUS = /* @__PURE__ */ Symbol("ambiguous");

/**
 * The unparsed value of each key, and after them the options with which to parse those values. `undefined` means that
 * the input is no source of records. What is learnt of loose keys is kept for as long as the array `keys` lives.
 */
export function readFields(input: unknown, keys: readonly string[], options?: Options): unknown[] | undefined {
  if (options?.keys !== "loose") return readExactFields(input, keys, options);
  try {
    const keyed = keyedOf(input);
    const values = keyed && valuesOf(keyed, keys, options);
    if (values) values[keys.length] = optionsInside(input, options);
    return values;
  } catch {
    return undefined;
  }
}

/** `readFields` for a call whose keys cannot be loose. */
export function readExactFields(input: unknown, keys: readonly string[], options?: Options): unknown[] | undefined {
  try {
    const pairs = pairsOf(input);
    const keyed = pairs ? undefined : withSingleKeys(input);
    if (!pairs && !keyed) return undefined;
    const values = new Array<unknown>(keys.length + 1);
    if (pairs) fillFromPairs(values, pairs, keys);
    if (keyed) keys.forEach((key, index) => (values[index] = keyed.has(key) ? valueAt(keyed, key) : undefined));
    values[keys.length] = optionsInside(input, options);
    return values;
  } catch {
    return undefined;
  }
}

function fillFromPairs(values: unknown[], pairs: Pairs, keys: readonly string[]): void {
  eachPair(pairs, (value, key) => {
    const index = keys.indexOf(key);
    if (index >= 0) values[index] = repeated(values[index], value);
  });
}

/** As `readFields`, with room for the options after the values. */
export function valuesOf(keyed: Keyed, keys: readonly string[], options: Options | undefined): unknown[] {
  const values = new Array<unknown>(keys.length + 1);
  const matches = options?.keys === "loose" ? looseMatchesOf(keys, listOf(keyed)) : undefined;
  for (let index = 0; index < keys.length; index++) {
    // The index is within the keys.
    const key = keys[index] as string;
    const match = matches?.[index];
    // An object may have a key that it does not list, and `Headers` lists an exact key in lower case.
    if ((match === undefined || keyed.ignoresCase) && keyed.has(key)) values[index] = valueAt(keyed, key);
    else if (typeof match === "string") values[index] = valueAt(keyed, match);
    else if (match) values[index] = agreedValueAt(keyed, match);
  }
  return values;
}

/**
 * The key that `valuesOf` reads for each field under loose keys, or none, so that a parser can load the values itself.
 * `undefined` means that the input is no ordinary object, or that a field has several keys or an unlisted one.
 */
export function looseKeysOf(input: unknown, keys: readonly string[]): readonly unknown[] | undefined {
  if (!isOrdinary(input)) return undefined;
  const matches = looseMatchesOf(keys, Object.keys(input));
  for (let index = 0; index < keys.length; index++) {
    const match = matches[index];
    // The index is within the keys.
    if (match === undefined ? hasOwn(input, keys[index] as string) : typeof match !== "string") return undefined;
  }
  return matches;
}

function agreedValueAt(keyed: Keyed, keys: string[]): unknown {
  const [first, ...others] = keys.map((key) => valueAt(keyed, key));
  return others.every((value) => value === first) ? first : AMBIGUOUS;
}

export function valueAt(keyed: Keyed, key: string): unknown {
  try {
    return keyed.get(key);
  } catch {
    return UNREADABLE;
  }
}

/** A form sends each value on its own, so a comma in one is the user's text. */
export function optionsInside(input: unknown, options: Options | undefined): Options | undefined {
  // Only an object has fields. Reading the tag itself is twenty times as fast as `tagOf`.
  const isForm = (input as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === "FormData";
  return isForm && options?.separator === undefined ? { ...options, separator: null } : options;
}

/** The keys of a shape's fields, always as the same array. */
export function keysOf(fields: readonly [string, ...unknown[]][] & { "~keys"?: string[] }): string[] {
  return (fields["~keys"] ??= fields.map(([key]) => key));
}
