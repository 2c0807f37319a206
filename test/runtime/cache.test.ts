import { expect, test } from "vitest";
import { cached } from "../../runtime/cache.js";

test("a cache computes each key once, and drops the oldest at its limit", () => {
  const computed = [];
  const twice = cached(2, (key) => (computed.push(key), key * 2));
  expect([0, 0, 1, 0, 2, 1, 0].map(twice)).toEqual([0, 0, 2, 0, 4, 2, 0]);
  expect(computed).toEqual([0, 1, 2, 0]);
});
