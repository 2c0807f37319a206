import { DAY, daysSinceEpoch, isCalendarDay } from "./calendar.js";

const HYPHEN = 45;
const POINT = 46;
const COLON = 58;

/**
 * The fast path: `YYYY-MM-DD`, then optionally `THH:MM:SS`, `.mmm` and `Z`, as milliseconds in UTC. `NaN` means that
 * the general reader must decide.
 */
export function scanIsoTime(text: string): number {
  const length = text.length;
  if (length < 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return NaN;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (year > 9999 || !isCalendarDay(year, month, day)) return NaN;
  const midnight = daysSinceEpoch(year, month, day) * DAY;
  if (length === 10) return midnight;

  const end = text.charCodeAt(length - 1) === 90 ? length - 1 : length;
  if (end !== 19 && end !== 23) return NaN;
  const mark = text.charCodeAt(10);
  if ((mark !== 84 && mark !== 32) || text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  const time = midnight + ((hour * 60 + minute) * 60 + second) * 1000;
  if (end === 19) return time;

  const hundredths = twoDigits(text, 20);
  const last = text.charCodeAt(22) - 48;
  return text.charCodeAt(19) === POINT && hundredths < 100 && last >= 0 && last <= 9
    ? time + hundredths * 10 + last
    : NaN;
}

/** Anything but two digits gives a number too large for every field. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 10_000 : tens * 10 + ones;
}
