// A short text can stand for a large value: `1e-1000` is a Decimal of a thousand digits, and `a:` is a whole URL
// object. A long list of them would exhaust the heap, so a list is refused once it has outgrown its input.

/** How many bytes a value may take for each character that it was read from. */
const FREE_GROWTH = 50;
/** How many bytes beyond that one list may take, with all that it holds. */
const MAX_SURPLUS = 4_000_000;

/** It only rises, so a list needs nothing but its level at the start, whatever is nested in it. */
let surplus = 0;

export function noteGrowth(bytes: number, input: unknown): void {
  if (typeof input === "string") surplus += Math.max(0, bytes - FREE_GROWTH * input.length);
}

/** Starts a list whose elements will take `bytes`, and gives the limit for `hasOutgrown`. */
export function growthLimit(bytes: number, input: unknown): number {
  const limit = surplus + MAX_SURPLUS;
  noteGrowth(bytes, input);
  return limit;
}

export function hasOutgrown(limit: number): boolean {
  return surplus > limit;
}
