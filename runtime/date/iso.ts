import { DAY, daysSinceEpoch, isCalendarDay, MINUTE, type Zone } from "./calendar.js";

const SPACE = 32;
const PLUS = 43;
const HYPHEN = 45;
const POINT = 46;
const SLASH = 47;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;
/** With nanoseconds and an offset. */
const MAX_LENGTH = 35;

/**
 * The fast path: `YYYY-MM-DD`, then optionally `THH:MM`, `:SS`, a fraction, and `Z` or `+HH:MM`, as milliseconds in UTC.
 * `NaN` means that the general reader must decide.
 */
export function scanIsoTime(text: string, zone?: Zone): number {
  const length = text.length;
  if (length < 10 || length > MAX_LENGTH) return NaN;
  const mark = text.charCodeAt(4);
  if ((mark !== HYPHEN && mark !== SLASH) || text.charCodeAt(7) !== mark) return NaN;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (year > 9999 || !isCalendarDay(year, month, day)) return NaN;
  const time = daysSinceEpoch(year, month, day) * DAY + (length > 10 ? scanClock(text) : 0);
  return zone && !Number.isNaN(time) && !namesZone(text) ? zone(time) : time;
}

/** Milliseconds after midnight in UTC. They fit a small integer, which is returned without an allocation. */
function scanClock(text: string): number {
  const length = text.length;
  const mark = text.charCodeAt(10);
  const minutes = length >= 16 && (mark === LETTER_T || mark === SPACE) ? minutesAt(text, 11) : -1;
  if (minutes < 0) return NaN;
  let time = minutes * MINUTE;
  let index = 16;
  if (length >= 19 && text.charCodeAt(16) === COLON) {
    const second = twoDigits(text, 17);
    if (second > 59) return NaN;
    time += second * 1000;
    index = 19;
    if (length > 20 && text.charCodeAt(19) === POINT) {
      for (index = 20; index < length; index++) {
        const digit = text.charCodeAt(index) - 48;
        if (digit >>> 0 > 9) break;
        if (index < 23) time += digit * (index === 20 ? 100 : index === 21 ? 10 : 1);
      }
      if (index === 20) return NaN;
    }
  }
  if (index === length) return time;
  const sign = text.charCodeAt(index);
  if (sign === LETTER_Z && index + 1 === length) return time;
  const offset = (sign === PLUS || sign === HYPHEN) && index + 6 === length ? minutesAt(text, index + 1) : -1;
  return offset < 0 ? NaN : sign === PLUS ? time - offset * MINUTE : time + offset * MINUTE;
}

/** For a text that has been scanned. */
function namesZone(text: string): boolean {
  const sign = text.charCodeAt(text.length - 6);
  return text.length > 16 && (sign === PLUS || sign === HYPHEN || text.charCodeAt(text.length - 1) === LETTER_Z);
}

/** `HH:MM` as minutes, or -1. */
function minutesAt(text: string, index: number): number {
  const hours = twoDigits(text, index);
  const minutes = twoDigits(text, index + 3);
  return hours > 23 || minutes > 59 || text.charCodeAt(index + 2) !== COLON ? -1 : hours * 60 + minutes;
}

/** Anything but two digits gives a number too large for every field. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 10_000 : tens * 10 + ones;
}
