import { INTEGER } from "./integer.js";
import { numeralOf } from "./text.js";

/**
 * Reads an integer of any size, with no build step. A `number` that is no safe integer gives `undefined`, since its
 * digits may already be wrong.
 *
 * @example parseBigInt("9007199254740993") // 9007199254740993n
 */
export function parseBigInt(input: unknown): bigint | undefined {
  if (typeof input === "bigint") return input;
  if (typeof input === "number") return Number.isSafeInteger(input) ? BigInt(input) : undefined;
  const text = numeralOf(input);
  // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
  return INTEGER.test(text) ? BigInt(text) : undefined;
}
