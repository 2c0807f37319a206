// The inputs that a record can be read from, behind one interface.

export interface Keyed {
  keys(): Iterable<unknown>;
  has(key: string): boolean;
  get(key: string): unknown;
  /** It has a key in any letter case, and lists it in one. */
  ignoresCase?: true;
}

export type Pairs = Iterable<[string, unknown]> & { forEach?: (take: Take) => void };
type Take = (value: unknown, key: string) => void;

/** A class, since three closures for each input would take longer to make than its fields take to read. */
class OwnKeys implements Keyed {
  declare private readonly input: Record<string, unknown>;

  constructor(input: Record<string, unknown>) {
    this.input = input;
  }

  keys(): string[] {
    return Object.keys(this.input);
  }

  has(key: string): boolean {
    return hasOwn(this.input, key);
  }

  get(key: string): unknown {
    return this.input[key];
  }
}

/** Whether `keyedOf` reads the input by its own properties. */
export function isOrdinary(input: unknown): input is object {
  return Object.prototype.toString.call(input) === "[object Object]" && !pairsOf(input);
}

/** The keys, in an array that nobody else holds. */
export function listOf(keyed: Keyed): unknown[] {
  return keyed instanceof OwnKeys ? keyed.keys() : [...keyed.keys()];
}

/** `undefined` means that the input has no keys. An object that lies about its kind throws, so the casts do no harm. */
export function keyedOf(input: unknown): Keyed | undefined {
  const pairs = pairsOf(input);
  if (!pairs) return withSingleKeys(input);
  const values = new Map<string, unknown>();
  eachPair(pairs, (value, key) => values.set(key, repeated(values.get(key), value)));
  return values;
}

/** An input in which a key may repeat. React Native's URL and URLSearchParams have no tag, and nor has Next's URL. */
export function pairsOf(input: unknown): Pairs | undefined {
  if (typeof input !== "object" || input === null) return undefined;
  if ("getAll" in input && Symbol.iterator in input) return input as Pairs;
  return "href" in input && "searchParams" in input && !hasOwn(input, "href") ? pairsOf(input.searchParams) : undefined;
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

export function withSingleKeys(input: unknown): Keyed | undefined {
  // The tag is the same in every realm and for most polyfills. Cutting it out of this text would cost more than all else.
  switch (Object.prototype.toString.call(input)) {
    case "[object Object]":
      return new OwnKeys(input as Record<string, unknown>);
    case "[object Map]":
      return input as Keyed;
    case "[object Headers]":
      return {
        ignoresCase: true,
        keys: () => (input as Keyed).keys(),
        // `Headers` throws when it is asked for a name that no header can have.
        has: (key) => /^[\w!#$%&'*+.^`|~-]+$/.test(key) && (input as Keyed).has(key),
        get: (key) => (input as Keyed).get(key),
      };
    default:
      return undefined;
  }
}

export function hasOwn(input: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(input, key);
}
