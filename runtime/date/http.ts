import { dateAt } from "./calendar.js";
import { NAMES } from "./day.js";

const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d GMT$/;

let positions: Map<number, number> | undefined;

/**
 * The fast path for `Tue, 05 Mar 2024 14:07:09 GMT`. `undefined` means that the general reader must decide. It is exact
 * since the pattern fixes each field's place and the time's range, and `dateAt` checks the day as for any spelling: a
 * word that is no month or no weekday gives a number outside its range.
 */
export function scanHttpDate(text: string): Date | undefined {
  if (!HTTP_DATE.test(text)) return undefined;
  positions ??= new Map(NAMES.split(" ").map((name, index) => [codeAt(name, 0), index]));
  const year = digitsAt(text, 12) * 100 + digitsAt(text, 14);
  const month = (positions.get(codeAt(text, 8)) ?? -1) - 6;
  const time = ((digitsAt(text, 17) * 60 + digitsAt(text, 20)) * 60 + digitsAt(text, 23)) * 1000;
  return dateAt(year, month, digitsAt(text, 5), positions.get(codeAt(text, 0)) ?? -1, [time]);
}

/** Three ASCII characters as one number. The bit 32 makes the first one small, and makes no letter of a digit or `_`. */
function codeAt(text: string, index: number): number {
  return ((text.charCodeAt(index) | 32) << 16) | (text.charCodeAt(index + 1) << 8) | text.charCodeAt(index + 2);
}

function digitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}
