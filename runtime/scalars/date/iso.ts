import { COLON, HYPHEN, LETTER_T, LETTER_Z, PLUS, POINT, SLASH, SPACE } from "../ascii.js";
import { DAY, daysSinceEpoch, isCalendarDay, MINUTE } from "./calendar.js";

/** With nanoseconds and an offset. */
const MAX_LENGTH = 35;

/**
 * The fast path: `YYYY-MM-DD`, then optionally `THH:MM`, `:SS`, a fraction, and `Z` or `+HH:MM`, as milliseconds in UTC.
 * `NaN` means that the general reader must decide. `start` and `stop` bound the part of the text that is read.
 */
export function scanIsoTime(text: string, start = 0, stop = text.length): number {
  const length = stop - start;
  if (length < 10) return NaN;
  const dash = text.charCodeAt(start + 4);
  if ((dash !== HYPHEN && dash !== SLASH) || text.charCodeAt(start + 7) !== dash) return NaN;
  const year = twoDigits(text, start) * 100 + twoDigits(text, start + 2);
  const month = twoDigits(text, start + 5);
  const day = twoDigits(text, start + 8);
  if (year > 9999 || !isCalendarDay(year, month, day)) return NaN;
  const midnight = daysSinceEpoch(year, month, day) * DAY;
  if (length === 10) return midnight;

  if (length < 16 || length > MAX_LENGTH) return NaN;
  const mark = text.charCodeAt(start + 10);
  if ((mark !== LETTER_T && mark !== SPACE) || text.charCodeAt(start + 13) !== COLON) return NaN;
  const hour = twoDigits(text, start + 11);
  const minute = twoDigits(text, start + 14);
  const second =
    length === 16 ? 0 : length >= 19 && text.charCodeAt(start + 16) === COLON ? twoDigits(text, start + 17) : 60;
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  const time = midnight + ((hour * 60 + minute) * 60 + second) * 1000;

  // What `toISOString` prints needs no loop.
  const end = text.charCodeAt(stop - 1) === LETTER_Z ? length - 1 : length;
  if (end <= 19) return time;
  if (end === 23 && text.charCodeAt(start + 19) === POINT) {
    const hundredths = twoDigits(text, start + 20);
    const last = text.charCodeAt(start + 22) - 48;
    if (hundredths < 100 && last >>> 0 < 10) return time + hundredths * 10 + last;
  }
  return time + scanEnding(text, start + 19, start + end, stop);
}

/** Whether a text that `scanIsoTime` has read ends in a zone. */
export function namesZone(text: string): boolean {
  const sign = text.charCodeAt(text.length - 6);
  return text.length > 19 && (sign === PLUS || sign === HYPHEN || text.charCodeAt(text.length - 1) === LETTER_Z);
}

/** The milliseconds that a fraction and an offset add, from the seconds at `start`. Only a `Z` follows `end`. */
function scanEnding(text: string, start: number, end: number, stop: number): number {
  let index = start;
  let milliseconds = 0;
  if (text.charCodeAt(start) === POINT) {
    for (index = start + 1; index < end; index++) {
      const digit = text.charCodeAt(index) - 48;
      if (digit >>> 0 > 9) break;
      const place = index - start;
      if (place < 4) milliseconds += digit * (place === 1 ? 100 : place === 2 ? 10 : 1);
    }
    if (index === start + 1) return NaN;
    if (index === end) return milliseconds;
  }
  const sign = text.charCodeAt(index);
  if (index + 6 !== stop || (sign !== PLUS && sign !== HYPHEN) || text.charCodeAt(index + 3) !== COLON) return NaN;
  const hours = twoDigits(text, index + 1);
  const minutes = twoDigits(text, index + 4);
  if (hours > 23 || minutes > 59) return NaN;
  const offset = (hours * 60 + minutes) * MINUTE;
  return sign === PLUS ? milliseconds - offset : milliseconds + offset;
}

/** Anything but two digits gives a number too large for every field. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 10_000 : tens * 10 + ones;
}
