import { expect, test } from "vitest";
import { isRightUncompiled } from "../../transformer/find/right-uncompiled.js";

test.each([
  ["to(text, 0)", true],
  ["to(read(a, b), -1.5) + to(text, 2n) + to(text, false)", true],
  ["to(text, 1e-3) + to(text, +2E+3)", true],
  ["to(text, 1e3 - 1)", false],
  ["to(...values, 0)", false],
  ["to<Int>(text, 0)", false],
  ['to(text, "")', false],
  ["to(text, 0, options)", false],
  ["to(text, fallback, 0)", false],
  ["to(tryTo<Int>(text), 0)", false],
  ['import { to, tryTo as attempt } from "inline-parse"; to(text, 0)', false],
  ["convert(text, 0)", false],
])("%s is right uncompiled: %s", (text, expected) => expect(isRightUncompiled(text)).toBe(expected));

test("a call that only the checker has found is not known to be right", () => {
  expect(isRightUncompiled("to(text, 0) + convert<Int>(text, 0)", 2)).toBe(false);
});
