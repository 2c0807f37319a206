import { dateAt } from "./calendar.js";
import { NAMES } from "./day.js";

const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d GMT$/;

/** The fewest slots among which no two of the names share one. */
const SLOTS = 62;

/** In the slot of each name's code: 32 times that code, plus the name's position. A `Map` is slower. */
const entries: number[] = [];

/**
 * The fast path for `Tue, 05 Mar 2024 14:07:09 GMT`. `undefined` means that the general reader must decide. It is exact
 * since the pattern fixes each field's place and the time's range, and `dateAt` checks the day as for any spelling: a
 * word that is no month or no weekday gives a number outside its range.
 */
export function scanHttpDate(text: string): Date | undefined {
  if (!HTTP_DATE.test(text)) return undefined;
  if (!entries.length) NAMES.split(" ").forEach(addName);
  const year = digitsAt(text, 12) * 100 + digitsAt(text, 14);
  const time = ((digitsAt(text, 17) * 60 + digitsAt(text, 20)) * 60 + digitsAt(text, 23)) * 1000;
  return dateAt(year, positionAt(text, 8) - 6, digitsAt(text, 5), positionAt(text, 0), [time]);
}

function addName(name: string, position: number): void {
  entries[codeAt(name, 0) % SLOTS] = codeAt(name, 0) * 32 + position;
}

/** A name's place in `NAMES`. Any other word is off by a multiple of 32. */
function positionAt(text: string, index: number): number {
  const code = codeAt(text, index);
  return (entries[code % SLOTS] ?? 0) - code * 32;
}

/** Three ASCII characters as one number. The bit 32 makes the first one small, and makes no letter of a digit or `_`. */
function codeAt(text: string, index: number): number {
  return ((text.charCodeAt(index) | 32) << 16) | (text.charCodeAt(index + 1) << 8) | text.charCodeAt(index + 2);
}

/** Two digits, which the pattern has checked. 528 is 11 times the code of `0`. */
function digitsAt(text: string, index: number): number {
  return text.charCodeAt(index) * 10 + text.charCodeAt(index + 1) - 528;
}
