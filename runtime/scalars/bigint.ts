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
  return (typeof input === "string" ? scan64Bits(input) : undefined) ?? readBigInt(input);
}

function readBigInt(input: unknown): bigint | undefined {
  const text = numeralOf(input);
  // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
  return INTEGER.test(text) ? BigInt(text) : undefined;
}

/**
 * Bare digits, such as an id, in three groups of at most nine, each exact in 32 bits. The sum is checked to be below
 * 2^64, so `asUintN` cuts nothing: it only lets the engine add in a register, with no bigint for each step.
 */
function scan64Bits(text: string): bigint | undefined {
  const start = text.startsWith("-") ? 1 : 0;
  if (text.length === start || text.length > 20) return undefined;
  let high = 0;
  let middle = 0;
  let low = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >>> 0 > 9) return undefined;
    if (index >= text.length - 9) low = (low * 10 + digit) | 0;
    else if (index >= text.length - 18) middle = (middle * 10 + digit) | 0;
    else high = (high * 10 + digit) | 0;
  }
  // 2^64 is 18,446,744,073,709,551,616.
  if (high * 1e9 + middle >= 18_446_744_073) return undefined;
  const magnitude = BigInt.asUintN(64, (BigInt(high) * 1_000_000_000n + BigInt(middle)) * 1_000_000_000n + BigInt(low));
  return start ? -magnitude : magnitude;
}
