// Finds the cells of one row after another, by RFC 4180. It cuts nothing out, so an unused column costs only its scan.
import { LINE_FEED, QUOTE, RETURN, SPACE } from "../scalars/ascii.js";
import { errorAt, MAX_CELLS, MAX_ROW_LENGTH, TOO_LARGE } from "./problems.js";

/** The code of every character outside ASCII. */
export const NOT_ASCII = 127;
/** V8 copies a shorter slice, and makes a longer one a view that keeps the whole text alive. */
const SHORTEST_VIEW = 13;
const COPY_LENGTH = 256;
/** A longer text is not joined piece by piece, since each piece takes far more memory than its characters. */
const MAX_JOINED = 100;

/** Emitted code reads `codes` and `bounds`. */
export interface Scanner {
  text: string;
  /** A code for each unit of `text`, then a line feed that ends every loop. It is faster to read than the text. */
  codes: Uint8Array;
  /** The same bytes, to be read four at a time. */
  words: DataView;
  delimiter: number;
  /** Whether a cell may outlive the text, as in a stream. */
  copiesCells: boolean;
  /** A space, which stands for the place `copyStart`, and then a copy of the text up to `copyEnd`. */
  copy: string;
  copyStart: number;
  copyEnd: number;
  /** Where the next row starts, in the text and in the file. */
  next: number;
  nextLine: number;
  /** The rest is about the row that was scanned last. */
  start: number;
  line: number;
  count: number;
  /** The start and end of each cell, inside its quotes, at `slotOf(index)`. The cell -1 is always empty. */
  bounds: Int32Array;
  hasDoubledQuote: boolean;
  hasTextAfterQuote: boolean;
}

export function scannerOf(text: string, codes: Uint8Array, delimiter: number, next: number, nextLine: number): Scanner {
  return {
    text,
    codes,
    words: new DataView(codes.buffer),
    delimiter,
    copiesCells: false,
    copy: "",
    copyStart: 0,
    copyEnd: 0,
    next,
    nextLine,
    start: 0,
    line: 0,
    count: 0,
    bounds: new Int32Array(16),
    hasDoubledQuote: false,
    hasTextAfterQuote: false,
  };
}

/** Gives the scanner the next text, which starts with a row. */
export function load(scanner: Scanner, text: string): void {
  scanner.text = text;
  scanner.codes = codesOf(text, scanner.codes);
  scanner.words = new DataView(scanner.codes.buffer);
  scanner.next = scanner.copyEnd = 0;
}

export function slotOf(index: number): number {
  return 2 * index + 2;
}

/** A scanner's `codes`, in `spare` if that is long enough. */
export function codesOf(text: string, spare?: Uint8Array): Uint8Array {
  const { length } = text;
  const codes = spare && spare.length >= length + 4 ? spare : new Uint8Array(length + (length >> 2) + 4);
  // Only ASCII fits into as many bytes as it has units.
  if (new TextEncoder().encodeInto(text, codes.subarray(0, length)).read !== length) {
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      codes[index] = code < NOT_ASCII ? code : NOT_ASCII;
    }
  }
  codes[length] = LINE_FEED;
  return codes;
}

