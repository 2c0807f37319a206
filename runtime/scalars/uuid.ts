import { HYPHEN } from "./ascii.js";
import { trimmedTextOf } from "./text.js";

const PLAIN = /^(.{8})(.{4})(.{4})(.{4})(.{12})$/;

/**
 * Reads 32 hex digits, plain or dashed, and dashed also in `{}` or `()`, with no build step. The result is in lower
 * case with dashes.
 *
 * @example parseUuid("{123E4567-E89B-12D3-A456-426614174000}") // "123e4567-e89b-12d3-a456-426614174000"
 */
export function parseUuid(input: unknown): string | undefined {
  return typeof input === "string" && isCanonical(input) ? input : respell(trimmedTextOf(input).toLowerCase());
}

function respell(text: string): string | undefined {
  const dashed = /^(?:\{.*\}|\(.*\))$/.test(text) ? text.slice(1, -1) : text.replace(PLAIN, "$1-$2-$3-$4-$5");
  return isCanonical(dashed) ? dashed : undefined;
}

function isCanonical(text: string): boolean {
  if (text.length !== 36) return false;
  for (let index = 8; index <= 23; index += 5) if (text.charCodeAt(index) !== HYPHEN) return false;
  return (
    (signOfHex(text, 0, 8) |
      signOfHex(text, 9, 13) |
      signOfHex(text, 14, 18) |
      signOfHex(text, 19, 23) |
      signOfHex(text, 24, 36)) >=
    0
  );
}

/** Negative unless all are hex digits in lower case. A branch between digits and letters would often be mispredicted. */
function signOfHex(text: string, start: number, end: number): number {
  let sign = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    sign |= ((code - 48) | (57 - code)) & ((code - 97) | (102 - code));
  }
  return sign;
}
