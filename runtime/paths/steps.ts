// The spellings of a key path: `a[b]`, `a.b` and, with loose keys, `A_B`.
import { cached } from "../cache.js";
import { fold } from "../structures/loose.js";

/** The rest of a key, with its first step bare: after `rows`, both `rows[0].qty` and `rows.0.qty` leave `0.qty`. */
export interface Step {
  path: string;
  /** The first step, where brackets showed its end. */
  head?: string | undefined;
}

/** Matches the start of a key that is loosely this text. Each run of separators ends at a letter, so time is linear. */
export const looseStartOf = /* @__PURE__ */ cached(2000, (text: string): RegExp => {
  const letters = Array.from(fold(text), (letter) => `[\\s_-]*${letter.replace(/[$()*+.?[\\\]^{|}]/, "\\$&")}`);
  return new RegExp(`^${letters.join("")}`, "i");
});

/** What follows `name` in a key, if a separator stands between them. */
export function stepAfter(key: string, name: string, isLoose: boolean): Step | undefined {
  const start = key.startsWith(name) ? name : isLoose ? looseStartOf(name).exec(key)?.[0] : undefined;
  return start === undefined ? undefined : stepOf(key.slice(start.length), isLoose);
}

/** Reads text that starts with a separator. */
export function stepOf(tail: string, isLoose: boolean): Step | undefined {
  const [bracketed, head] = /^\[([^\]]*)\](?=$|[.[])/.exec(tail) ?? [];
  if (bracketed) return { path: `${head}${tail.slice(bracketed.length)}`, head };
  const [separator] = (isLoose ? /^(?:\.|[\s_-]+)/ : /^\./).exec(tail) ?? [];
  return separator && tail !== separator ? { path: tail.slice(separator.length) } : undefined;
}

/** The index that leads a path, and what follows it. */
export function indexStepOf({ path, head }: Step): [index: string, next?: Step] | undefined {
  const [index] = /^(?:0|[1-9]\d*)/.exec(path) ?? [];
  if (index === undefined || index !== (head ?? index)) return undefined;
  if (index === path) return [index];
  const next = stepOf(path.slice(index.length), true);
  return next && [index, next];
}