/** Moves on to the next row. It gives `false` where the text has none, or only its start. `isLast` says that no text follows. */
export function scanRow(scanner: Scanner, isLast: boolean): boolean {
  const { codes, words, delimiter, next: start, nextLine: line } = scanner;
  const { length } = scanner.text;
  if (start >= length) return false;
  const delimiters = Math.imul(delimiter, 0x01010101);
  let { bounds } = scanner;
  let index = start;
  let slot = slotOf(0);
  let lines = 1;
  let code: number;
  scanner.hasDoubledQuote = scanner.hasTextAfterQuote = false;
  for (; ; index++) {
    let first = index;
    let end = -1;
    code = codes[index] ?? 0;
    while (code === SPACE && code !== delimiter) code = codes[++index] ?? 0;
    if (code === QUOTE) {
      for (first = ++index; ; index++) {
        code = codes[index] ?? 0;
        if (code > QUOTE) continue;
        if (code === QUOTE) {
          if (codes[index + 1] !== QUOTE) break;
          scanner.hasDoubledQuote = true;
          index++;
        } else if (index === length) {
          if (index - start > MAX_ROW_LENGTH) throw errorAt(line, TOO_LARGE);
          if (isLast) throw errorAt(line, "a quote is never closed. Inside a quoted cell, write each quote twice");
          return false;
        } else if (code === LINE_FEED || (code === RETURN && codes[index + 1] !== LINE_FEED)) lines++;
      }
      end = index;
      do code = codes[++index] ?? 0;
      while (code === SPACE && code !== delimiter);
      if (code !== delimiter && code !== LINE_FEED && code !== RETURN) scanner.hasTextAfterQuote = true;
    }
    for (; ; index++) {
      // Four codes at a time: the top bit of a byte marks the first that is the delimiter, or no greater than a return.
      let marks: number;
      for (; ; index += 4) {
        const word = words.getInt32(index, true);
        marks = (((word ^ delimiters) - 0x01010101) | (word - 0x0e0e0e0e)) & (0x80808080 | 0);
        if (marks !== 0) break;
      }
      index += (31 - Math.clz32(marks & -marks)) >> 3;
      code = codes[index] ?? 0;
      if (code === delimiter || code === LINE_FEED || code === RETURN) break;
    }
    if (slot === bounds.length) bounds = grow(scanner);
    bounds[slot++] = first;
    bounds[slot++] = end < 0 ? index : end;
    if (code !== delimiter) break;
  }
  if (index - start > MAX_ROW_LENGTH) throw errorAt(line, TOO_LARGE);
  // A last carriage return may be half of a line end.
  if (code === RETURN && codes[index + 1] === LINE_FEED) index++;
  if (index === length && !isLast) return false;
  scanner.start = start;
  scanner.line = line;
  scanner.count = (slot >> 1) - 1;
  scanner.next = index + 1;
  scanner.nextLine = line + lines;
  return true;
}

function grow(scanner: Scanner): Int32Array {
  const { bounds } = scanner;
  if (bounds.length === slotOf(MAX_CELLS)) throw errorAt(scanner.nextLine, TOO_LARGE);
  scanner.bounds = new Int32Array(Math.min(2 * bounds.length, slotOf(MAX_CELLS)));
  scanner.bounds.set(bounds);
  return scanner.bounds;
}

/** The text of the cell with these bounds. */
export function textIn(scanner: Scanner, start: number, end: number): string {
  if (scanner.hasDoubledQuote && start > 0 && scanner.codes[start - 1] === QUOTE)
    return withSingleQuotes(scanner, start, end);
  return sliceOf(scanner, start, end);
}

/** In a stream it is cut from a short copy of the text around it, which the next few cells share. */
function sliceOf(scanner: Scanner, start: number, end: number): string {
  if (!scanner.copiesCells || end - start < SHORTEST_VIEW) return scanner.text.slice(start, end);
  if (start <= scanner.copyStart || end > scanner.copyEnd) {
    // Columns are not read in the order of the file.
    const first = Math.max(scanner.start, start - COPY_LENGTH / 2);
    scanner.copyStart = first - 1;
    scanner.copyEnd = Math.max(end, first + COPY_LENGTH);
    // To slice a joined text, V8 first makes a flat copy of it.
    scanner.copy = " " + scanner.text.slice(first, scanner.copyEnd);
  }
  return scanner.copy.slice(start - scanner.copyStart, end - scanner.copyStart);
}

/** It is several times as fast as `replaceAll` on a short text. */
function withSingleQuotes(scanner: Scanner, start: number, end: number): string {
  if (end - start > MAX_JOINED) return sliceOf(scanner, start, end).split('""').join('"');
  let before = "";
  for (let index = start; index < end; index++) {
    if (scanner.codes[index] !== QUOTE) continue;
    before += sliceOf(scanner, start, ++index);
    start = index + 1;
  }
  return before + sliceOf(scanner, start, end);
}

/** `undefined` where the row has no such cell. */
export function cellAt(scanner: Scanner, index: number): string | undefined {
  const { bounds, count } = scanner;
  const slot = slotOf(index);
  return index < 0 || index >= count ? undefined : textIn(scanner, bounds[slot] ?? 0, bounds[slot + 1] ?? 0);
}

export function cellsOf(scanner: Scanner): string[] {
  const cells: string[] = [];
  for (let index = 0; index < scanner.count; index++) cells.push(cellAt(scanner, index) ?? "");
  return cells;
}

/** The row as the file has it, without its line end. */
export function rowTextOf(scanner: Scanner): string {
  return sliceOf(scanner, scanner.start, scanner.next).replace(/\r?\n$|\r$/, "");
}
