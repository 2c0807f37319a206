// A short text can stand for a large value: `1e-1000` is a Decimal of a thousand digits, and `a:` is a whole URL
// object. A long list of them would exhaust the heap, so a list is refused once it has outgrown its input.
import type { Part, Walk } from "./walk.js";

/** How many bytes a value may take for each character that it was read from. */
const FREE_GROWTH = 50;
/** How many bytes beyond that one list may take, with all that it holds. */
export const MAX_SURPLUS = 4_000_000;

/** The surplus only rises, so a list needs nothing but its level at the start, whatever is nested in it. */
export function noteGrowth(counter: Pick<Walk, "surplus">, bytes: number, input: unknown): void {
  if (typeof input !== "string") return;
  counter.surplus = (counter.surplus ?? 0) + Math.max(0, bytes - FREE_GROWTH * input.length);
}

/** The `watchGrowth` of a list whose elements each take `weight` bytes. */
export function growthWatcher(weight: number): (list: Part, length: number) => () => boolean {
  return ({ walk, input }, length) => {
    const limit = (walk.surplus ?? 0) + MAX_SURPLUS;
    noteGrowth(walk, length * weight, input);
    return () => (walk.surplus ?? 0) > limit;
  };
}
