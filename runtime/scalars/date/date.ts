import { MAX_TEXT_LENGTH } from "../text.js";
import { dateAt, type Zone } from "./calendar.js";
import { readClock } from "./clock.js";
import { readDay, type WrittenDay } from "./day.js";
import { scanHttpDate } from "./http.js";
import { scanIsoTime } from "./iso.js";
import { respellRareDate } from "./spellings.js";

/** As in `2013-1-1`. */
const MIN_LENGTH = 8;

/**
 * Reads a date that starts with its year or names its month in English, then optionally a time and a zone, with no
 * build step. It also reads what git, mail and server logs write. With no zone it is UTC.
 * `2021-02-29`, `03/04/2020` and bare numbers give `undefined`.
 *
 * @example parseDate("30 Jan 2013 9:05 PM +02") // 2013-01-30T19:05:00.000Z
 */
export function parseDate(input: unknown): Date | undefined {
  return parseCommonDate(input) ?? parseCommonDate(respellRareDate(input));
}

/** The spellings that a union tries at once. Those of git, mail and logs wait until every member has refused. */
export function parseCommonDate(input: unknown): Date | undefined {
  if (typeof input !== "string") return isValidDate(input) ? input : undefined;
  const time = scanIsoTime(input);
  return Number.isNaN(time) ? readDate(input) : new Date(time);
}

/** Every common spelling that needs no locale. `zone` applies where the text names none. */
export function readDate(text: string, zone?: Zone): Date | undefined {
  if (text.length < MIN_LENGTH || text.length > MAX_TEXT_LENGTH) return undefined;
  return scanHttpDate(text) ?? dateFrom(readDay(text.trim().toLowerCase()), zone);
}

export function dateFrom(written: WrittenDay | undefined, zone?: Zone): Date | undefined {
  if (!written) return undefined;
  const [year, month, day, rest, weekday] = written;
  return dateAt(year, month, day, weekday, readClock(rest), zone);
}

/** True for a Date of any realm, and false for an object that only inherits from `Date.prototype`. */
export function isValidDate(input: unknown): input is Date {
  return !Number.isNaN(timeOf(input) ?? NaN);
}

/** The time of a Date, `NaN` for an invalid one, and `undefined` for any other value. */
export function timeOf(input: unknown): number | undefined {
  if (typeof input !== "object" || input === null) return undefined;
  try {
    return Date.prototype.getTime.call(input);
  } catch {
    return undefined;
  }
}
