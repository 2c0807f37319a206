// The readers of cells.ts for numbers. They refuse with `NaN`, since a number that may be `undefined` is allocated.
import { HYPHEN, POINT } from "../scalars/ascii.js";
import { readInteger } from "../scalars/integer.js";
import { quotient, readNumber } from "../scalars/number.js";
import { cursor, textAt } from "./cells.js";

/** Up to 15 digits stay below 2^53, so the sum is exact. Any other cell is cut out for the general reader. */
export function integerAt(text: string, start: number, end: number, separator: number): number {
  let index = start;
  let first = start;
  let digits = 0;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    if ((code - 48) >>> 0 < 10) digits = digits * 10 + (code - 48);
    else if (code === separator) break;
    else if (code === HYPHEN && index === start) first++;
    else return rareInteger(text, start, end, separator);
  }
  if (index === first || index - first > 15) return rareInteger(text, start, end, separator);
  cursor.stop = index;
  return first > start ? 0 - digits : digits;
}

/**
 * Nine digits and a power of ten up to 10^21 are exact as doubles, so one division rounds correctly. Nine more go in
 * the tail, which keeps within the limits of `quotient`. Any other cell is cut out for the general reader.
 */
export function numberAt(text: string, start: number, end: number, separator: number): number {
  let index = start;
  let first = start;
  let digits = 0;
  let tail = 0;
  let shift = 1;
  // It stays 0 until the point, and then is the power of ten of the decimals.
  let scale = 0;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    const digit = code - 48;
    if (digit >>> 0 < 10) {
      if (digits < 1e8) digits = (digits * 10 + digit) | 0;
      else {
        tail = (tail * 10 + digit) | 0;
        shift *= 10;
      }
      scale *= 10;
    } else if (code === separator) break;
    else if (code === POINT && scale === 0) scale = 1;
    else if (code === HYPHEN && index === start) first++;
    else return rareNumber(text, start, end, separator);
  }
  const hasNoDigit = index === first + (scale ? 1 : 0);
  if (hasNoDigit || index - start > 22 || shift > 1e9) return rareNumber(text, start, end, separator);
  cursor.stop = index;
  const magnitude = shift > 1 ? quotient(digits * shift, tail, scale || 1) : digits / (scale || 1);
  return first > start ? -magnitude : magnitude;
}

function rareInteger(text: string, start: number, end: number, separator: number): number {
  return readInteger(textAt(text, start, end, separator)) ?? NaN;
}

function rareNumber(text: string, start: number, end: number, separator: number): number {
  return readNumber(textAt(text, start, end, separator)) ?? NaN;
}
