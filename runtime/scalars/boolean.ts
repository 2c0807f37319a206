import { trimmedTextOf } from "./text.js";

export const TRUE_WORDS: readonly string[] = ["true", "t", "yes", "y", "on", "1"];
export const FALSE_WORDS: readonly string[] = ["false", "f", "no", "n", "off", "0"];

/**
 * Reads `true t yes y on 1` and `false f no n off 0` in any letter case, with no build step. Anything else gives
 * `undefined`.
 *
 * @example parseBoolean("Off") // false
 */
export function parseBoolean(input: unknown): boolean | undefined {
  const word = trimmedTextOf(input).toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : undefined;
}
