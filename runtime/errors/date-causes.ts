// Why a date was refused. No text here may hold an example value, which could be the input.
/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
import { isCalendarDay } from "../scalars/date/calendar.js";
import { readDay, type WrittenDay } from "../scalars/date/day.js";
import { respellDate } from "../scalars/date/spellings.js";
import { invalid, type Cause } from "./cause.js";

export const WRITE_ISO = "Write it as YYYY-MM-DD";
const YEAR_LAST = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
/** A time, then a name with no offset before it. */
const ONLY_ZONE_NAME = /^[^+\u2212([-]*:\d\d(?:[.,]\d+)?(?: ?[ap]m)?(?: (?!utc|gmt|bce)[a-z]{3,5}| ?\[[\w/!+-]+\])$/;
const SHORT_YEAR = /^(?:\d\d?([./-]) ?\d\d?\1 ?|\d\d?\.?[ -]\p{L}+\.?,?[ -]|\p{L}+\.? \d\d?,? )\d\d(?![\d:])/u;

/** `text` is in lower case. */
export function causeOfDate(text: string): Cause {
  const written = readDay(text) ?? readDay(respellDate(text));
  if (written) return causeOfDay(written);
  if (isDayInSomeOrder(text)) return invalid("its day and month order is unknown. Set the locale option");
  if (YEAR_LAST.test(text)) return invalid("there is no such day");
  const remedy = mayBeLocal(text) ? `${WRITE_ISO}, or set the locale option` : WRITE_ISO;
  return causeOfAnyLocale(text) ?? invalid(`it is in no known form. ${remedy}`);
}

export function isDayInSomeOrder(text: string): boolean {
  const [, first = "", , second = "", year = ""] = YEAR_LAST.exec(text) ?? [];
  return isCalendarDay(+year, +first, +second) || isCalendarDay(+year, +second, +first);
}

/** Whether the text has the parts that every locale writes: a year, a day, and a month as a number or a word. */
export function mayBeLocal(text: string): boolean {
  // No locale prints an English ordinal or an ISO week, or puts the time between the day and the year.
  if (/\d(?:st|nd|rd|th)\b|\d-?w\d|\d \d\d:\d\d:\d\d (?:[a-z]+ )?\d{4}/.test(text)) return false;
  const day = text.replace(/\p{Nd}{1,2}(?::\p{Nd}{2})+(?:\.\d+)?|\s[+-]\d{4}$/gu, "");
  const lengths = (day.match(/\p{Nd}+/gu) ?? []).map((digits) => [...digits].length);
  const shortNumbers = lengths.filter((length) => length <= 2).length;
  return lengths.includes(4) && shortNumbers >= (/\p{L}/u.test(day) ? 1 : 2);
}

export function causeOfDay([year, month, day, rest, weekday]: WrittenDay): Cause {
  if (!isCalendarDay(year, month, day)) return invalid("there is no such day");
  if (ONLY_ZONE_NAME.test(rest)) {
    return invalid("its zone has a name but no offset, and a name can mean several. Write the offset from UTC");
  }
  return invalid(`its ${weekday === undefined ? "" : "weekday, "}time or zone is not valid`);
}

export function causeOfAnyLocale(text: string): Cause | undefined {
  if (SHORT_YEAR.test(text)) return invalid("it has a two-digit year, whose century is unknown. Write all four digits");
  // Five digits cover the years 1927 to 2173 in the days that spreadsheets count.
  if (/^\d{5}(?:[.,]\d+)?$/.test(text)) {
    return invalid("it is a bare number, such as a spreadsheet's serial date. Format the cell as a date before saving");
  }
  if (/^[+-]?\d+(?:[.,]\d+)?$/.test(text)) return invalid(`it is a bare number, of no known unit. ${WRITE_ISO}`);
  return /\p{Nd}{4}/u.test(text) ? undefined : invalid(`it has no year of four digits. ${WRITE_ISO}`);
}
