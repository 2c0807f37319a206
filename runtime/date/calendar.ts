export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** Turns a wall-clock time, counted as if it were UTC, into an instant. */
export type Zone = (wallTime: number) => number;

export function isCalendarDay(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12) || day < 1) return false;
  if (month !== 2) return day <= 30 + ((month + (month >> 3)) & 1);
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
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
