import { trimmedTextOf } from "./text.js";

const DASHED = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const PLAIN = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/;

/**
 * Reads 32 hex digits, plain or dashed, and dashed also in `{}` or `()`, with no build step. The result is in lower
 * case with dashes.
 *
 * @example parseUuid("{123E4567-E89B-12D3-A456-426614174000}") // "123e4567-e89b-12d3-a456-426614174000"
 */
export function parseUuid(input: unknown): string | undefined {
  if (typeof input === "string" && DASHED.test(input)) return input;
  const text = trimmedTextOf(input).toLowerCase();
  if (PLAIN.test(text)) return text.replace(PLAIN, "$1-$2-$3-$4-$5");
  const bare = /^(?:\{.*\}|\(.*\))$/.test(text) ? text.slice(1, -1) : text;
  return DASHED.test(bare) ? bare : undefined;
}
