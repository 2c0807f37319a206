// The readers of `cells.ts` for a call that may have a locale.
import { parseLocalDate } from "../locale/local-date.js";
import { symbolsOf } from "../locale/symbols.js";
import { zoneOf } from "../locale/zone.js";
import { HYPHEN, POINT, SLASH, SPACE } from "../scalars/ascii.js";
import { DAY, daysSinceEpoch, isCalendarDay } from "../scalars/date/calendar.js";
import { scanIsoTime } from "../scalars/date/iso.js";
import { isoDateIn } from "./cells.js";
import type { Column } from "./rows.js";
import type { Scanner } from "./scanner.js";

const DAY_LENGTH = 10;
const NO_ORDER = -1;

export function decimalMarkOf(column: Column): number {
  const locale = column.options?.locale;
  return (column.decimalMark ??= locale === undefined || locale === null ? POINT : symbolsOf(locale).decimal);
}

/** Under a locale it reads `01.03.2024`, with any of three marks, and then perhaps ` 14:30` or ` 14:30:00`. */
export function localDateIn({ text, codes }: Scanner, start: number, end: number, column: Column): Date | undefined {
  const { options } = column;
  const locale = options?.locale;
  const zone = zoneOf(options);
  if (locale === undefined || locale === null) return zone ? undefined : isoDateIn(text, start, end);
  const rest = end - start - DAY_LENGTH;
  if (rest !== 0 && ((rest !== 6 && rest !== 9) || codes[start + DAY_LENGTH] !== SPACE)) return undefined;
  const mark = codes[start + 2] ?? 0;
  if (mark < HYPHEN || mark > SLASH || codes[start + 5] !== mark) return undefined;
  const dayAt = (column.dayOrders[mark - HYPHEN] ??= placeOfDay(locale, String.fromCharCode(mark)));
  if (dayAt === NO_ORDER) return undefined;
  const day = twoDigits(codes, start + dayAt);
  const month = twoDigits(codes, start + 3 - dayAt);
  const year = twoDigits(codes, start + 6) * 100 + twoDigits(codes, start + 8);
  if (year < 1000 || year > 9999 || !isCalendarDay(year, month, day)) return undefined;
  const clock = rest === 0 ? 0 : scanIsoTime(`1970-01-01${text.slice(start + DAY_LENGTH, end)}`);
  if (Number.isNaN(clock)) return undefined;
  const wallTime = daysSinceEpoch(year, month, day) * DAY + clock;
  return new Date(zone ? zone(wallTime) : wallTime);
}

/**
 * Asks the general reader where the day stands. It refuses a text that reads as two dates, so where it accepts one that
 * is a date in both orders, the locale has only one order for this mark.
 */
function placeOfDay(locale: string, mark: string): number {
  const time = parseLocalDate(["03", "04", "2021 14:30"].join(mark), { locale })?.getTime();
  return time === Date.UTC(2021, 3, 3, 14, 30) ? 0 : time === Date.UTC(2021, 2, 4, 14, 30) ? 3 : NO_ORDER;
}

/** Anything but two digits gives a number too large for every field. */
function twoDigits(codes: Uint8Array, index: number): number {
  const tens = (codes[index] ?? 0) - 48;
  const ones = (codes[index + 1] ?? 0) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? 10_000 : tens * 10 + ones;
}
