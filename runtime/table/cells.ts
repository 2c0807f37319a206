// Reads the plainest spellings of a cell where it stands. Each refuses the rest, and the type's own parser is then asked.
import { COLON, HYPHEN, LETTER_T, SPACE } from "../scalars/ascii.js";
import { DAY, daysSinceEpoch, isCalendarDay } from "../scalars/date/calendar.js";
import { scanIsoTime } from "../scalars/date/iso.js";
import type { Scanner } from "./scanner.js";

/** So many digits stay below 2^53, so their sum is exact, and so is their power of ten. */
const MAX_DIGITS = 15;
export const DAY_LENGTH = 10;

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

export function isoDateIn({ text, codes }: Scanner, start: number, end: number): Date | undefined {
  const hasHyphens = end - start >= DAY_LENGTH && codes[start + 4] === HYPHEN && codes[start + 7] === HYPHEN;
  let time = hasHyphens ? midnightAt(codes, start, start + 5, start + 8) : NaN;
  if (end - start > DAY_LENGTH) time += clockIn(codes, start + DAY_LENGTH, end);
  if (Number.isNaN(time)) time = scanIsoTime(text, start, end);
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** The time at which a day starts in UTC, from the places of its four digits and its two pairs, or `NaN`. */
export function midnightAt(codes: Uint8Array, yearAt: number, monthAt: number, dayAt: number): number {
  const year = twoDigits(codes, yearAt) * 100 + twoDigits(codes, yearAt + 2);
  const month = twoDigits(codes, monthAt);
  const day = twoDigits(codes, dayAt);
  return year <= 9999 && isCalendarDay(year, month, day) ? daysSinceEpoch(year, month, day) * DAY : NaN;
}

/** The milliseconds of `T14:30` or `T14:30:00`, also with a space for the `T`, or `NaN`. */
export function clockIn(codes: Uint8Array, start: number, end: number): number {
  const hasSeconds = end - start === 9 && codes[start + 6] === COLON;
  if ((!hasSeconds && end - start !== 6) || codes[start + 3] !== COLON) return NaN;
  const hour = twoDigits(codes, start + 1);
  const minute = twoDigits(codes, start + 4);
  const second = hasSeconds ? twoDigits(codes, start + 7) : 0;
  const isValid = (codes[start] === LETTER_T || codes[start] === SPACE) && hour < 24 && minute < 60 && second < 60;
  return isValid ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}

/** Anything but two digits gives a number too large for every field. */
function twoDigits(codes: Uint8Array, index: number): number {
  const tens = (codes[index] ?? 0) - 48;
  const ones = (codes[index + 1] ?? 0) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 10_000 : tens * 10 + ones;
}
