// The readers of `cells.ts` for a call that may have a locale.
import { parseLocalDate } from "../locale/local-date.js";
import { symbolsOf } from "../locale/symbols.js";
import { zoneOf } from "../locale/zone.js";
import { HYPHEN, POINT, SLASH, SPACE } from "../scalars/ascii.js";
import { clockIn, DAY_LENGTH, isoDateIn, midnightAt } from "./cells.js";
import type { Column } from "./rows.js";
import type { Scanner } from "./scanner.js";

const NO_ORDER = -1;

export function decimalMarkOf(column: Column): number {
  const locale = column.options?.locale;
  return (column.decimalMark ??= locale === undefined || locale === null ? POINT : symbolsOf(locale).decimal);
}

/** Under a locale it reads `01.03.2024`, with any of three marks, and then perhaps ` 14:30` or ` 14:30:00`. */
export function localDateIn(scanner: Scanner, start: number, end: number, column: Column): Date | undefined {
  const { codes } = scanner;
  const { options } = column;
  const locale = options?.locale;
  const zone = zoneOf(options);
  if (locale === undefined || locale === null) return zone ? undefined : isoDateIn(scanner, start, end);
  if (end - start !== DAY_LENGTH && (end - start < DAY_LENGTH || codes[start + DAY_LENGTH] !== SPACE)) return undefined;
  const mark = codes[start + 2] ?? 0;
  if (mark < HYPHEN || mark > SLASH || codes[start + 5] !== mark) return undefined;
  const dayAt = (column.dayOrders[mark - HYPHEN] ??= placeOfDay(locale, String.fromCharCode(mark)));
  if (dayAt === NO_ORDER) return undefined;
  const clock = end - start > DAY_LENGTH ? clockIn(codes, start + DAY_LENGTH, end) : 0;
  const wallTime = midnightAt(codes, start + 6, start + 3 - dayAt, start + dayAt) + clock;
  // The general reader has its own rule for a year with a leading zero.
  if (Number.isNaN(wallTime) || codes[start + 6] === 48) return undefined;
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
