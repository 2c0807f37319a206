import { numeralOf } from "./text.js";

export const INTEGER = /^[+-]?\d+$/;

/** Every spelling of `Int`. */
export function readInteger(input: unknown): number | undefined {
  // Adding zero turns -0 into 0.
  if (typeof input === "number") return Number.isSafeInteger(input) ? input + 0 : undefined;
  const text = numeralOf(input);
  // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
  return INTEGER.test(text) ? readInteger(+text) : undefined;
}

/**
 * Reads a safe integer from the whole input, with no build step. `1.0`, `1e3` and `12px` give `undefined`.
 *
 * @example parseInteger("-042") // -42
 */
export function parseInteger(input: unknown): number | undefined {
  // Up to 15 digits stay below 2^53, so the sum is exact.
  if (typeof input !== "string" || input.length === 0 || input.length > 15) return readInteger(input);
  let value = 0;
  for (let index = 0; index < input.length; index++) {
    const code = input.charCodeAt(index);
    if (code < 48 || code > 57) return readInteger(input);
    value = value * 10 + (code - 48);
  }
  return value;
}
