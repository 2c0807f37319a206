// Reads the plainest spellings of a cell where it stands. Each refuses the rest, and the type's own parser is then asked.
import { HYPHEN } from "../scalars/ascii.js";
import { scanIsoTime } from "../scalars/date/iso.js";

/** So many digits stay below 2^53, so their sum is exact, and so is their power of ten. */
const MAX_DIGITS = 15;

// The readers for numbers refuse with `NaN`, since a number that may be `undefined` is allocated.

export function integerIn(codes: Uint8Array, start: number, end: number): number {
  const first = codes[start] === HYPHEN ? start + 1 : start;
  if (first >= end || end - first > MAX_DIGITS) return NaN;
  let digits = 0;
  for (let index = first; index < end; index++) {
    const digit = (codes[index] ?? 0) - 48;
    if (digit >>> 0 > 9) return NaN;
    digits = digits * 10 + digit;
  }
  return first > start ? 0 - digits : digits;
}

/** Both operands are exact, so the one division rounds correctly. `mark` is the code of the decimal mark. */
export function numberIn(codes: Uint8Array, start: number, end: number, mark: number): number {
  const first = codes[start] === HYPHEN ? start + 1 : start;
  if (first >= end || end - first > MAX_DIGITS) return NaN;
  let digits = 0;
  // It stays 0 until the mark, and then is the power of ten of the decimals.
  let scale = 0;
  for (let index = first; index < end; index++) {
    const code = codes[index] ?? 0;
    if ((code - 48) >>> 0 < 10) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
    } else if (code === mark && scale === 0 && index < end - 1) scale = 1;
    else return NaN;
  }
  const magnitude = digits / (scale || 1);
  return first > start ? -magnitude : magnitude;
}

export function isoDateIn(text: string, start: number, end: number): Date | undefined {
  const time = scanIsoTime(text, start, end);
  return Number.isNaN(time) ? undefined : new Date(time);
}
