import { MAX_TEXT_LENGTH } from "./text.js";

/**
 * Every spelling of `number`. The language's own grammar is ours plus blank text, `Infinity` and the prefixes `0b`,
 * `0o` and `0x`, so refusing those leaves a correctly rounded reading. It skips the same white space as `trim`.
 */
export function readNumber(input: unknown): number | undefined {
  if (typeof input === "number") return isFinite(input) ? input : undefined;
  if (typeof input === "bigint") return readNumber(input + "");
  if (typeof input === "string" && input.length <= MAX_TEXT_LENGTH && !/^\s*(?:0[box]|$)/i.test(input)) {
    // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern refuses what the language reads wrongly
    return readNumber(+input.replace(/\u2212/g, "-"));
  }
  return undefined;
}

/**
 * `(head + tail) / scale`, correctly rounded, though the sum need not fit a double. `head` and `tail` are exact integers,
 * `tail` is the smaller, their sum is below 10^18, and `scale` is a power of ten up to 10^21.
 *
 * A first quotient is within two units of its last place, `u`. Its remainder is a multiple of `u * 2^n`, for a scale of
 * `10^n`, and below `2u * 10^n`, so it fits a double, and Dekker's product finds it exactly. The correction, the remainder
 * over the scale, is then wrong by at most `u / 2^53`. But a quotient that is not on a tie between two doubles is at least
 * `u / (4 * 5^n)` away from one, which is more. So the last addition rounds as the exact one would.
 */
export function quotient(head: number, tail: number, scale: number): number {
  const rough = (head + tail) / scale;
  const product = rough * scale;
  const roughHigh = highHalf(rough);
  const scaleHigh = highHalf(scale);
  const roughLow = rough - roughHigh;
  const scaleLow = scale - scaleHigh;
  const lost = roughHigh * scaleHigh - product + roughHigh * scaleLow + roughLow * scaleHigh + roughLow * scaleLow;
  return rough + (head - product + tail - lost) / scale;
}

/** The leading 26 bits. The product of two such halves is exact. */
function highHalf(value: number): number {
  const spread = value * 134_217_729;
  return spread - (spread - value);
}

/**
 * Reads a finite number from the whole input, with no build step. Blank text, `12px`, `0x10` and `1e999` give
 * `undefined`.
 *
 * @example parseNumber(" 1.5e3 ") // 1500
 */
export function parseNumber(input: unknown): number | undefined {
  // Up to 15 digits and their power of ten are exact as doubles, so the one division rounds correctly.
  if (typeof input !== "string" || input.length > 15) return readNumber(input);
  let start = 0;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < input.length; index++) {
    const code = input.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
    } else if (code === 46 && scale === 0) scale = 1;
    else if (code === 45 && index === 0) start = 1;
    else return readNumber(input);
  }
  if (input.length === start + (scale ? 1 : 0)) return undefined;
  return (start ? -digits : digits) / (scale || 1);
}

/**
 * `digits / scale`, with what `text` has from `mark` to its end: an exponent, a carriage return or a space. It gives -1
 * where the general path must read the text. `digits` is below 10^9, and `scale` is a power of ten up to 10^21.
 *
 * Powers of ten up to 10^22 are exact as doubles, and so is a product or quotient of two that is again one of them. So
 * only the last operation, on `digits`, rounds.
 */
export function withSuffix(text: string, mark: number, digits: number, scale: number): number {
  const first = text.charCodeAt(mark);
  if (mark === text.length - 1) return first === 13 || first === 32 ? digits / scale : -1;
  if ((first | 32) !== 101) return -1;
  let sign = 0;
  let exponent = 0;
  for (let index = mark + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - 48;
    if (digit >>> 0 < 10) exponent = exponent * 10 + digit;
    else if ((code === 45 || code === 43) && index === mark + 1 && index < text.length - 1) sign = code;
    else return -1;
  }
  if (exponent > 22) return -1;
  let power = 1;
  for (let count = 0; count < exponent; count++) power *= 10;
  if (sign === 45) return scale * power > 1e22 ? -1 : digits / (scale * power);
  return power > scale ? digits * (power / scale) : digits / (scale / power);
}
