// Which key fills which field. Parsers, unions and error reports all ask here, or in paths.ts, which builds on this.
import type { Options } from "../options.js";
import { tagOf } from "../text.js";
import { keyedOf, type Keyed } from "./keyed.js";

/** These stand in for a field's value. A symbol is invalid for every type. */
export const UNREADABLE = /* @__PURE__ */ Symbol("unreadable");
export const AMBIGUOUS = /* @__PURE__ */ Symbol("ambiguous");

/**
 * The unparsed value of each key, and after them the options with which to parse those values. `undefined` means that
 * the input is no source of records.
 */
export function readFields(input: unknown, keys: readonly string[], options?: Options): unknown[] | undefined {
  try {
    const keyed = keyedOf(input);
    return keyed && [...valuesOf(keyed, keys, options), optionsInside(input, options)];
  } catch {
    return undefined;
  }
}

export function valuesOf(keyed: Keyed, keys: readonly string[], options: Options | undefined): unknown[] {
  const spellings = options?.keys === "loose" ? spellingsIn(keyed, keys) : undefined;
  return keys.map((key) => {
    try {
      return keyed.has(key) ? keyed.get(key) : spellings?.get(fold(key))?.map(keyed.get, keyed).reduce(agreed);
    } catch {
      return UNREADABLE;
    }
  });
}

/** A form sends each value on its own, so a comma in one is the user's text. */
export function optionsInside(input: unknown, options: Options | undefined): Options | undefined {
  return options?.separator === undefined && tagOf(input) === "FormData" ? { ...options, separator: null } : options;
}

/** The value of a place that two keys spell. */
export function agreed(left: unknown, right: unknown): unknown {
  return left === right ? left : AMBIGUOUS;
}

/** The input's keys for each folded key. A key that is exactly a field fills no other. */
function spellingsIn(keyed: Keyed, keys: readonly string[]): Map<string, string[]> {
  const exact = new Set(keys);
  const spellings = new Map<string, string[]>();
  for (const key of keyed.keys()) {
    if (typeof key !== "string" || exact.has(key)) continue;
    const folded = fold(key);
    if (!spellings.get(folded)?.push(key)) spellings.set(folded, [key]);
  }
  return spellings;
}

export function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
