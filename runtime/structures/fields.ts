// Which key fills which field. Parsers, unions and error reports all ask here, or in paths.ts, which builds on this.
import type { Options } from "../options.js";
import { eachPair, keyedOf, pairsOf, repeated, withSingleKeys, type Keyed, type Pairs } from "./keyed.js";
import { looseMatcherOf } from "./loose.js";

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
  const isLoose = options?.keys === "loose";
  const filledBy = new Array<"exact" | "loose" | undefined>(keys.length);
  if (!isLoose || keyed.ignoresCase) {
    keys.forEach((key, index) => {
      if (!keyed.has(key)) return;
      values[index] = valueAt(keyed, key);
      filledBy[index] = "exact";
    });
  }
  if (!isLoose) return values;
  const matcher = looseMatcherOf(keys);
  for (const key of keyed.keys()) {
    if (typeof key !== "string") continue;
    const { by, fields } = matcher.match(key);
    for (const index of fields) {
      const earlier = filledBy[index];
      if (earlier === "exact") continue;
      const value = valueAt(keyed, key);
      values[index] = earlier === by && value !== values[index] ? AMBIGUOUS : value;
      filledBy[index] = by;
    }
  }
  // An object may have a key that it does not list.
  keys.forEach((key, index) => {
    if (!filledBy[index] && keyed.has(key)) values[index] = valueAt(keyed, key);
  });
  return values;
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

let keyLists: WeakMap<object, string[]> | undefined;

/** The keys of a shape's fields, always as the same array. */
export function keysOf(fields: readonly [string, ...unknown[]][]): string[] {
  const known = (keyLists ??= new WeakMap()).get(fields);
  if (known) return known;
  const keys = fields.map(([key]) => key);
  keyLists.set(fields, keys);
  return keys;
}
