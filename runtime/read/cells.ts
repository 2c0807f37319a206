// Reads the cells of a list or tuple where they stand in its text. A cell is a piece that `itemsOf` would give.
// Each reader takes the text, the cell's start, the text's `end`, the separator's code and a cursor, which it moves.
import { BRACKET, COMMA, HYPHEN, POINT, RETURN, SPACE } from "../scalars/ascii.js";
import { scanIsoTime } from "../scalars/date/iso.js";
import { readInteger } from "../scalars/integer.js";
import { quotient, readNumber } from "../scalars/number.js";
import type { Options } from "../options.js";

const DAY_LENGTH = 10;
const MINUTES_LENGTH = 16;

/** Where the last cell stopped: at its separator or at `end`. */
export interface Cursor {
  stop: number;
}

/** The characters of the cells that are read in place. None is a separator, so no reader can run past one. */
export function isCellCharacter(code: number): boolean {
  const isLetter = ((code | 32) - 97) >>> 0 < 26;
  // From 45 to 58 are `-`, `.`, `/`, the digits and `:`. 43 is `+`, and 95 is `_`.
  return isLetter || (code >= 45 && code <= 58) || code === 43 || code === 95 || code === SPACE;
}

/** The code of the one character at which the input is split, or -1 where `itemsOf` must decide. */
export function separatorOf(input: unknown, options?: Options): number {
  if (typeof input !== "string" || input === "") return -1;
  const first = input.charCodeAt(0);
  // Blank text has no cells, and text that starts with a bracket may be JSON.
  if ((first <= SPACE || first === BRACKET || first > 126) && !/^\s*[^\s[]/.test(input)) return -1;
  const separator = options?.separator;
  if (separator === undefined) return COMMA;
  if (typeof separator !== "string" || separator.length !== 1) return -1;
  const code = separator.charCodeAt(0);
  return code === RETURN || isCellCharacter(code) ? -1 : code;
}

/** Leaves out a last `\r`, which trimming would take from the last cell. */
export function endOf(text: string): number {
  return text.charCodeAt(text.length - 1) === RETURN ? text.length - 1 : text.length;
}

/** Whether a cell stops at `index`. If so, the cursor moves there. */
export function stopsAt(text: string, index: number, end: number, separator: number, cursor: Cursor): boolean {
  if (index < end ? text.charCodeAt(index) !== separator : index > end) return false;
  cursor.stop = index;
  return true;
}

/** The cell, cut out and trimmed. */
export function textAt(text: string, start: number, end: number, separator: number, cursor: Cursor): string {
  const found = text.indexOf(String.fromCharCode(separator), start);
  cursor.stop = found < 0 ? end : found;
  return text.slice(start, cursor.stop).trim();
}

/** An ISO date, or `undefined`. `scanIsoTime` checks every character, so what it accepts holds no separator. */
export function isoDateAt(
  text: string,
  start: number,
  end: number,
  separator: number,
  cursor: Cursor,
): Date | undefined {
  let stop = start + DAY_LENGTH;
  if (!stopsAt(text, stop, end, separator, cursor)) {
    stop = start + MINUTES_LENGTH;
    if (stop > end) return undefined;
    while (!stopsAt(text, stop, end, separator, cursor)) stop++;
  }
  const time = scanIsoTime(text, start, stop);
  return Number.isNaN(time) ? undefined : new Date(time);
}

// The readers for numbers refuse with `NaN`, since a number that may be `undefined` is allocated.

/** Up to 15 digits stay below 2^53, so the sum is exact. Any other cell is cut out for the general reader. */
export function integerAt(text: string, start: number, end: number, separator: number, cursor: Cursor): number {
  let index = start;
  let first = start;
  let digits = 0;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    if ((code - 48) >>> 0 < 10) digits = digits * 10 + (code - 48);
    else if (code === separator) break;
    else if (code === HYPHEN && index === start) first++;
    else return rareInteger(text, start, end, separator, cursor);
  }
  if (index === first || index - first > 15) return rareInteger(text, start, end, separator, cursor);
  cursor.stop = index;
  return first > start ? 0 - digits : digits;
}

/**
 * Nine digits and a power of ten up to 10^21 are exact as doubles, so one division rounds correctly. Nine more go in
 * the tail, which keeps within the limits of `quotient`. Any other cell is cut out for the general reader.
 */
export function numberAt(text: string, start: number, end: number, separator: number, cursor: Cursor): number {
  let index = start;
  let first = start;
  let digits = 0;
  let tail = 0;
  let shift = 1;
  // It stays 0 until the point, and then is the power of ten of the decimals.
  let scale = 0;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    const digit = code - 48;
    if (digit >>> 0 < 10) {
      if (digits < 1e8) digits = (digits * 10 + digit) | 0;
      else {
        tail = (tail * 10 + digit) | 0;
        shift *= 10;
      }
      scale *= 10;
    } else if (code === separator) break;
    else if (code === POINT && scale === 0) scale = 1;
    else if (code === HYPHEN && index === start) first++;
    else return rareNumber(text, start, end, separator, cursor);
  }
  const hasNoDigit = index === first + (scale ? 1 : 0);
  if (hasNoDigit || index - start > 22 || shift > 1e9) return rareNumber(text, start, end, separator, cursor);
  cursor.stop = index;
  const magnitude = shift > 1 ? quotient(digits * shift, tail, scale || 1) : digits / (scale || 1);
  return first > start ? -magnitude : magnitude;
}

function rareInteger(text: string, start: number, end: number, separator: number, cursor: Cursor): number {
  return readInteger(textAt(text, start, end, separator, cursor)) ?? NaN;
}

function rareNumber(text: string, start: number, end: number, separator: number, cursor: Cursor): number {
  return readNumber(textAt(text, start, end, separator, cursor)) ?? NaN;
}
