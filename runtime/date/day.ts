/* eslint-disable inline-parse/no-raw-parse -- each text is digits that a pattern here has matched */
/** A day as it was written, not yet checked against the calendar. */
export interface WrittenDay {
  year: number;
  month: number;
  day: number;
  /** 0 is Sunday. */
  weekday?: number;
  /** The text after the day. */
  rest: string;
}

const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

const YEAR_FIRST = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?!\d)/;
const MONTH_FIRST = /^([a-z]+)\.?\s+(\d\d?)(?:,\s*|\s+)(\d{4})(?!\d)/;
const DAY_FIRST = /^(\d\d?)(?:-([a-z]+)-|\s+([a-z]+)\.?,?\s+)(\d{4})(?!\d)/;

/** Reads the day that starts `text`, which is in lower case, in the spellings that need no locale. */
export function readDay(text: string): WrittenDay | undefined {
  const [lead = "", word] = /^([a-z]+),?\s+/.exec(text) ?? [];
  const weekday = positionOf(word, WEEKDAYS);
  if (weekday < 0) return readYearFirstDay(text) ?? readNamedDay(text);
  const day = readNamedDay(text.slice(lead.length));
  return day && { ...day, weekday };
}

export function readYearFirstDay(text: string): WrittenDay | undefined {
  const [whole, year = "", , month = "", day = ""] = YEAR_FIRST.exec(text) ?? [];
  return whole ? { year: +year, month: +month, day: +day, rest: text.slice(whole.length) } : undefined;
}

function readNamedDay(text: string): WrittenDay | undefined {
  const monthFirst = MONTH_FIRST.exec(text);
  const match = monthFirst ?? DAY_FIRST.exec(text);
  if (!match) return undefined;
  const [name, day = "", year = ""] = monthFirst ? match.slice(1) : [match[2] ?? match[3], match[1], match[4]];
  const month = positionOf(name === "sept" ? "sep" : name, MONTHS) + 1;
  return month ? { year: +year, month, day: +day, rest: text.slice(match[0].length) } : undefined;
}

function positionOf(word: string | undefined, names: string): number {
  return word ? names.split(" ").findIndex((name) => name === word || name.slice(0, 3) === word) : -1;
}
