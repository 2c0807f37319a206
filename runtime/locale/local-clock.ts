// Learns how a locale writes a time of day from what `Intl` prints, and rewrites one for `readClock`.
/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
import { anyOf, fold } from "./fold.js";

export interface ClockPatterns {
  /** A time, with the words that join it to a day, at the start of a text. */
  time: RegExp;
  isBeforeDay: boolean;
  /** The hours that each name for a part of the day covers. */
  periods: Map<string, Set<number>>;
}

const TIME_FIELDS: readonly string[] = ["hour", "minute", "second", "dayPeriod"];

export function learnClockPatterns(locale: string): ClockPatterns {
  const periods = new Map<string, Set<number>>();
  const marks = [":"];
  const words = [",", "at"];
  let isBeforeDay = false;
  for (const style of stylesOfTime()) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" });
    for (let hour = 0; hour < (format.resolvedOptions().hour12 ? 24 : 1); hour++) {
      const parts = format.formatToParts(Date.UTC(2020, 0, 15, hour, 30));
      const types = parts.map(({ type }) => type);
      isBeforeDay ||= types.indexOf("hour") < types.indexOf("day");
      for (const [index, { type, value }] of parts.entries()) {
        const text = fold(value, locale).trim();
        const [previous = "", next = ""] = [types[index - 1], types[index + 1]];
        if (type === "dayPeriod") periods.set(text, (periods.get(text) ?? new Set<number>()).add(hour));
        if (type !== "literal" || text === "") continue;
        if (next === "minute" || next === "second") marks.push(text);
        else if (TIME_FIELDS.includes(previous) || TIME_FIELDS.includes(next)) words.push(...text.split(" "));
      }
    }
  }
  const mark = `(?: ?${anyOf(marks)} ?)`;
  // A short word or a dash of the locale must not take the start of a zone.
  const word = `(?:(?!z$|utc|gmt|-\\d)${anyOf(words)})`;
  const period = anyOf([...periods.keys(), "am", "pm"]);
  const digits = String.raw`(\d\d?)${mark}(\d\d)(?:${mark}(\d\d)(?:[.,](\d+))?)?(?!\d)`;
  const time = `^(?: ?${word}){0,4} ?(?:(${period}) ?(?:${word} ?)?)?${digits}(?:(?: ?${word})? ?(${period}))?(?: ?${word}){0,3}`;
  return { time: new RegExp(time), isBeforeDay, periods };
}

function stylesOfTime(): Intl.DateTimeFormatOptions[] {
  const fields = { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" } as const;
  return [
    { ...fields, second: "numeric" },
    { ...fields, second: "numeric", hour12: true },
    fields,
    { ...fields, month: "short" },
    { ...fields, month: "long" },
    { ...fields, month: "long", weekday: "long" },
    { dateStyle: "medium", timeStyle: "medium" },
    { dateStyle: "long", timeStyle: "short" },
  ];
}

/** The time that starts `text` in the plain spelling, and the text after it. */
export function splitTime(text: string, { time, periods }: ClockPatterns): [time: string, rest: string] | undefined {
  const [whole, before, hour = "", minute, second = "00", fraction = "0", after] = time.exec(text) ?? [];
  if (whole === undefined || (before && after)) return undefined;
  // A digit that came next would join the fraction, as in 14:07,5.
  if (/\d/.test(text.charAt(whole.length))) return undefined;
  const period = before ?? after;
  const covered = periods.get(period ?? "");
  const clockHour = covered ? hourIn(covered, +hour) : hour;
  if (clockHour === undefined) return undefined;
  const half = covered ? "" : (period ?? "");
  return [` ${clockHour}:${minute}:${second}.${fraction}${half}`, text.slice(whole.length)];
}

/** The one hour of a part of the day that a twelve-hour clock shows so. Some count from 0 to 11, and most from 1 to 12. */
function hourIn(covered: Set<number>, shown: number): number | undefined {
  const fitting = [...covered].filter((hour) => shown <= 12 && hour % 12 === shown % 12);
  return fitting.length === 1 ? fitting[0] : undefined;
}
