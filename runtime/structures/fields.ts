import type { Options } from "../options.js";

/** These stand in for a field's value. A symbol is invalid for every type. */
export const UNREADABLE = /* @__PURE__ */ Symbol("unreadable");
export const AMBIGUOUS = /* @__PURE__ */ Symbol("ambiguous");

interface Source {
  keys(): Iterable<unknown>;
  has(key: string): boolean;
  get(key: string): unknown;
}

type Repeating = Source & { getAll(key: string): unknown[] };

/**
 * The unparsed value of each key, and after them the options with which to parse those values. `undefined` means that
 * the input is no source of records.
 */
export function readFields(input: unknown, keys: readonly string[], options?: Options): unknown[] | undefined {
  try {
    if (typeof input !== "object" || input === null) return undefined;
    // The tag is the same in every realm and for most polyfills, as `instanceof` is not.
    const tag = Object.prototype.toString.call(input).slice(8, -1);
    const source = sourceOf(input, tag);
    if (!source) return undefined;
    const spellings = options?.keys === "loose" ? spellingsIn(source, keys) : undefined;
    const values = keys.map((key) => readField(source, key, spellings));
    // A form sends each value on its own, so a comma in one is the user's text.
    const keepsText = tag === "FormData" && options?.separator === undefined;
    return [...values, keepsText ? { ...options, separator: null } : options];
  } catch {
    return undefined;
  }
}

// The casts rest on the tag. An object that lies about it throws, and so is invalid.
function sourceOf(input: object, tag: string): Source | undefined {
  switch (tag) {
    case "Object":
      return {
        keys: () => Object.keys(input),
        has: (key) => Object.prototype.hasOwnProperty.call(input, key),
        get: (key) => (input as Record<string, unknown>)[key],
      };
    case "Map":
      return input as Source;
    case "Headers":
      // `Headers` throws when it is asked for a name that no header can have.
      return {
        ...boundTo(input as Source),
        has: (key) => /^[\w!#$%&'*+.^`|~-]+$/.test(key) && (input as Source).has(key),
      };
    case "URLSearchParams":
    case "FormData":
      return {
        ...boundTo(input as Source),
        get(key) {
          const values = (input as Repeating).getAll(key);
          return values.length > 1 ? values : values[0];
        },
      };
    default:
      return undefined;
  }
}

function boundTo(source: Source): Source {
  return { keys: () => source.keys(), has: (key) => source.has(key), get: (key) => source.get(key) };
}

function readField(source: Source, key: string, spellings: Map<string, string | null> | undefined): unknown {
  try {
    if (source.has(key)) return source.get(key);
    const spelling = spellings?.get(fold(key));
    if (spelling === null) return AMBIGUOUS;
    return spelling === undefined ? undefined : source.get(spelling);
  } catch {
    return UNREADABLE;
  }
}

/** The source's key for each folded key, or `null` where two share one. A key that is exactly a field fills no other. */
function spellingsIn(source: Source, keys: readonly string[]): Map<string, string | null> {
  const exact = new Set(keys);
  const spellings = new Map<string, string | null>();
  for (const key of new Set(source.keys())) {
    if (typeof key !== "string" || exact.has(key)) continue;
    const folded = fold(key);
    spellings.set(folded, spellings.has(folded) ? null : key);
  }
  return spellings;
}

function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
