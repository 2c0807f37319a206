/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
/** A day as it was written, not yet checked against the calendar, and the text after it. The weekday 0 is Sunday. */
export type WrittenDay = [year: number, month: number, day: number, rest: string, weekday?: number];

/** A weekday's position is its number, and a month's is its number plus 6. */
export const NAMES =
  "sunday monday tuesday wednesday thursday friday saturday " +
  "january february march april may june july august september october november december";

const YEAR_FIRST = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?!\d)/;
const MONTH_FIRST = /^([a-z]+)\.?\s+(\d\d?)(?:,\s*|\s+)(\d{4})(?!\d)/;
const DAY_FIRST = /^(\d\d?)(?:-([a-z]+)-|\s+([a-z]+)\.?,?\s+)(\d{4})(?!\d)/;

/** Reads the day that starts `text`, which is in lower case, in the spellings that need no locale. */
export function readDay(text: string): WrittenDay | undefined {
  const [lead = "", word] = /^([a-z]+),?\s+/.exec(text) ?? [];
  const weekday = positionOf(word);
  if (weekday < 0 || weekday > 6) return readYearFirstDay(text) ?? readNamedDay(text);
  return readNamedDay(text.slice(lead.length), weekday);
}

export function readYearFirstDay(text: string): WrittenDay | undefined {
  const [whole = "", year = "", , month = "", day = ""] = YEAR_FIRST.exec(text) ?? [];
  return whole ? [+year, +month, +day, text.slice(whole.length)] : undefined;
}

function readNamedDay(text: string, weekday?: number): WrittenDay | undefined {
  const dayFirst = text.replace(MONTH_FIRST, "$2 $1 $3");
  const [whole = "", day = "", dashed, name = dashed, year = ""] = DAY_FIRST.exec(dayFirst) ?? [];
  const month = positionOf(name === "sept" ? "sep" : name) - 6;
  return month > 0 ? [+year, month, +day, dayFirst.slice(whole.length), weekday] : undefined;
}

function positionOf(word: string | undefined): number {
  return NAMES.split(" ").findIndex((name) => name === word || name.slice(0, 3) === word);
}
