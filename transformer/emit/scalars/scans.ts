// The loops that read the common spellings of numbers. Each returns, or falls through to the runtime. It gives up at once
// on printable ASCII that no spelling has. One `charCodeAt` keeps a loop small enough for the engine to inline.

/** Statements that return the fallback or the value of an expression. */
export type Accept = (value: string) => string;

/** Spaces, and then a minus sign. `skipped` counts them, so it equals `index` until a digit or a point is read. */
const PREFIX = `else if ((code === 45 || code === 32) && index === skipped && sign > 0) {
  if (code === 45) sign = -1;
  skipped++;
}`;

/** One carriage return or space at the very end. Other padding is left to the general path. */
const SUFFIX = "else if ((code === 13 || code === 32) && index === input.length - 1) skipped++;";

export function scanInteger(accept: Accept): string {
  return `
    // Up to 15 digits stay below 2^53, so the sum is exact.
    if (typeof input === "string" && input.length <= 15) {
      let index = 0, skipped = 0, sign = 1, digits = 0;
      for (; index < input.length; index++) {
        const code = input.charCodeAt(index), digit = code - 48;
        if (digit >>> 0 < 10) digits = digits * 10 + digit;
        ${PREFIX}
        else if (code > 32 && code < 127 && code !== 43) return fallback;
        ${SUFFIX}
        else break;
      }
      if (index === input.length) {
        if (index === skipped) return fallback;
        ${accept("sign < 0 ? 0 - digits : digits")}
      }
    }`;
}

/**
 * 22 characters hold at most 21 decimals, the limit of `quotient`. Nine digits times 5^9 stay below 2^53. V8 inlines up
 * to 460 bytes of bytecode, so what follows the digits is read by `withSuffix`. The `+` before that call tells the engine
 * that `magnitude` needs no box.
 */
export function scanDouble(quotient: string, withSuffix: string, accept: Accept): string {
  return `
    // Nine digits and a power of ten are exact as doubles, so one division rounds correctly. Nine more go in the tail.
    if (typeof input === "string" && input.length <= 22) {
      let index = 0, skipped = 0, sign = 1, digits = 0, scale = 0, tail = 0, shift = 1;
      ${emitFractionLoop(
        `if (digits < 1e8) digits = (digits * 10 + digit) | 0;
      else {
        tail = (tail * 10 + digit) | 0;
        shift *= 10;
      }`,
        PREFIX,
      )}
      if (index > skipped + (scale ? 1 : 0)) {
        const magnitude = index < input.length ? +${withSuffix}(input, index, digits, scale || 1)
          : shift > 1 ? ${quotient}(digits * shift, tail, scale || 1) : digits / (scale || 1);
        if (magnitude >= 0 && shift <= (index < input.length ? 1 : 1e9)) {
          ${accept("sign * magnitude")}
        }
      } else if (index === input.length) return fallback;
    }`;
}

/**
 * A quotient with k decimals that is not halfway between two singles is at least 1 / (5^k * 2^25) of its size away from
 * there. For k <= 12 that exceeds the 2^-53 by which the division can move it.
 */
export function scanSingle(accept: Accept): string {
  return `
    // With up to 12 decimals the exact division never rounds onto a tie between singles, so rounding twice is safe.
    if (typeof input === "string" && input.length <= 13) {
      let index = 0, skipped = 0, sign = 1, digits = 0, scale = 0;
      ${emitFractionLoop("digits = digits * 10 + digit;", PREFIX, SUFFIX)}
      if (index === input.length) {
        if (index === skipped + (scale ? 1 : 0)) return fallback;
        const magnitude = digits / (scale || 1);
        ${accept("Math.fround(sign * magnitude)")}
      }
    }`;
}

export function scanPlainDecimal(accept: Accept): string {
  return `
    // Text with digits on both sides of any point, and no leading or negative zero, is its own result.
    if (typeof input === "string" && input.length <= 40) {
      let index = 0, start = 0, digits = 0, scale = 0;
      ${emitFractionLoop("digits |= digit;", "else if (code === 45 && index === 0) start = 1;")}
      if (index === input.length && index > start && scale !== 1 && digits >= start) {
        const first = input.charCodeAt(start);
        if (first > 48 || (first === 48 && (index === start + 1 || input.charCodeAt(start + 1) === 46))) {
          ${accept("input")}
        }
      }
    }`;
}

/** `scale` stays 0 until the point, and then is the power of ten of the decimals. */
function emitFractionLoop(addDigit: string, prefix: string, suffix = ""): string {
  return `for (; index < input.length; index++) {
      const code = input.charCodeAt(index), digit = code - 48;
      if (digit >>> 0 < 10) {
        ${addDigit}
        scale *= 10;
      } else if (code === 46 && scale === 0) scale = 1;
      ${prefix}
      else if (code > 32 && code < 127 && code !== 43 && ((code | 32) !== 101 || index === 0)) return fallback;
      ${suffix}
      else break;
    }`;
}
