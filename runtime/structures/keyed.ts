// The inputs that a record can be read from, behind one interface.
import { tagOf } from "../text.js";

export interface Keyed {
  keys(): Iterable<unknown>;
  has(key: string): boolean;
  get(key: string): unknown;
}

/** `undefined` means that the input has no keys. An object that lies about its kind throws, so the casts do no harm. */
export function keyedOf(input: unknown): Keyed | undefined {
  if (typeof input !== "object" || input === null) return undefined;
  // React Native's URL and URLSearchParams have no tag, and nor has Next's URL.
  const isUrl = "href" in input && "searchParams" in input && !hasOwn(input, "href");
  if (isUrl) return keyedOf(input.searchParams);
  if ("getAll" in input && Symbol.iterator in input) return grouped(input as URLSearchParams);
  switch (tagOf(input)) {
    case "Object":
      return {
        keys: () => Object.keys(input),
        has: (key) => hasOwn(input, key),
        get: (key) => (input as Record<string, unknown>)[key],
      };
    case "Map":
      return input as Keyed;
    case "Headers":
      return {
        keys: () => (input as Keyed).keys(),
        // `Headers` throws when it is asked for a name that no header can have.
        has: (key) => /^[\w!#$%&'*+.^`|~-]+$/.test(key) && (input as Keyed).has(key),
        get: (key) => (input as Keyed).get(key),
      };
    default:
      return undefined;
  }
}

function hasOwn(input: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(input, key);
}

/** One pass, since each `getAll` would be another. A repeated key holds a list. */
function grouped(pairs: Iterable<[string, unknown]>): Keyed {
  const values = new Map<string, unknown>();
  for (const [key, value] of pairs) {
    const earlier = values.get(key);
    if (Array.isArray(earlier)) earlier.push(value);
    else values.set(key, earlier === undefined ? value : [earlier, value]);
  }
  return values;
}
