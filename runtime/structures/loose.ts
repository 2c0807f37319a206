// Which fields a key fills when keys are loose. Inputs repeat their keys, so each is worked out once.

/** Keys come from outside, so only so many are remembered, and no long one. */
const MAX_KEYS = 500;
const MAX_KEY_LENGTH = 100;

interface Match {
  /** A key that is exactly a field fills no other. */
  by: "exact" | "loose";
  fields: number[];
}

class Matcher {
  declare private readonly keys: readonly string[];
  declare private readonly known: Map<string, Match>;
  declare private readonly folded: Map<string, number[]>;

  constructor(keys: readonly string[]) {
    this.keys = keys;
    this.known = new Map();
    this.folded = new Map();
    keys.map(fold).forEach((key, index) => this.folded.set(key, [...(this.folded.get(key) ?? []), index]));
  }

  match(key: string): Match {
    return this.known.get(key) ?? this.learn(key);
  }

  private learn(key: string): Match {
    const fields = this.folded.get(fold(key)) ?? [];
    const exact = fields.filter((index) => this.keys[index] === key);
    const match: Match = exact.length > 0 ? { by: "exact", fields: exact } : { by: "loose", fields };
    if (this.known.size >= MAX_KEYS) this.known.clear();
    if (key.length <= MAX_KEY_LENGTH) this.known.set(key, match);
    return match;
  }
}

let matchers: WeakMap<readonly string[], Matcher> | undefined;

export function looseMatcherOf(keys: readonly string[]): Matcher {
  const known = (matchers ??= new WeakMap()).get(keys);
  if (known) return known;
  const matcher = new Matcher(keys);
  matchers.set(keys, matcher);
  return matcher;
}

export function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
