import { numeralOf } from "./text.js";

/**
 * Every spelling of `number`. The language's own grammar is ours plus blank text, `Infinity` and the prefixes `0b`,
 * `0o` and `0x`, so refusing those leaves a correctly rounded reading.
 */
export function readNumber(input: unknown): number | undefined {
  if (typeof input === "number") return Number.isFinite(input) ? input : undefined;
  const text = numeralOf(input);
  // eslint-disable-next-line inline-parse/no-raw-parse -- the next line refuses what the language reads wrongly
  const value = +text;
  return text && Number.isFinite(value) && !/^0[box]/i.test(text) ? value : undefined;
}

/**
 * Reads a finite number from the whole input, with no build step. Blank text, `12px`, `0x10` and `1e999` give
 * `undefined`.
 *
 * @example parseNumber(" 1.5e3 ") // 1500
 */
export function parseNumber(input: unknown): number | undefined {
  // Up to 15 digits and their power of ten are exact as doubles, so the one division rounds correctly.
  if (typeof input !== "string" || input.length === 0 || input.length > 15) return readNumber(input);
  const start = input.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let index = start; index < input.length; index++) {
    const code = input.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
    } else if (code === 46 && scale === 0 && index > start) scale = 1;
    else return readNumber(input);
  }
  if (start === input.length) return undefined;
  const magnitude = scale > 1 ? digits / scale : digits;
  return start ? -magnitude : magnitude;
}
