// Loose keys match ignoring case, `_`, `-`, spaces and a byte-order mark.
import { cached } from "../cache.js";
import { agreed, exactValueAt, valueAt, type Keyed } from "./keyed.js";
import type { LooseKeys } from "./reader.js";
import type { Field } from "./shape.js";

export const LOOSE_KEYS: LooseKeys = { valuesOf, fieldNamed, startOf };

/** Keys come from outside, so no long list of them is kept. */
const MAX_KEYS = 500;
const MAX_KEY_LENGTH = 100;

/** What is kept with a record's fields. It changes no result. */
interface Known {
  byFold: Map<string, number[]>;
  /** The last list of keys, since the rows of a table all have the same, and the keys that match each field. */
  given?: unknown[];
  matches?: (string[] | undefined)[];
}

/** An exact key wins, and loose matches must agree. */
function valuesOf(keyed: Keyed, fields: Field[]): unknown[] {
  const matches = matchesOf([...keyed.keys()], fields);
  return fields.map(({ 0: name }, index) => {
    const keys = matches[index];
    // An object may have a key that it does not list, and `Headers` lists an exact key in lower case.
    if (!keys || (keyed.ignoresCase && keyed.has(name))) return exactValueAt(keyed, name);
    return keys.reduce((earlier: unknown, key) => agreed(earlier, valueAt(keyed, key)), undefined);
  });
}

function matchesOf(given: unknown[], fields: Field[]): (string[] | undefined)[] {
  const known = knownOf(fields);
  if (known.matches && isSameList(given, known.given)) return known.matches;
  const matches = new Array<string[] | undefined>(fields.length);
  for (const key of given) {
    if (typeof key !== "string") continue;
    const alike = known.byFold.get(fold(key)) ?? [];
    // A key that is exactly a field fills no other.
    const exact = alike.find((index) => fields[index]?.[0] === key);
    if (exact !== undefined) matches[exact] = [key];
    else for (const index of alike) if (matches[index]?.[0] !== fields[index]?.[0]) (matches[index] ??= []).push(key);
  }
  if (isShortList(given)) {
    known.given = given;
    known.matches = matches;
  }
  return matches;
}

export function isSameList(given: unknown[], known: unknown[] | undefined): boolean {
  if (given.length !== known?.length) return false;
  for (let index = 0; index < given.length; index++) if (given[index] !== known[index]) return false;
  return true;
}

export function isShortList(keys: unknown[]): boolean {
  return keys.length <= MAX_KEYS && keys.every((key) => typeof key === "string" && key.length <= MAX_KEY_LENGTH);
}

function fieldNamed(fields: Field[], key: string): Field | undefined {
  return fields[knownOf(fields).byFold.get(fold(key))?.[0] ?? -1];
}

function knownOf(fields: Field[] & { "~known"?: Known }): Known {
  return (fields["~known"] ??= {
    byFold: fields.reduce((byFold, [name], index) => {
      return byFold.set(fold(name), [...(byFold.get(fold(name)) ?? []), index]);
    }, new Map<string, number[]>()),
  });
}

function startOf(key: string, name: string): string | undefined {
  return patternOf(name).exec(key)?.[0];
}

/** Each run of separators ends at a letter, so time is linear. */
const patternOf = /* @__PURE__ */ cached(2000, (name: string): RegExp => {
  const letters = Array.from(fold(name), (letter) => `[\\s_-]*${letter.replace(/[$()*+.?[\\\]^{|}]/, "\\$&")}`);
  return new RegExp(`^${letters.join("")}`, "i");
});

function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
