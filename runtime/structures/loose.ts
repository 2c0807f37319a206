// Which keys fill a field when keys are loose. Inputs repeat their keys, so each is worked out once.

/** Keys come from outside, so only so many are remembered, and no long one. */
const MAX_KEYS = 500;
const MAX_KEY_LENGTH = 100;

/** A field's exact key or its only loose one, or several loose ones, or none. */
type Match = string | string[] | undefined;

class Matcher {
  declare private readonly keys: readonly string[];
  declare private readonly known: Map<string, number[]>;
  declare private readonly folded: Map<string, number[]>;
  declare private lastGiven: unknown[];
  declare private lastMatches: Match[];

  constructor(keys: readonly string[]) {
    this.keys = keys;
    this.known = new Map();
    this.folded = new Map();
    this.lastGiven = [];
    this.lastMatches = [];
    keys.map(fold).forEach((key, index) => this.folded.set(key, [...(this.folded.get(key) ?? []), index]));
  }

  /** The matches depend on nothing but the given keys, and the rows of a table all have the same. */
  matchesOf(given: unknown[]): readonly Match[] {
    const { lastGiven } = this;
    if (given.length === lastGiven.length && given.every((key, index) => key === lastGiven[index]))
      return this.lastMatches;
    const matches = this.search(given);
    if (given.length <= MAX_KEYS && given.every(isShort)) {
      this.lastGiven = given;
      this.lastMatches = matches;
    }
    return matches;
  }

  private search(given: unknown[]): Match[] {
    const matches = new Array<Match>(this.keys.length);
    for (const key of given) {
      if (typeof key !== "string") continue;
      for (const index of this.known.get(key) ?? this.learn(key)) {
        const own = this.keys[index];
        const earlier = matches[index];
        if (earlier === undefined || key === own) matches[index] = key;
        else if (typeof earlier !== "string") earlier.push(key);
        else if (earlier !== own) matches[index] = [earlier, key];
      }
    }
    return matches;
  }

  /** The fields that a key may fill. One that is exactly a field fills no other. */
  private learn(key: string): number[] {
    const loose = this.folded.get(fold(key)) ?? [];
    const exact = loose.filter((index) => this.keys[index] === key);
    const fields = exact.length > 0 ? exact : loose;
    if (this.known.size >= MAX_KEYS) this.known.clear();
    // A copy, since a key that was cut from a request would keep the whole of that alive.
    if (isShort(key)) this.known.set(key.split("").join(""), fields);
    return fields;
  }
}

function isShort(key: unknown): boolean {
  return typeof key === "string" && key.length <= MAX_KEY_LENGTH;
}

/** What fills each of a record's `keys`. What is learnt is kept on that array, and so for as long as it lives. */
export function looseMatchesOf(keys: readonly string[] & { "~matcher"?: Matcher }, given: unknown[]): readonly Match[] {
  return (keys["~matcher"] ??= new Matcher(keys)).matchesOf(given);
}

export function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
