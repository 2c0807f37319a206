/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern has matched */
import type { Zone } from "../scalars/date/calendar.js";
import { readClock } from "../scalars/date/clock.js";
import { dateFrom } from "../scalars/date/date.js";
import { isoDayOf } from "../scalars/date/iso-date.js";
import { readDay, readYearFirstDay, type WrittenDay } from "../scalars/date/day.js";
import { respellRareDate, withoutZoneName } from "../scalars/date/spellings.js";
import { trimmedTextOf } from "../scalars/text.js";
import { cached } from "../cache.js";
import { guessesMonthFirst, learnDayPatterns, type DayPatterns } from "./day-patterns.js";
import { fold } from "./fold.js";
import { askIntl, type RegionalOptions } from "./intl.js";
import { learnClockPatterns, splitTime, type ClockPatterns } from "./local-clock.js";
import { checkLocale, MAX_LOCALES } from "./symbols.js";
import { parseZonedDate, scanZonedIso, zoneOf } from "./zone.js";

interface Conventions extends DayPatterns {
  clock: ClockPatterns;
  /** Whether the locale itself writes year, day, month. */
  swapsIsoOrder: boolean;
  isOrderGuessed: boolean;
}

/** `null` where the locale's calendar is not Gregorian. */
export const conventionsOf = /* @__PURE__ */ cached(MAX_LOCALES, (locale: string): Conventions | null => {
  checkLocale({ locale });
  return askIntl(`DateTimeFormat with formatToParts for ${locale}, which a date in that locale needs`, () =>
    learnConventions(locale),
  );
});

function learnConventions(locale: string): Conventions | null | undefined {
  const format = new Intl.DateTimeFormat(locale);
  const { calendar } = format.resolvedOptions();
  // For a locale that it lacks, `Intl` would use the machine's.
  if (!calendar || Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return undefined;
  if (!["gregory", "iso8601"].includes(calendar)) return null;
  if (!format.formatToParts(0).some(({ type }) => type === "day")) return undefined;
  const days = learnDayPatterns(locale);
  const swapsIsoOrder = days.tiers.flat().some((pattern) => pattern.exec("2020-01-02")?.groups?.day === "01");
  return { ...days, clock: learnClockPatterns(locale), swapsIsoOrder, isOrderGuessed: guessesMonthFirst(locale) };
}

/** `parseCommonDate` with the options' locale and zone. A text that reads as two dates is refused. */
export function parseLocalDate(input: unknown, options?: RegionalOptions): Date | undefined {
  const locale = options?.locale;
  if (typeof input !== "string" || locale === undefined || locale === null) return parseZonedDate(input, options);
  const zone = zoneOf(options);
  const iso = input[4] === "-" && !conventionsOf(locale)?.swapsIsoOrder && scanZonedIso(input, zone);
  if (iso) return iso;
  return onlyDateOf(readingsOf(trimmedTextOf(input), locale), zone);
}

/** `respellRareDate` with the options' locale. */
export function respellRareLocalDate(input: unknown, options?: RegionalOptions): string | undefined {
  const common = respellRareDate(input);
  const locale = options?.locale;
  return common && locale && endsInHalfOfDay(trimmedTextOf(input), locale) ? undefined : common;
}

/**
 * Turns text in the options' locale into an input for the parsers that know no locale: `""` where it is not exactly one
 * date there, else its ISO day and whatever time and zone it has.
 */
export function plainDateText(input: unknown, options: RegionalOptions | undefined): unknown {
  const locale = options?.locale;
  if (typeof input !== "string" || locale === undefined || locale === null) return input;
  const written =
    onlyReadingOf(trimmedTextOf(input), locale) ?? onlyReadingOf(respellRareLocalDate(input, options) ?? "", locale);
  return written ? isoDayOf(written) + written[3] : "";
}

/** Whether what looks like a zone's name is the locale's AM or PM, as `PTG` is in Malay. */
function endsInHalfOfDay(trimmed: string, locale: string): boolean {
  const name = fold(trimmed.slice(withoutZoneName(trimmed).length).replace(/[()[\]]/g, ""), locale).trim();
  const clock = conventionsOf(locale)?.clock;
  return !!name && !!clock && [` 3:00 ${name}`, ` ${name} 3:00`].some((time) => splitTime(time, clock)?.[1] === "");
}

function onlyReadingOf(trimmed: string, locale: string): WrittenDay | undefined {
  const readings = readingsOf(trimmed, locale);
  return onlyDateOf(readings) && readings.find((day) => dateFrom(day));
}

function onlyDateOf(readings: WrittenDay[], zone?: Zone): Date | undefined {
  const [first, ...others] = readings.flatMap((day) => dateFrom(day, zone) ?? []);
  return others.every((other) => other.getTime() === first?.getTime()) ? first : undefined;
}

/** Each way to read the text, not yet checked against the calendar. */
export function readingsOf(trimmed: string, locale: string): WrittenDay[] {
  const conventions = conventionsOf(locale);
  if (!conventions) return /^\d{4}-\d\d-\d\d/.test(trimmed) ? present(readYearFirstDay(trimmed.toLowerCase())) : [];
  const { tiers, clock } = conventions;
  const folded = fold(trimmed, locale).trim();
  // A day such as 10.11.2020 starts like the time 10.11.
  const [time, afterTime] = (clock.isBeforeDay && splitTime(folded, clock)) || [];
  const text = time && afterTime?.startsWith(" ") ? afterTime.slice(1) + time : folded;

  const withPlainTime = ([year, month, day, rest, weekday]: WrittenDay): WrittenDay => {
    const plain = readClock(rest) ? rest : (splitTime(rest, clock)?.join("") ?? rest);
    return [year, month, day, plain, weekday];
  };
  const yearFirst = present(readYearFirstDay(text)).map(withPlainTime);
  for (const patterns of tiers) {
    const own = patterns.flatMap((pattern) => present(readByPattern(text, pattern, conventions))).map(withPlainTime);
    if (own.length > 0)
      return [...own, ...yearFirst, ...(conventions.isOrderGuessed ? dayFirstReadings(text, own) : [])];
  }
  return present(readDay(text)).map(withPlainTime);
}

/** These only stand against a month-first reading: a text that has none stays refused. */
function dayFirstReadings(text: string, monthFirst: WrittenDay[]): WrittenDay[] {
  if (!/^\D*\d\d?[ ./-]+\d\d?[ ./-]+\d{4}/.test(text)) return [];
  const valid = monthFirst.filter((written) => dateFrom(written));
  return valid.map(([year, month, day, ...others]) => [year, day, month, ...others]);
}

function readByPattern(text: string, pattern: RegExp, { months, weekdays }: DayPatterns): WrittenDay | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const { year = "", month = "", day = "", weekday } = match.groups ?? {};
  // A name that two weekdays share says nothing against the date.
  const position = weekdays.get(weekday ?? "") ?? NaN;
  const rest = text.slice(match[0].length);
  return [+year, months.get(month) ?? +month, +day, rest, Number.isNaN(position) ? undefined : position];
}

function present(day: WrittenDay | undefined): WrittenDay[] {
  return day ? [day] : [];
}
