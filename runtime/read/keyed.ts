// The inputs that a record can be read from, behind one interface. An object that lies about its kind throws, and
// every caller catches that, so the casts here do no harm.
import { isMissing } from "../scalars/text.js";
import { hasOwn } from "./copy.js";

export interface Keyed {
  keys(): Iterable<unknown>;
  has(key: string): boolean;
  get(key: string): unknown;
  /** It has a key in any letter case, and lists it in one. */
  ignoresCase?: true;
}

type Take = (value: unknown, key: string) => void;
type Pairs = Iterable<[string, unknown]> & { forEach?: (take: Take) => void };

/** These stand in for a value. A symbol is invalid for every type. */
export const UNREADABLE = /* @__PURE__ */ Symbol();
export const AMBIGUOUS = /* @__PURE__ */ Symbol();

/** `undefined` means that the input has no keys. */
export function keyedOf(input: unknown): Keyed | undefined {
  const pairs = pairsOf(input);
  if (!pairs) return withSingleKeys(input);
  const values = new Map<string, unknown>();
  eachPair(pairs, (value, key) => values.set(key, repeated(values.get(key), value)));
  return values;
}

/** The unparsed value of each of these exact keys, or `undefined` where the input has no keys. */
export function exactValuesOf(input: unknown, keys: readonly string[]): unknown[] | undefined {
  try {
    const pairs = pairsOf(input);
    const keyed = pairs ? undefined : withSingleKeys(input);
    if (!pairs) return keyed && keys.map((key) => exactValueAt(keyed, key));
    const values = new Array<unknown>(keys.length);
    eachPair(pairs, (value, key) => {
      const index = keys.indexOf(key);
      if (index >= 0) values[index] = repeated(values[index], value);
    });
    return values;
  } catch {
    return undefined;
  }
}

export function exactValueAt(keyed: Keyed, key: string): unknown {
  return keyed.has(key) ? valueAt(keyed, key) : undefined;
}

export function valueAt(keyed: Keyed, key: string): unknown {
  try {
    return keyed.get(key);
  } catch {
    return UNREADABLE;
  }
}

/** The value of a place that two keys spell. A blank yields, and repeated keys agree where their lists do. */
export function agreed(earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || (isMissing(earlier) && !isMissing(later))) return later;
  const areSameLists =
    Array.isArray(earlier) &&
    Array.isArray(later) &&
    earlier.length === later.length &&
    earlier.every((value, index) => value === later[index]);
  return earlier === later || areSameLists || isMissing(later) ? earlier : AMBIGUOUS;
}

/** An input in which a key may repeat. React Native's URL and URLSearchParams have no tag, and nor has Next's URL. */
export function pairsOf(input: unknown): Pairs | undefined {
  if (typeof input !== "object" || input === null) return undefined;
  if ("getAll" in input && Symbol.iterator in input) return input as Pairs;
  return "href" in input && "searchParams" in input && !hasOwn(input, "href") ? pairsOf(input.searchParams) : undefined;
}

/** Reading the tag itself is twenty times as fast as `tagOf`. */
export function isFormData(input: unknown): boolean {
  return (input as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === "FormData";
}

/** One pass, since each `getAll` would be another. `forEach` is the faster way, and React Native may lack it. */
export function eachPair(pairs: Pairs, take: Take): void {
  if (pairs.forEach) pairs.forEach(take);
  else for (const [key, value] of pairs) take(value, key);
}

/** A repeated key holds a list. */
export function repeated(earlier: unknown, value: unknown): unknown {
  if (!Array.isArray(earlier)) return earlier === undefined ? value : [earlier, value];
  earlier.push(value);
  return earlier;
}

function withSingleKeys(input: unknown): Keyed | undefined {
  // The tag is the same in every realm and for most polyfills. Cutting it out of this text would cost more than all else.
  switch (Object.prototype.toString.call(input)) {
    case "[object Object]":
    case "[object Module]":
      return {
        keys: () => Object.keys(input as object),
        has: (key) => hasOwn(input as object, key),
        get: (key) => (input as Record<string, unknown>)[key],
      };
    case "[object Map]":
      return input as Keyed;
    case "[object Headers]":
      return {
        keys: () => (input as Keyed).keys(),
        // `Headers` throws when it is asked for a name that no header can have.
        has: (key) => /^[\w!#$%&'*+.^`|~-]+$/.test(key) && (input as Keyed).has(key),
        get: (key) => (input as Keyed).get(key),
        ignoresCase: true,
      };
    default:
      return undefined;
  }
}
