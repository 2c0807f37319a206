export const MINUTE = 60_000;
export const DAY = 86_400_000;
/** Days from a Sunday before the year 0 to 1970-01-01. */
const SINCE_SUNDAY = 865_568;

/** A time of day and a zone, checked. The offset is in minutes east of UTC, where the text names a zone. */
export type Clock = [sinceMidnight: number, offset?: number];

/** Turns a wall-clock time, counted as if it were UTC, into an instant. */
export type Zone = (wallTime: number) => number;

export function isCalendarDay(year: number, month: number, day: number): boolean {
  if (month === 2) return day > 0 && day <= (year % (year % 100 ? 4 : 400) ? 28 : 29);
  return month > 0 && month <= 12 && day > 0 && day <= 30 + ((month + (month >> 3)) & 1);
}

/** Days since 1970-01-01, for the years 0 to 9999. `Date.UTC` is slower, and moves the years below 100 to 19xx. */
export function daysSinceEpoch(year: number, month: number, day: number): number {
  // Years that start in March end with their leap day. One more 400-year cycle keeps the count positive.
  const years = year + (month > 2 ? 400 : 399);
  const months = month + (month > 2 ? -3 : 9);
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 865_566;
}

/** Checks a day against the calendar and its weekday, if one is given. `zone` applies where the clock names none. */
export function dateAt(
  year: number,
  month: number,
  day: number,
  weekday: number | undefined,
  clock: Clock | undefined,
  zone?: Zone,
): Date | undefined {
  if (!clock || !isCalendarDay(year, month, day)) return undefined;
  const days = daysSinceEpoch(year, month, day);
  if (weekday !== undefined && weekday !== (days + SINCE_SUNDAY) % 7) return undefined;
  const wallTime = days * DAY + clock[0];
  return new Date(zone && clock[1] === undefined ? zone(wallTime) : wallTime - (clock[1] ?? 0) * MINUTE);
}
