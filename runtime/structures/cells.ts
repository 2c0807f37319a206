// Reads the cells of a list or tuple where they stand in its text. A cell is a piece that `readElements` would give.
// Each reader takes the text, the cell's start, the text's `end` and the separator's code, and moves the cursor.
import { BRACKET, COMMA, RETURN, SPACE } from "../scalars/ascii.js";
import { scanIsoTime } from "../scalars/date/iso.js";
import type { Options } from "../options.js";

const DAY_LENGTH = 10;
const MINUTES_LENGTH = 16;

/** Where the last cell stopped: at its separator or at `end`. No code of the user's runs before this is read. */
export const cursor = { stop: 0 };

/** The characters of the cells that are read in place. None is a separator, so no reader can run past one. */
export function isCellCharacter(code: number): boolean {
  const isLetter = ((code | 32) - 97) >>> 0 < 26;
  // From 45 to 58 are `-`, `.`, `/`, the digits and `:`. 43 is `+`, and 95 is `_`.
  return isLetter || (code >= 45 && code <= 58) || code === 43 || code === 95 || code === SPACE;
}

/** The code of the one character at which the input is split, or -1 where `readElements` must decide. */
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
export function stopsAt(text: string, index: number, end: number, separator: number): boolean {
  if (index < end ? text.charCodeAt(index) !== separator : index > end) return false;
  cursor.stop = index;
  return true;
}

/** The cell, cut out and trimmed. */
export function textAt(text: string, start: number, end: number, separator: number): string {
  const found = text.indexOf(String.fromCharCode(separator), start);
  cursor.stop = found < 0 ? end : found;
  return text.slice(start, cursor.stop).trim();
}

/** An ISO date, or `undefined`. `scanIsoTime` checks every character, so what it accepts holds no separator. */
export function isoDateAt(text: string, start: number, end: number, separator: number): Date | undefined {
  let stop = start + DAY_LENGTH;
  if (!stopsAt(text, stop, end, separator)) {
    stop = start + MINUTES_LENGTH;
    if (stop > end) return undefined;
    while (!stopsAt(text, stop, end, separator)) stop++;
  }
  const time = scanIsoTime(text, start, stop);
  return Number.isNaN(time) ? undefined : new Date(time);
}
